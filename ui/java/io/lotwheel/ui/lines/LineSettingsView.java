package io.lotwheel.ui.lines;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.approval.Tidying;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.revisions.RevisionSaver;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.OpenTo;
import java.util.Objects;

/** A line's name, currency, working time, hourly cost, cleaning and units. */
@Route(value = "lines/:lineId/settings", layout = MainLayout.class)
@LineTab(title = "Settings", order = 100)
@OpenTo({Role.SCHEDULER, Role.ADMIN})
public class LineSettingsView extends LinePage {
    private final Revisions revisions;
    private final RevisionSaver saver;
    private final Catalog lines;
    private final Tidying tidying;

    LineSettingsView(Revisions revisions, RevisionSaver saver, Catalog lines, Tidying tidying) {
        this.tidying = tidying;
        this.revisions = revisions;
        this.saver = saver;
        this.lines = lines;
    }

    @Override
    protected void show(Actor actor) {
        Revision base = revisions.current(actor, lineId());
        LineForm form = new LineForm(base.data().workingTime());
        form.name.setValue(line().name());
        form.currency.setValue(Objects.requireNonNullElse(line().currency(), ""));
        heading("Settings", "");
        if (line().archived()) {
            add(new Card("Archived", Parts.primary("Reopen the line", () -> {
                        lines.setArchived(actor(), lineId(), false, null);
                        refresh();
                    }))
                    .note("Reopening brings it back as it was."));
            return;
        }
        add(Parts.columns(naming(form), Parts.onlyIf(actor.has(Role.SCHEDULER), workingTime(form, base))));
        if (actor.has(Role.SCHEDULER)) {
            var cards = new LineDataCards(
                    base.data(), line().currency(), edited -> saver.review(base, edited, this::refresh));
            add(Parts.columns(cards.costAndCleaning(), cards.units()));
        }
        add(new Card("Archive", Parts.row(Parts.button("Archive the line", this::archive)))
                .note("For a line that is no longer used. Its history stays, and it can be reopened."));
    }

    private void archive() {
        TextField reason = new TextField("Why (optional)");
        new FormDialog(
                        "Archive " + line().name() + "?",
                        Parts.text(
                                "It leaves Home and the list of lines, and nothing on it can be changed until it is reopened."),
                        reason)
                .open("Archive", () -> {
                    tidying.archive(actor(), lineId(), reason.getValue());
                    refresh();
                });
    }

    private Card naming(LineForm form) {
        ProblemBox problem = new ProblemBox();
        Button save = Parts.button(
                "Save name and currency",
                () -> problem.attempt(() -> {
                    lines.rename(actor(), lineId(), form.name.getValue(), form.currency.getValue());
                    Parts.toast("Saved.");
                    refresh();
                }));
        return new Card("Name", Parts.fields(form.name, form.currency), problem, save)
                .note("Neither changes a plan. Amounts are never converted.");
    }

    private Card workingTime(LineForm form, Revision base) {
        ProblemBox problem = new ProblemBox();
        Button save = Parts.button(
                "Save working time",
                () -> problem.attempt(
                        () -> saver.review(base, base.data().withWorkingTime(form.workingTime()), this::refresh)));
        Span caution = Parts.muted(
                "A figure that was imported by the hour, week or month keeps that value, so 1,500 an hour makes more in a longer day. Other figures keep their value by the working day.");
        return new Card("Working time", form.workingTimeFields(), caution, problem, save)
                .note("Converts figures given by the hour, week or year into working days.");
    }
}
