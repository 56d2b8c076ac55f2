package io.lotwheel.ui.account;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import io.lotwheel.access.User;

/** How a user signs: with their password or, under single sign-on, by signing in again in a second tab. */
public class SignatureField extends Div {
    private final PasswordField password = PasswordForm.field("Your password", Autocomplete.NEW_PASSWORD);

    public SignatureField(User signer) {
        addClassName("stack");
        if (signer.singleSignOn()) {
            Anchor signIn = new Anchor(SingleSignOnServlet.CONFIRM, "Sign in again", AnchorTarget.BLANK);
            signIn.setRouterIgnore(true);
            signIn.addClassName("button");
            add(
                    new Paragraph(
                            "First confirm who you are with your company account, in a new tab. Then approve here."),
                    new Paragraph(signIn));
        } else {
            password.setHelperText("You sign as " + signer.displayName() + ".");
            add(password);
        }
    }

    /** What to pass to the service that takes the signature. */
    public String password() {
        return password.getValue();
    }
}
