package io.lotwheel.ui.account;

import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.Passwords;
import io.lotwheel.access.Tokens;
import io.lotwheel.access.User;
import io.lotwheel.access.internal.TokenScope;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import java.util.List;

/** The user's own roles, password and API tokens. */
@Route(value = Urls.ACCOUNT, layout = MainLayout.class)
public class AccountPage extends AppPage {
    private final CurrentActor current;
    private final Passwords passwords;
    private final Tokens tokens;

    public AccountPage(CurrentActor current, Passwords passwords, Tokens tokens) {
        this.current = current;
        this.passwords = passwords;
        this.tokens = tokens;
    }

    @Override
    protected void show(Actor actor) {
        User user = current.user();
        heading(user.displayName(), "Logged in as " + user.name() + (user.email() == null ? "" : " · " + user.email()));
        add(Parts.columns(roles(user), password(user)));
        add(new Card("API tokens", new TokenList(tokens, this::actor, user.name()))
                .note("A script that sends a token acts as you. You need none for these pages.")
                .actions(Parts.button("New token", this::newToken)));
    }

    private static Card roles(User user) {
        List<Long> lines = user.lineIds();
        return new Card(
                        "What you may do",
                        Parts.bullets(
                                user.roles().stream().map(RoleWords::explained).toList()))
                .note(lines == null ? "On every line." : "On " + Formats.count(lines.size(), "line") + " only.");
    }

    private Card password(User user) {
        if (user.singleSignOn()) {
            return new Card(
                    "Password",
                    Parts.text("You sign in with your company account, so Lotwheel keeps no password for you."));
        }
        return new Card("Password", Parts.button("Change password", this::changePassword))
                .note("Changing it logs you out of every other browser.");
    }

    private void changePassword() {
        PasswordForm form = new PasswordForm("Current password", current, passwords);
        new FormDialog("Change your password", form).open("Change password", () -> {
            form.save();
            Parts.toast("Your password has been changed.");
        });
    }

    private void newToken() {
        TextField name = new TextField("What it is for");
        name.setPlaceholder("Nightly import from the ERP");
        IntegerField days = new IntegerField("Days until it expires");
        days.setValue(365);
        days.setHelperText("Leave it empty for a token that lasts until you revoke it.");
        RadioButtonGroup<TokenScope> scope =
                new RadioButtonGroup<>("What it may do", List.of(TokenScope.READ, TokenScope.IMPORT, TokenScope.FULL));
        scope.setItemLabelGenerator(TokenList::rights);
        scope.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        scope.setValue(TokenScope.FULL);
        scope.setHelperText("Give it no more than the script needs. It never may do more than you.");
        new FormDialog("New API token", name, scope, days).open("Create token", () -> {
            if (days.isInvalid()) {
                throw Refusal.badInput("The days must be a whole number.");
            }
            String secret = tokens.issue(actor(), name.getValue(), days.getValue(), scope.getValue())
                    .secret();
            refresh();
            SecretDialog.show(
                    "Your new token", "Token", secret, "Scripts send it in the header \"Authorization: Bearer …\".");
        });
    }
}
