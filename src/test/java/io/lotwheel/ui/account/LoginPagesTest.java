package io.lotwheel.ui.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.lotwheel.access.Tokens;
import io.lotwheel.access.Users;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.BrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LoginPagesTest extends BrowserTestBase {
    @Inject
    Users users;

    @Inject
    Tokens tokens;

    private static void logIn(Page page, String name, String password) {
        page.locator("input[name=username]").fill(name);
        page.locator("input[name=password]").fill(password);
        page.locator("input[name=password]").press("Enter");
    }

    private static String secretIn(Page page, String label) {
        String secret = page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .inputValue();
        click(page, "Done");
        return secret;
    }

    @Test
    void anAdminInvitesAUserWhoChoosesAPasswordAndIsLaterShutOut() {
        String name = unique("planner");
        Page admin = open(ADMIN, "users");
        click(admin, "New user");
        fill(admin, "User name", name);
        fill(admin, "Full name", "<b>Night</b> planner");
        admin.getByLabel("Scheduler: edits").check();
        screenshot(admin, "new-user");
        click(admin, "Create user");
        String temporary = secretIn(admin, "Temporary password");
        screenshot(admin, "users");

        Page page = browser(desktop());
        page.navigate("/account");
        logIn(page, name, "not the password");
        see(page, "The user name or the password is wrong.");
        screenshot(page, "login");
        logIn(page, name, temporary);
        see(page, "Choose your password");
        fill(page, "Temporary password", temporary);
        fill(page, "New password", PASSWORD);
        fill(page, "New password again", PASSWORD + "x");
        click(page, "Save and continue");
        see(page, "The two new passwords differ.");
        screenshot(page, "first-password");
        fill(page, "New password again", PASSWORD);
        click(page, "Save and continue");
        click(page, name);
        see(page, "<b>Night</b> planner");

        go(admin, "users/" + users.get(ADMIN, name).id());
        screenshot(admin, "user");
        click(admin, "Disable");
        click(admin, "Disable user");
        PlaywrightAssertions.assertThat(page.locator("input[name=username]")).isVisible();
    }

    @Test
    void aUserMakesAndRevokesATokenAndLogsOut() {
        Actor user = newUser(Role.SCHEDULER, Role.MANAGER);
        Page page = open(user, Urls.ACCOUNT);
        click(page, "New token");
        fill(page, "What it is for", "Nightly import");
        click(page, "Create token");
        screenshot(page, "new-token");
        String secret = secretIn(page, "Token");
        assertThat(tokens.authenticate(secret).name()).isEqualTo(user.name());
        screenshot(page, "account");

        click(page, "Revoke");
        click(page, "Revoke token");
        assertThatThrownBy(() -> tokens.authenticate(secret)).hasMessageContaining("revoked");

        click(page, "Log out");
        see(page, "Forgotten your password?");
        page.navigate("/account");
        see(page, "Forgotten your password?");
    }
}
