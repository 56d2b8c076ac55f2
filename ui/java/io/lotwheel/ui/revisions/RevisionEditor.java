package io.lotwheel.ui.revisions;

import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.shell.LinePage;
import jakarta.inject.Inject;
import java.util.function.Supplier;

/** A page on which a scheduler edits part of a line's master data. It warns before unsaved work is left behind. */
@JavaScript("context://scripts/editor.js")
public abstract class RevisionEditor extends LinePage implements BeforeLeaveObserver {
    @Inject
    Revisions revisions;

    @Inject
    RevisionSaver saver;

    private final Div saveBar = Parts.box("save-bar");

    /** Adds the page's content, and returns what gives the edited data or refuses what cannot be read. */
    protected abstract Supplier<MasterData> edit(Revision base, boolean editable);

    @Override
    protected final void show(Actor actor) {
        Revision base = revisions.current(actor, lineId());
        Supplier<MasterData> edited = edit(base, actor.has(Role.SCHEDULER));
        ProblemBox problem = new ProblemBox();
        saveBar.removeAll();
        saveBar.add(
                problem,
                Parts.row(
                        new Span("You have unsaved changes."),
                        Parts.button("Discard", () -> confirmLoss("Discard", this::refresh)),
                        Parts.primary(
                                "Save changes",
                                () -> problem.attempt(() -> saver.review(base, edited.get(), this::refresh)))));
        saveBar.setVisible(false);
        add(saveBar);
    }

    /** Call this on each edit. */
    protected final void changed() {
        saveBar.setVisible(true);
    }

    /** As in "Revision 3, saved by scheduler on 4 March". */
    protected static String describe(Revision revision) {
        return revision.number() == 0
                ? ""
                : "Revision " + revision.number() + ", saved by " + revision.createdBy() + " on "
                        + Formats.dateTime(revision.createdAt());
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        if (saveBar.isAttached() && saveBar.isVisible()) {
            BeforeLeaveEvent.ContinueNavigationAction leaving = event.postpone();
            confirmLoss("Leave without saving", () -> {
                        saveBar.setVisible(false);
                        leaving.proceed();
                    })
                    .addOpenedChangeListener(change -> {
                        if (!change.isOpened() && saveBar.isVisible()) {
                            leaving.cancel();
                        }
                    });
        }
    }

    private static FormDialog confirmLoss(String button, Runnable action) {
        FormDialog dialog = new FormDialog("Your changes are not saved", Parts.text("They will be lost if you go on."));
        dialog.open(button, action);
        return dialog;
    }
}
