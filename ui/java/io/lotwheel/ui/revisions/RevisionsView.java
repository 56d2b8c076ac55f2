package io.lotwheel.ui.revisions;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.RevisionSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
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
    private final Downloads downloads;

    RevisionsView(Revisions revisions, Downloads downloads) {
        this.downloads = downloads;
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
            Revision shown = revisions.get(actor, lineId(), chosen);
            add(new Card(
                            "What revision " + chosen + " changed",
                            new DiffTable(shown.data()).of(revisions.diff(actor, lineId(), chosen - 1, chosen)),
                            downloads.revision(shown))
                    .actions(Parts.onlyIf(
                            chosen < line().revision() && actor.has(Role.SCHEDULER),
                            Parts.button("Restore this revision", () -> restore(shown)))));
        }
        add(new Card("", table));
    }

    private void restore(Revision old) {
        int latest = line().revision();
        Diff diff = revisions.diff(actor(), lineId(), latest, old.number());
        if (diff.nothing()) {
            Parts.toast("The line's data is the same as in revision " + old.number() + " already.");
            return;
        }
        TextField reason = new TextField("Why (optional)");
        reason.setHelperText(
                "Restoring makes a new revision. Plans that are not yet approved must then be solved again.");
        FormDialog dialog =
                new FormDialog("Go back to revision " + old.number() + "?", new DiffTable(old.data()).of(diff), reason);
        dialog.setWidth("48rem");
        dialog.startIn(reason)
                .open(
                        "Restore",
                        () -> Urls.go(Urls.revision(
                                lineId(),
                                revisions
                                        .restore(actor(), lineId(), old.number(), latest, reason.getValue())
                                        .revision()
                                        .number())));
    }
}
