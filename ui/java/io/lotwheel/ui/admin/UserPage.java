package io.lotwheel.ui.admin;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.router.Route;
import io.lotwheel.access.Profile;
import io.lotwheel.access.Tokens;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.account.SecretDialog;
import io.lotwheel.ui.account.TokenList;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.OpenTo;
import java.time.Instant;

/** One user, as an admin manages them. */
@Route(value = UserPage.USERS + "/:userId", layout = MainLayout.class)
@OpenTo(Role.ADMIN)
public class UserPage extends AppPage {
    static final String USERS = "users";

    private final Users users;
    private final Tokens tokens;
    private final Catalog catalog;

    public UserPage(Users users, Tokens tokens, Catalog catalog) {
        this.users = users;
        this.tokens = tokens;
        this.catalog = catalog;
    }

    @Override
    protected void show(Actor actor) {
        User user = users.get(actor, id("userId"));
        heading(user.displayName(), user.name() + " · " + state(user) + " · since " + Formats.date(user.createdAt()));
        add(Parts.columns(
                profile(actor, user),
                Parts.stack(access(user), new Card("API tokens", new TokenList(tokens, this::actor, user.name())))));
    }

    static String state(User user) {
        if (user.disabled()) {
            return "Disabled";
        }
        return user.temporaryPassword() ? "Temporary password" : user.singleSignOn() ? "Single sign-on" : "Active";
    }

    static void showPassword(Users.Invitation invitation) {
        SecretDialog.show(
                "Password for " + invitation.user().name(),
                "Temporary password",
                invitation.temporaryPassword(),
                "Pass it on in person. They choose their own when they first log in with it.");
    }

    private Card profile(Actor actor, User user) {
        ProfileForm form = new ProfileForm(ProfileForm.lineNames(catalog, actor));
        form.show(user);
        ProblemBox problem = new ProblemBox();
        return new Card(
                "Profile",
                form,
                problem,
                Parts.primary("Save", () -> problem.attempt(() -> save(user, form.profile(user.disabled())))));
    }

    private Card access(User user) {
        Button reset = Parts.button("Reset password", () -> resetPassword(user));
        reset.setVisible(!user.singleSignOn());
        Button toggle = user.disabled()
                ? Parts.button("Enable", () -> save(user, user.profile().withDisabled(false)))
                : Parts.button("Disable", () -> disable(user));
        Instant until = user.relinkUntil();
        if (until != null && until.isAfter(Instant.now())) {
            return new Card(
                    "Access",
                    new Notice(
                            Tone.INFO,
                            "Until " + Formats.dateTime(until) + ", the next sign-in as " + user.name()
                                    + " links this account again.",
                            Parts.button("Take back", () -> {
                                users.cancelRelink(actor(), user.name());
                                refresh();
                            })),
                    Parts.row(toggle));
        }
        return new Card(
                "Access",
                Parts.row(
                        reset,
                        Parts.onlyIf(user.singleSignOn(), Parts.button("Link again", () -> relink(user))),
                        toggle));
    }

    private void relink(User user) {
        RelinkDialog.open("Link " + user.name() + " again?", reason -> {
            users.allowRelink(actor(), user.name(), reason);
            refresh();
        });
    }

    private void disable(User user) {
        new FormDialog(
                        "Disable " + user.name() + "?",
                        Parts.text(
                                "Their open pages and API tokens stop working at once. You can enable them again later."))
                .open("Disable user", () -> save(user, user.profile().withDisabled(true)));
    }

    private void resetPassword(User user) {
        if (user.name().equals(actor().name())) {
            Urls.go(Urls.ACCOUNT); // A reset would log the admin out before the new password is shown.
            return;
        }
        new FormDialog(
                        "Reset the password of " + user.name() + "?",
                        Parts.text("They are logged out everywhere, and you get a temporary password to pass on."))
                .open("Reset password", () -> {
                    Users.Invitation invitation = users.resetPassword(actor(), user.name());
                    refresh();
                    showPassword(invitation);
                });
    }

    private void save(User user, Profile profile) {
        User saved = users.update(actor(), user.name(), user.version(), profile);
        Parts.toast("Saved " + saved.name() + ".");
        if (saved.name().equals(actor().name()) && !saved.actor().has(Role.ADMIN)) {
            Urls.go(Urls.HOME);
        } else {
            refresh();
        }
    }
}
