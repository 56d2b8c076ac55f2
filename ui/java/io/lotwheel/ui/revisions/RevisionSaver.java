package io.lotwheel.ui.revisions;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.EditConflict;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.RevisionSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.catalog.internal.EditWarnings;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Saves an edit of master data: shows what it changes, asks why, and settles a conflict with someone else's edit. */
@Singleton
public class RevisionSaver {
    private static final String WIDTH = "48rem";

    private final Revisions revisions;
    private final CurrentActor current;

    RevisionSaver(Revisions revisions, CurrentActor current) {
        this.revisions = revisions;
        this.current = current;
    }

    /** Leaves the editor as it is unless the edit is saved, in which case {@code saved} runs. */
    public void review(Revision base, MasterData edited, Runnable saved) {
        Revisions.check(edited);
        Diff diff = Diff.between(base.data(), edited);
        if (diff.nothing()) {
            Parts.toast("Nothing has changed.");
            saved.run();
            return;
        }
        TextField reason = new TextField("Why (optional)");
        reason.setHelperText("Saving makes a new revision. Plans that are not yet approved must then be solved again.");
        Div warnings = Parts.stack();
        EditWarnings.of(diff, edited).forEach(warning -> warnings.add(new Notice(Tone.WARNING, warning)));
        FormDialog dialog = new FormDialog(
                "Save these changes?",
                Parts.onlyIf(warnings.getComponentCount() > 0, warnings),
                new DiffTable(edited).of(diff),
                reason);
        dialog.setWidth(WIDTH);
        dialog.startIn(reason)
                .open("Save revision", () -> save(base.lineId(), base.number(), edited, reason.getValue(), saved));
    }

    private void save(long lineId, int base, MasterData data, String reason, Runnable saved) {
        try {
            Parts.toast("Saved as revision "
                    + revisions
                            .save(current.get(), lineId, base, data, reason)
                            .revision()
                            .number() + ".");
            saved.run();
        } catch (EditConflict conflict) {
            settle(conflict, kept -> save(lineId, conflict.latest(), kept, reason, saved));
        }
    }

    private static void settle(EditConflict conflict, Consumer<MasterData> save) {
        String who = conflict.since().stream()
                .map(RevisionSummary::createdBy)
                .distinct()
                .collect(Collectors.joining(" and "));
        FormDialog dialog = new FormDialog(
                "Someone else saved first",
                Parts.stack(
                        Parts.text("While you were editing, " + who + " saved these changes. Your own are not lost."),
                        new DiffTable(conflict.keepingMine()).of(conflict.theirs()),
                        conflict.clashes().isEmpty()
                                ? new Notice(Tone.GOOD, "They do not overlap with yours, so both can be kept.")
                                : overlap(conflict)));
        dialog.setWidth(WIDTH);
        if (conflict.clashes().isEmpty()) {
            dialog.open("Keep both", () -> save.accept(conflict.keepingMine()));
        } else {
            dialog.alternative("Keep theirs there", () -> save.accept(conflict.keepingTheirs()))
                    .open("Keep mine there", () -> save.accept(conflict.keepingMine()));
        }
    }

    private static Component overlap(EditConflict conflict) {
        return Parts.stack(
                new Notice(
                        Tone.WARNING,
                        "You both changed the values below. Choose whose to keep there. Everything else is kept from both."),
                new DiffTable(conflict.keepingMine())
                        .of(Diff.between(conflict.keepingTheirs(), conflict.keepingMine()), "Theirs", "Mine"));
    }
}
