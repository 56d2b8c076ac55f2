package io.lotwheel.ui.admin;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.access.SingleSignOn;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.account.RoleWords;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import io.lotwheel.ui.shell.OpenTo;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.stream.Collectors;

/** All users. An auditor may look; an admin adds users and opens them. */
@Route(value = UserPage.USERS, layout = MainLayout.class)
@NavItem(title = "Users", order = 70)
@OpenTo({Role.ADMIN, Role.AUDITOR})
public class UsersPage extends AppPage {
    private final Users users;
    private final Catalog catalog;

    @Inject
    SingleSignOn singleSignOn;

    public UsersPage(Users users, Catalog catalog) {
        this.users = users;
        this.catalog = catalog;
    }

    @Override
    protected void show(Actor actor) {
        boolean admin = actor.has(Role.ADMIN);
        Button add = Parts.primary("New user", this::newUser);
        add.setVisible(admin);
        heading(
                "Users",
                "Users are disabled rather than deleted, so that the history keeps their names.",
                Parts.onlyIf(admin && singleSignOn.isOffered(), Parts.button("Link all again", this::relinkAll)),
                add);
        Map<Long, String> lineNames = ProfileForm.lineNames(catalog, actor);
        Table<User> table = Table.paged(paging -> users.list(actor(), paging));
        if (admin) {
            table.link("User", User::name, user -> UserPage.USERS + "/" + user.id());
        } else {
            table.text("User", User::name);
        }
        table.text("Full name", User::displayName);
        table.text("Roles", user -> user.roles().stream().map(RoleWords::title).collect(Collectors.joining(", ")));
        table.prose(
                "Lines",
                user -> user.lineIds() == null
                        ? "All"
                        : user.lineIds().stream()
                                .map(id -> lineNames.getOrDefault(id, "Line " + id))
                                .collect(Collectors.joining(", ")));
        table.badge(
                "State",
                UserPage::state,
                user -> user.disabled() ? Tone.BAD : user.temporaryPassword() ? Tone.WARNING : Tone.GOOD);
        add(new Card("", table));
    }

    private void relinkAll() {
        RelinkDialog.open(
                "Link every company account again?",
                reason -> Parts.toast(
                        Formats.count(users.allowRelinkOfAll(actor(), reason).size(), "user")
                                + " can link again by signing in."));
    }

    private void newUser() {
        TextField name = new TextField("User name");
        name.setHelperText("What they log in with. It cannot be changed later.");
        ProfileForm form = new ProfileForm(ProfileForm.lineNames(catalog, actor()));
        new FormDialog("New user", name, form).open("Create user", () -> {
            Users.Invitation invitation = users.create(actor(), name.getValue(), form.profile(false));
            refresh();
            UserPage.showPassword(invitation);
        });
    }
}
