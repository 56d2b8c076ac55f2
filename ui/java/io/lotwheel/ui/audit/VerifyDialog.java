package io.lotwheel.ui.audit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import io.lotwheel.audit.AuditLog;
import io.lotwheel.audit.Checkpoint;
import io.lotwheel.audit.Verification;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import java.util.function.Supplier;

/** Checks the chain, if wished against an earlier checkpoint, and hands out the next one. */
final class VerifyDialog extends Dialog {

    VerifyDialog(AuditLog log, Supplier<Actor> actors, Background background) {
        setHeaderTitle("Verify the trail");
        setWidth("44rem");
        TextArea earlier = new TextArea("Checkpoint from an earlier verification (optional)");
        earlier.setHelperText(
                "Without one, someone with full access to the database could rewrite the whole chain unnoticed.");
        earlier.setWidthFull();
        Div outcome = new Div();
        add(Parts.stack(
                Parts.text(
                        "Checks that no event, and no plan or product data that an event covers, was changed or removed."),
                earlier,
                outcome));
        getFooter().add(Parts.button("Close", this::close), Parts.primary("Verify", () -> {
            Actor actor = actors.get();
            String checkpoint = earlier.getValue();
            outcome.removeAll();
            outcome.add(background.load(
                    "Checking every event…",
                    () -> log.verify(actor, checkpoint.isBlank() ? null : Checkpoint.parse(checkpoint)),
                    VerifyDialog::report));
        }));
    }

    private static Component report(Verification verification) {
        Div report = Parts.stack(new Notice(verification.intact() ? Tone.GOOD : Tone.BAD, verification.message()));
        if (verification.checkpoint() != null) {
            TextArea next = new TextArea("New checkpoint");
            next.setValue(verification.checkpoint());
            next.setHelperText("Copy it to a place outside Lotwheel, and enter it next time.");
            next.setReadOnly(true);
            next.setAutoselect(true);
            next.setWidthFull();
            report.add(next);
        }
        return report;
    }
}
