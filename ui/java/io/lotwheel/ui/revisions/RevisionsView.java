package io.lotwheel.ui.revisions;

import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.RevisionSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import java.util.Objects;

/** Every revision of a line, and what one of them changed. */
@Route(value = "lines/:lineId/revisions", layout = MainLayout.class)
public class RevisionsView extends LinePage {
    private final Revisions revisions;

    RevisionsView(Revisions revisions) {
        this.revisions = revisions;
    }

    @Override
    protected String tab() {
        return Urls.products(lineId());
    }

    @Override
    protected void show(Actor actor) {
        heading(
                "Revisions",
                "Each change of products, changeovers, working time or calendar is kept for good.",
                Parts.linkButton("Back to products", Urls.products(lineId())));
        int chosen = queryId("number")
                .map(number -> (int) Math.min(number, Integer.MAX_VALUE))
                .orElse(line().revision());
        Table<RevisionSummary> table = Table.paged(paging -> revisions.list(actor(), lineId(), paging));
        table.link("Revision", row -> "Revision " + row.number(), row -> Urls.revision(lineId(), row.number()));
        table.moment("Saved", RevisionSummary::createdAt);
        table.text("By", RevisionSummary::createdBy);
        table.number("Products", RevisionSummary::products, Formats::number);
        table.number("Load", RevisionSummary::load, Formats::percent);
        table.prose(
                "Why",
                row -> Objects.requireNonNullElse(row.reason(), row.number() == 0 ? "The line was created." : ""));
        table.setPartNameGenerator(row -> row.number() == chosen ? "marked" : null);
        if (chosen > 0) {
            add(new Card(
                    "What revision " + chosen + " changed",
                    new DiffTable(revisions.get(actor, lineId(), chosen).data())
                            .of(revisions.diff(actor, lineId(), chosen - 1, chosen))));
        }
        add(new Card("", table));
    }
}
