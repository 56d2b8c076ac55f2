package io.lotwheel.ui.account;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.lotwheel.access.Sessions;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.engine.Lines;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Role;
import io.lotwheel.support.Client;
import io.lotwheel.ui.BrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SingleSignOnTest extends BrowserTestBase {
    private static final String ABSENT = "(absent)";

    private final String name = unique("staff");
    private final Map<String, String> cookies = new HashMap<>();

    @Inject
    Users users;

    @Inject
    Sessions sessions;

    private Map<String, Object> claims(Map<String, Object> others) {
        Map<String, Object> claims = new HashMap<>(Map.of(
                "sub",
                "id-" + name,
                "preferred_username",
                name,
                "name",
                "Plant lead",
                "groups",
                List.of("plant-leads", "choir")));
        claims.putAll(others);
        claims.values().removeIf(ABSENT::equals);
        return claims;
    }

    private static RequestSpecification raw() {
        return given().redirects().follow(false).urlEncodingEnabled(false);
    }

    private Response visit(String address) {
        Response response = raw().cookies(cookies).get(address);
        cookies.putAll(response.cookies());
        return response;
    }

    /** Goes to the provider, and gives the address that it sends the browser back to. */
    private String callback(String start, Map<String, Object> others) {
        String form = "claims=" + URLEncoder.encode(Json.write(claims(others)), UTF_8);
        return raw().body(form).post(visit(start).header("Location")).header("Location");
    }

    private Optional<User> signIn(Map<String, Object> others) {
        return Optional.ofNullable(visit(callback("/auth/sso", others)).cookie(LoginCookie.NAME))
                .flatMap(sessions::userOf);
    }

    @Test
    void groupsDecideTheRolesAtEachSignIn() {
        assertThat(signIn(Map.of()).orElseThrow().roles()).containsExactly(Role.MANAGER);
        assertThat(signIn(Map.of("groups", List.of("planning", "directors")))
                        .orElseThrow()
                        .roles())
                .containsExactly(Role.SCHEDULER, Role.MANAGER);
        String earlier = cookies.get(LoginCookie.NAME);

        assertThat(signIn(Map.of("groups", List.of("choir")))).isEmpty();
        assertThat(sessions.userOf(earlier)).isEmpty();
        assertThat(users.get(ADMIN, name).roles()).isEmpty();
    }

    /** What the login page says after a sign-in that was refused. */
    private String refusal(Map<String, Object> others) {
        Response refused = visit(callback("/auth/sso", others));
        assertThat(refused.cookie(LoginCookie.NAME)).isNull();
        return visit(refused.header("Location")).asString();
    }

    @Test
    void groupsThatAreNotInTheTokenAreAskedForAndNeverTakenAsEmpty() {
        signIn(Map.of());
        String session = cookies.get(LoginCookie.NAME);
        cookies.clear();

        assertThat(refusal(Map.of("groups", ABSENT))).contains("to the ID token or to UserInfo");
        assertThat(refusal(Map.of("groups", ABSENT, "_claim_names", Map.of("groups", "src1"))))
                .contains("more groups than it puts in a token");
        assertThat(refusal(Map.of(
                        "groups", ABSENT, "userinfo", Map.of("sub", "somebody else", "groups", List.of("planning")))))
                .contains("did not say which groups");
        assertThat(sessions.userOf(session).orElseThrow().roles()).containsExactly(Role.MANAGER);

        assertThat(signIn(Map.of(
                                "groups",
                                ABSENT,
                                "userinfo",
                                Map.of("sub", "id-" + name, "groups", List.of("planning"))))
                        .orElseThrow()
                        .roles())
                .containsExactly(Role.SCHEDULER);
        assertThat(signIn(Map.of("groups", List.of()))).isEmpty();
        assertThat(users.get(ADMIN, name).roles()).isEmpty();
    }

    @Test
    void anAdminLetsAnAccountBeLinkedAgainOnce() {
        User user = signIn(Map.of()).orElseThrow();
        String session = cookies.get(LoginCookie.NAME);
        cookies.clear();
        Map<String, Object> registeredAnew = Map.of("sub", "new-" + name);
        assertThat(refusal(registeredAnew)).contains("ask an admin to link it again");
        assertThat(users.allowRelinkOfAll(ADMIN, "A new tenant"))
                .extracting(User::name)
                .contains(name)
                .doesNotContain("admin");
        users.cancelRelink(ADMIN, name);
        assertThat(signIn(registeredAnew)).isEmpty();

        Page admin = open(ADMIN, "users/" + user.id());
        click(admin, "Link again");
        fill(admin, "Reason", "Registered anew");
        screenshot(admin, "relink");
        click(admin, "Allow new link");
        see(admin, "links this account again");
        screenshot(admin, "relink-allowed");

        assertThat(signIn(registeredAnew).orElseThrow().id()).isEqualTo(user.id());
        assertThat(sessions.userOf(session)).isEmpty();
        assertThat(signIn(Map.of())).as("the old subject").isEmpty();
        assertThat(as(AUDITOR)
                        .get("/audit?action=user&subjectId=" + user.id())
                        .jsonPath()
                        .getList("items.action"))
                .containsSubsequence("user.relinked", "user.relink-allowed", "user.relink-cancelled");
    }

    @Test
    void aTokenThatDoesNotCheckOutOpensNothing() {
        for (Map<String, Object> fault : List.<Map<String, Object>>of(
                Map.of("forged", true),
                Map.of("aud", "another-client"),
                Map.of("iss", "https://other.example"),
                Map.of("nonce", "replayed"),
                Map.of("exp", 1),
                Map.of("groups", List.of()),
                Map.of("preferred_username", "admin"))) {
            assertThat(signIn(fault)).as(fault.toString()).isEmpty();
        }
        assertThat(users.find(name)).isEmpty();
    }

    @Test
    void aCallbackWorksOnlyInTheBrowserThatBeganIt() {
        String callback = callback("/auth/sso?next=/inbox", Map.of());
        assertThat(raw().get(callback).cookie(LoginCookie.NAME)).isNull();
        assertThat(visit(callback.replace("state=", "state=x")).cookie(LoginCookie.NAME))
                .isNull();
        assertThat(visit(callback).header("Location")).isEqualTo("/inbox");
    }

    @Test
    void aDisabledUserStaysOutAndNoPasswordWorks() {
        User user = signIn(Map.of()).orElseThrow();
        as(user.actor()).get("/me").then().statusCode(401);
        users.update(ADMIN, name, user.version(), user.profile().withDisabled(true));
        assertThat(signIn(Map.of())).isEmpty();
    }

    @Test
    void onlyAFreshSignInOfTheSamePersonConfirms() {
        signIn(Map.of());
        assertThat(visit(callback("/auth/confirm", Map.of("auth_time", 1))).asString())
                .contains("did not ask you to sign in again");
        assertThat(visit(callback("/auth/confirm", Map.of("sub", unique("id"), "preferred_username", unique("staff"))))
                        .asString())
                .contains("who is not logged in here");
        assertThat(visit(callback("/auth/confirm", Map.of())).asString()).contains("You are confirmed");
    }

    @Test
    void eachApprovalNeedsAFreshSignIn() {
        Client scheduler =
                new Client(URI.create(RestAssured.baseURI + ":" + RestAssured.port), SCHEDULER.name(), PASSWORD);
        long first = scheduler.submittedPlan(scheduler.newLine(unique("Line"), Lines.bomberger()));
        long second = scheduler.submittedPlan(scheduler.newLine(unique("Line"), Lines.bomberger()));
        Page page = browser(desktop());
        page.navigate("/" + Urls.plan(first));
        see(page, "Forgotten your password?");
        screenshot(page, "login-sso");
        page.getByText("Sign in with your company account").click();
        signInAtProvider(page);

        click(page, "Approve");
        page.getByLabel("Start without a stock count").check();
        click(page, "Sign and approve");
        see(page, "Sign in again with your company account");
        screenshot(page, "approve-sso");
        Page tab = page.context().waitForPage(() -> click(page, "Sign in again"));
        signInAtProvider(tab);
        see(tab, "You are confirmed");
        tab.close();
        click(page, "Sign and approve");
        assertThat(scheduler.get("/plans/" + first).text("state")).isEqualTo("active");

        go(page, Urls.plan(second));
        click(page, "Approve");
        page.getByLabel("Start without a stock count").check();
        click(page, "Sign and approve");
        see(page, "Sign in again with your company account");
        assertThat(scheduler.get("/plans/" + second).text("state")).isEqualTo("submitted");
    }

    private void signInAtProvider(Page page) {
        page.locator("input[name=claims]").fill(Json.write(claims(Map.of())));
        page.locator("input[name=claims]").press("Enter");
    }
}
