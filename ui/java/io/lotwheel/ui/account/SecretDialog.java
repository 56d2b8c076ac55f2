package io.lotwheel.ui.account;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.ui.kit.Parts;

/** Shows a new password or token, the one time that it can be seen. */
public final class SecretDialog {
    private SecretDialog() {}

    public static void show(String title, String label, String secret, String advice) {
        TextField field = new TextField(label);
        field.setValue(secret);
        field.setReadOnly(true);
        field.setAutoselect(true);
        field.setHelperText("Copy it now. It cannot be shown again.");
        Dialog dialog = new Dialog(title, Parts.stack(field, Parts.text(advice)));
        dialog.setWidth("38rem");
        dialog.setCloseOnOutsideClick(false);
        dialog.getFooter().add(Parts.primary("Done", dialog::close));
        dialog.open();
        field.focus();
    }
}
