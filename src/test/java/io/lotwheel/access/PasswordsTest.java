package io.lotwheel.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.audit.AuditEvent;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PasswordsTest extends PlanningTestBase {
    @Inject
    Passwords passwords;

    @Inject
    Signatures signatures;

    @Inject
    LoginThrottle throttle;

    @Inject
    Sessions sessions;

    @Inject
    Users users;

    private void recordFailures(int count, Supplier<String> name, Supplier<String> source) {
        QuarkusTransaction.requiringNew()
                .run(() -> IntStream.range(0, count).forEach(i -> throttle.record(name.get(), source.get())));
    }

    private int logIn(Actor user, String password, String source) {
        return status(() -> passwords.authenticate(user.name(), password, source));
    }

    @Test
    void parallelGuessesCountOneByOneAndBlockOnlyTheirSource() throws Exception {
        Actor user = newUser(Role.MANAGER);
        String source = unique("source");
        recordFailures(LoginThrottle.PER_NAME_AND_SOURCE - 1, user::name, () -> source);
        Runnable guess = () -> passwords.authenticate(user.name().toUpperCase(Locale.ROOT), "wrong", source);

        assertThat(race(guess, guess, guess)).containsExactlyInAnyOrder(401, 429, 429);
        assertThat(logIn(user, PASSWORD, source)).isEqualTo(429);
        assertThat(logIn(user, PASSWORD, unique("source"))).isEqualTo(200);
        assertThat(signatures.confirm(user, PASSWORD).name()).isEqualTo(user.name());
    }

    @Test
    void aBlockEndsByItselfOrByAReset() {
        Actor user = newUser(Role.MANAGER);
        String source = unique("source");
        recordFailures(LoginThrottle.PER_NAME_AND_SOURCE, user::name, () -> source);
        QuarkusTransaction.requiringNew()
                .run(() -> throttle.update(
                        "failedAt = ?1 where source = ?2", Instant.now().minus(LoginThrottle.WINDOW), source));
        assertThat(logIn(user, PASSWORD, source)).isEqualTo(200);

        recordFailures(LoginThrottle.PER_NAME_AND_SOURCE, user::name, () -> source);
        assertThat(logIn(user, users.resetPassword(ADMIN, user.name()).temporaryPassword(), source))
                .isEqualTo(200);
    }

    @Test
    void guessesFromManySourcesLeaveTheUsersOwnOpen() {
        Actor user = newUser(Role.MANAGER);
        sessions.open(users.get(ADMIN, user.name()), "desk");
        recordFailures(LoginThrottle.PER_NAME, user::name, () -> unique("source"));

        assertThat(logIn(user, PASSWORD, unique("source"))).isEqualTo(429);
        assertThat(logIn(user, PASSWORD, "desk")).isEqualTo(200);
    }

    @Test
    void oneSourceCannotTryOneNameAfterAnother() {
        String source = unique("source");
        recordFailures(LoginThrottle.PER_SOURCE, () -> unique("name"), () -> source);
        assertThat(logIn(SCHEDULER, PASSWORD, source)).isEqualTo(429);
    }

    @Test
    void signaturesAreThrottledEvenIfTheCallerRollsBack() {
        Actor user = newUser(Role.MANAGER);
        recordFailures(LoginThrottle.PER_NAME_AND_SOURCE - 1, user::name, () -> LoginThrottle.CONFIRMATION);
        assertThat(status(() -> signatures.confirm(user, null))).isEqualTo(403);
        assertThat(status(() -> QuarkusTransaction.requiringNew().run(() -> signatures.confirm(user, "wrong"))))
                .isEqualTo(403);
        assertThat(status(() -> signatures.confirm(user, PASSWORD))).isEqualTo(429);
    }

    @Test
    void failuresAreAuditedButNeitherWhatWasTypedNorEachApiRequest() {
        Actor user = newUser(Role.MANAGER);
        String source = unique("source");
        as(user).get("/me").then().statusCode(200);
        logIn(user, "wrong", source);
        logIn(Actor.of("typed-my-password-here\0"), "wrong", source);

        List<AuditEvent> events = log.list(
                        AUDITOR, new AuditFilter(null, null, "login", null, null, null), new Paging(0, 3))
                .items();
        assertThat(events)
                .filteredOn(event -> event.actor().equals(user.name()))
                .extracting(AuditEvent::action)
                .containsExactly("login.failed");
        assertThat(events.toString())
                .contains("unknown user name from " + source)
                .doesNotContain("typed-my-password");
    }

    @Test
    void aChangeKeepsOnlyTheBrowserThatMadeIt() {
        User user = users.get(ADMIN, newUser(Role.MANAGER).name());
        String here = sessions.open(user, "desk");
        String elsewhere = sessions.open(user, "tablet");
        assertThat(status(() -> passwords.change(user.actor(), "wrong", "another long password", here)))
                .isEqualTo(403);

        passwords.change(user.actor(), PASSWORD, "another long password", here);

        assertThat(sessions.userOf(here)).isPresent();
        assertThat(sessions.userOf(elsewhere)).isEmpty();
    }

    @Test
    void everyCharacterOfALongPasswordCounts() {
        String start = "ü".repeat(80);
        String hash = PasswordHashes.of(start + "a");
        assertThat(PasswordHashes.matches(start + "a", hash)).isTrue();
        assertThat(PasswordHashes.matches(start + "b", hash)).isFalse();
    }
}
