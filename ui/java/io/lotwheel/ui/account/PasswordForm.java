package io.lotwheel.ui.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.Passwords;
import io.lotwheel.kernel.Refusal;

/** The three fields of a change of password. */
class PasswordForm extends Div {
    private final PasswordField old;
    private final PasswordField chosen = field("New password", Autocomplete.NEW_PASSWORD);
    private final PasswordField repeated = field("New password again", Autocomplete.NEW_PASSWORD);
    private final CurrentActor current;
    private final Passwords passwords;

    PasswordForm(String oldLabel, CurrentActor current, Passwords passwords) {
        this.current = current;
        this.passwords = passwords;
        old = field(oldLabel, Autocomplete.CURRENT_PASSWORD);
        old.focus();
        chosen.setHelperText("At least " + Passwords.MIN_LENGTH + " characters. A few unrelated words work well.");
        add(old, chosen, repeated);
    }

    static PasswordField field(String label, Autocomplete kind) {
        PasswordField field = new PasswordField(label);
        field.setAutocomplete(kind);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        field.setWidthFull();
        return field;
    }

    void save() {
        if (!chosen.getValue().equals(repeated.getValue())) {
            throw Refusal.badInput("The two new passwords differ.");
        }
        passwords.change(
                current.user().actor(),
                old.getValue(),
                chosen.getValue(),
                current.sessionSecret().orElse(null));
    }
}
