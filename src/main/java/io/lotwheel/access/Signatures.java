package io.lotwheel.access;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Makes sure, at the moment of an approval, that the person at the keyboard is the user. */
@ApplicationScoped
public class Signatures {
    /** How long a fresh single sign-on can wait for its one signature. */
    public static final Duration FRESH = Duration.ofMinutes(5);

    private final Users users;
    private final Passwords passwords;
    private final Sessions sessions;
    private final CurrentActor current;
    private final Clock clock;

    Signatures(Users users, Passwords passwords, Sessions sessions, CurrentActor current, Clock clock) {
        this.users = users;
        this.passwords = passwords;
        this.sessions = sessions;
        this.current = current;
        this.clock = clock;
    }

    /**
     * Returns the signer, or refuses. A single sign-on user needs a fresh sign-in in this browser in place of a password.
     * Call it before opening a transaction: it takes one of its own, so that a wrong password stays on record.
     */
    public User confirm(Actor actor, @Nullable String password) {
        User user = users.find(actor.name()).orElseThrow(() -> Refusal.notFound("user", actor.name()));
        if (user.singleSignOn()) {
            if (!current.sessionSecret()
                    .map(secret ->
                            sessions.spendConfirmation(secret, clock.instant().minus(FRESH)))
                    .orElse(false)) {
                throw Refusal.forbidden("Sign in again with your company account, on the plan's page, to approve it.");
            }
            return user;
        }
        if (password == null || password.isEmpty()) {
            throw Refusal.forbidden("Give your password to sign this.");
        }
        return passwords.confirm(actor, password);
    }
}
