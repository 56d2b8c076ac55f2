package io.lotwheel.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.audit.AuditEvent;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UsersTest extends PlanningTestBase {
    @Inject
    Users users;

    @Inject
    Accounts accounts;

    @Inject
    Sessions sessions;

    @Inject
    Tokens tokens;

    @Inject
    InitialUsers initial;

    private static Response me(String name, String password) {
        return anonymous().auth().preemptive().basic(name, password).get("/me");
    }

    private void change(Actor who, UnaryOperator<Profile> edit) {
        User user = users.get(ADMIN, who.name());
        users.update(ADMIN, user.name(), user.version(), edit.apply(user.profile()));
    }

    private List<AuditEvent> eventsOf(String name) {
        long id = users.get(ADMIN, name).id();
        List<AuditEvent> events = new ArrayList<>();
        log.forEach(AUDITOR, new AuditFilter(null, null, "user", id, null, null), event -> events.add(0, event));
        return events;
    }

    @Test
    void aNewUserCanDoNothingUntilTheyChooseAPassword() {
        String name = unique("New");
        JsonPath invitation = as(ADMIN)
                .body(Map.of("name", name, "roles", List.of("scheduler")))
                .post("/users")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        String temporary = invitation.getString("temporaryPassword");
        Supplier<RequestSpecification> invited =
                () -> anonymous().auth().preemptive().basic(name, temporary);

        invited.get().get("/lines").then().statusCode(403);
        invited.get()
                .body(Map.of("currentPassword", temporary, "newPassword", "short"))
                .post("/me/password")
                .then()
                .statusCode(422);
        invited.get()
                .body(Map.of("currentPassword", temporary, "newPassword", PASSWORD))
                .post("/me/password")
                .then()
                .statusCode(204);

        invited.get().get("/lines").then().statusCode(401);
        as(Actor.of(name)).get("/lines").then().statusCode(200);
        assertThat(eventsOf(name))
                .extracting(AuditEvent::action)
                .containsExactly("user.created", "user.password-changed");
        assertThat(eventsOf(name).toString()).doesNotContain(temporary, PASSWORD);
    }

    @Test
    void onlyAnAdminManagesUsers() {
        User user = users.get(ADMIN, newUser(Role.SCHEDULER).name());
        for (Actor other : List.of(SCHEDULER, MANAGER, AUDITOR, user.actor())) {
            assertThat(List.of(
                            status(() -> users.create(other, unique("user"), user.profile())),
                            status(() ->
                                    users.update(other, user.name(), user.version(), Profile.of("Boss", Role.ADMIN))),
                            status(() -> users.resetPassword(other, user.name()))))
                    .containsOnly(403);
            assertThat(status(() -> users.list(other, Paging.FIRST))).isEqualTo(other.equals(AUDITOR) ? 200 : 403);
        }
    }

    @Test
    void badUsersAreRefused() {
        Profile profile = Profile.of("Planner", Role.SCHEDULER);
        assertThat(status(() -> users.create(ADMIN, "MANAGER", profile))).isEqualTo(409);
        for (String name : List.of("", "(system)", "a:b", "a b", "x".repeat(101))) {
            assertThat(status(() -> users.create(ADMIN, name, profile)))
                    .as(name)
                    .isEqualTo(422);
        }
        assertThatThrownBy(() -> users.create(ADMIN, "roleless", Profile.of("Nobody")))
                .hasMessageContaining("at least one role");
        assertThatThrownBy(() -> new Profile("A", "a@b\r\nBcc: c@d", Set.of(), null, false))
                .hasMessageContaining("e-mail");
        assertThatThrownBy(() -> new Profile("A", null, Set.of(Role.ADMIN), Set.of(1L), false))
                .hasMessageContaining("cannot be limited");
    }

    @Test
    void rolesAndLineLimitsHoldFromTheNextRequest() {
        long mine = newLine();
        long other = newLine();
        Actor user = newUser(Role.SCHEDULER);
        as(user).get("/lines/" + other).then().statusCode(200);

        Map<String, Object> change = Map.of(
                "version",
                0,
                "displayName",
                "Limited",
                "roles",
                List.of("auditor"),
                "lineIds",
                List.of(mine),
                "disabled",
                false);
        as(ADMIN).body(change).put("/users/" + user.name()).then().statusCode(200);

        as(user).get("/lines/" + other).then().statusCode(403);
        as(user).get("/lines/" + mine).then().statusCode(200);
        as(user).body(Map.of()).post("/lines/" + mine + "/solves").then().statusCode(403);
        as(ADMIN).body(change).put("/users/" + user.name()).then().statusCode(409);
        AuditEvent event = eventsOf(user.name()).get(1);
        assertThat(event.oldValue()).contains("scheduler");
        assertThat(event.newValue()).contains("auditor", "[" + mine + "]");
    }

    @Test
    void disablingEndsPasswordTokenAndSessionAtOnce() {
        Actor user = newUser(Role.MANAGER);
        String token = tokens.issue(user, "script", null).secret();
        String session = sessions.open(users.get(ADMIN, user.name()), "192.0.2.1");
        me(user.name(), PASSWORD).then().statusCode(200);

        change(user, profile -> profile.withDisabled(true));
        me(user.name(), PASSWORD).then().statusCode(401);
        assertThat(status(() -> tokens.authenticate(token))).isEqualTo(401);
        assertThat(sessions.userOf(session)).isEmpty();

        change(user, profile -> profile.withDisabled(false));
        me(user.name(), PASSWORD).then().statusCode(200);
        assertThat(sessions.userOf(session)).isEmpty();
        assertThat(eventsOf(user.name())).extracting(AuditEvent::action).endsWith("user.disabled", "user.enabled");
    }

    @Test
    void aResetEndsTheOldPasswordAndEverySession() {
        Actor user = newUser(Role.MANAGER);
        String session = sessions.open(users.get(ADMIN, user.name()), "192.0.2.1");
        me(user.name(), PASSWORD).then().statusCode(200);

        String temporary = as(ADMIN)
                .post("/users/" + user.name() + "/reset-password")
                .jsonPath()
                .getString("temporaryPassword");

        me(user.name(), PASSWORD).then().statusCode(401);
        assertThat(me(user.name(), temporary).jsonPath().getBoolean("temporaryPassword"))
                .isTrue();
        assertThat(sessions.userOf(session)).isEmpty();
    }

    @Test
    void theLastAdminStays() {
        for (Profile without : List.of(
                Profile.of("Admin", Role.AUDITOR),
                Profile.of("Admin", Role.ADMIN).withDisabled(true))) {
            QuarkusTransaction.begin();
            try {
                accounts.enabledWith(Role.ADMIN).forEach(admin -> admin.disabled = !admin.name.equals(ADMIN.name()));
                assertThatThrownBy(() -> change(ADMIN, profile -> without)).hasMessageContaining("last admin");
            } finally {
                QuarkusTransaction.rollback();
            }
        }
    }

    @Test
    void neitherTheDemoNorAFirstAdminEntersARealInstallation() {
        assertThatThrownBy(() -> initial.createDemoUsers("demo")).hasMessageContaining("real installation");
        assertThat(initial.createFirstAdmin(Optional.of("another password"), Secrets::password))
                .isFalse();
        me(ADMIN.name(), PASSWORD).then().statusCode(200);
    }
}
