package io.lotwheel.ui.admin;

import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Parts;
import java.util.function.Consumer;

/** Asks an admin why accounts may be linked to the sign-on provider again. */
final class RelinkDialog {
    private RelinkDialog() {}

    static void open(String title, Consumer<String> allow) {
        TextField reason = new TextField("Reason");
        reason.setPlaceholder("Lotwheel was registered anew at the provider");
        new FormDialog(
                        title,
                        Parts.text(
                                "For 14 days, the next company account that signs in under the same user name takes the account over, with its history. Make sure that the provider gives each name to the same person as before."),
                        reason)
                .open("Allow new link", () -> allow.accept(reason.getValue()));
    }
}
