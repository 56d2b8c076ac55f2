package io.lotwheel.ui.lines;

import com.vaadin.flow.component.button.Button;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Singleton;

/** Creates a line, and leads on to its products. */
@Singleton
public class NewLine {
    private final Catalog catalog;
    private final CurrentActor current;

    NewLine(Catalog catalog, CurrentActor current) {
        this.catalog = catalog;
        this.current = current;
    }

    /** Invisible for a user who cannot create lines. */
    public Button button(Actor actor) {
        return Parts.onlyIf(allowed(actor), Parts.primary("New line", this::ask));
    }

    static boolean allowed(Actor actor) {
        return (actor.has(Role.SCHEDULER) || actor.has(Role.ADMIN)) && actor.lineIds() == null;
    }

    private void ask() {
        LineForm form = new LineForm(WorkingTime.DEFAULT);
        form.name.setHelperText("A line is one machine that makes one product at a time.");
        new FormDialog(
                        "New line",
                        form.name,
                        form.currency,
                        form.workingTimeFields(),
                        Parts.muted(
                                "The working time converts figures given by the hour, week or year into working days."))
                .open("Create line", () -> {
                    Actor actor = current.get();
                    long id = catalog.create(actor, form.name.getValue(), form.currency.getValue(), form.workingTime())
                            .id();
                    Urls.go(actor.has(Role.SCHEDULER) ? Urls.importProducts(id) : Urls.line(id));
                });
    }
}
