package io.lotwheel.access;

import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Limits the guessing of passwords, on all nodes together. Failures count against the address that they came from, so
 * a guesser cannot shut a user out of an address from which that user has logged in before.
 */
@ApplicationScoped
class LoginThrottle implements PanacheRepository<LoginFailure> {
    /** The source of a password that a user who is already logged in types again. No outsider can add to it. */
    static final String CONFIRMATION = "confirmation";

    static final Duration WINDOW = Duration.ofMinutes(15);
    static final int PER_NAME_AND_SOURCE = 10;
    static final int PER_NAME = 50;
    static final int PER_SOURCE = 200;

    private final Sessions sessions;
    private final Clock clock;

    LoginThrottle(Sessions sessions, Clock clock) {
        this.sessions = sessions;
        this.clock = clock;
    }

    /** Refuses if there have been too many failures, and else says whether this name has any from this source. */
    boolean admit(String name, String source) {
        String nameHash = hash(name);
        List<LoginFailure> recent =
                list("(nameHash = ?1 or source = ?2) and failedAt > ?3", nameHash, source, cutOff());
        long byName = recent.stream()
                .filter(failure -> failure.nameHash.equals(nameHash))
                .count();
        long bySource =
                recent.stream().filter(failure -> failure.source.equals(source)).count();
        long byBoth = byName + bySource - recent.size();
        boolean underAttack = byName >= PER_NAME || bySource >= PER_SOURCE;
        if (byBoth >= PER_NAME_AND_SOURCE || (underAttack && !isFamiliar(name, source))) {
            throw new Refusal(
                    Refusal.Kind.TOO_MANY,
                    "Too many wrong passwords. Wait " + WINDOW.toMinutes()
                            + " minutes, or ask an admin to reset your password.");
        }
        return byBoth > 0;
    }

    void record(String name, String source) {
        delete("failedAt <= ?1", cutOff());
        persist(new LoginFailure(hash(name), source, clock.instant()));
    }

    void forgive(String name, String source) {
        delete("nameHash = ?1 and source = ?2", hash(name), source);
    }

    void forgive(String name) {
        delete("nameHash", hash(name));
    }

    static String hash(String name) {
        return Hashes.sha256(Names.normal(name));
    }

    private boolean isFamiliar(String name, String source) {
        return source.equals(CONFIRMATION)
                || (Names.isUserName(name) && sessions.hasComeFrom(Names.normal(name), source));
    }

    private Instant cutOff() {
        return clock.instant().minus(WINDOW);
    }
}
