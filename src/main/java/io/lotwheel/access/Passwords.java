package io.lotwheel.access;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks, changes and resets passwords. */
@ApplicationScoped
public class Passwords {
    public static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 200;
    private static final int MIN_DISTINCT = 5;
    static final String UNKNOWN = "(unknown)";

    private final Accounts accounts;
    private final LoginThrottle throttle;
    private final Sessions sessions;
    private final AuditTrail trail;

    Passwords(Accounts accounts, LoginThrottle throttle, Sessions sessions, AuditTrail trail) {
        this.accounts = accounts;
        this.throttle = throttle;
        this.sessions = sessions;
        this.trail = trail;
    }

    /**
     * The enabled user with this name and password.
     *
     * @param source the network address that the attempt came from
     */
    public User authenticate(String name, String password, String source) {
        return check(name, password, source)
                .orElseThrow(
                        () -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "The user name or the password is wrong."));
    }

    /** Changes the user's own password, and logs them out of every browser but the one that asks. */
    public void change(Actor actor, String current, String chosen, @Nullable String keptSession) {
        requireStrong(actor.name(), chosen);
        if (chosen.equals(current)) {
            throw Refusal.badInput("The new password must differ from the current one.");
        }
        QuarkusTransaction.joiningExisting().run(() -> requireLocal(accounts.require(actor.name())));
        confirm(actor, current);
        QuarkusTransaction.joiningExisting().run(() -> {
            UserAccount account = accounts.require(actor.name());
            account.passwordHash = PasswordHashes.of(chosen);
            account.temporaryPassword = false;
            sessions.endAllBut(account, keptSession);
            trail.append(AuditEntry.of(actor.name(), "user.password-changed", "Changed their own password")
                    .about(account.id));
        });
    }

    User confirm(Actor actor, String password) {
        return check(actor.name(), password, LoginThrottle.CONFIRMATION)
                .orElseThrow(() -> Refusal.forbidden("The password is wrong."));
    }

    /** Sets a temporary password, in the caller's transaction. */
    void reset(String actor, UserAccount account, String password) {
        requireLocal(account);
        account.passwordHash = PasswordHashes.of(password);
        account.temporaryPassword = true;
        accounts.flush();
        sessions.endAll(account);
        throttle.forgive(account.name);
        trail.append(AuditEntry.of(actor, "user.password-reset", "Reset the password of " + account.name)
                .about(account.id));
    }

    static void requireStrong(String name, String password) {
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
            throw Refusal.badInput("A password has " + MIN_LENGTH + " to " + MAX_LENGTH
                    + " characters. A few unrelated words make a good one.");
        }
        if (password.chars().distinct().count() < MIN_DISTINCT
                || Names.normal(password).equals(name)) {
            throw Refusal.badInput("That password is too easy to guess. A few unrelated words make a good one.");
        }
    }

    private static void requireLocal(UserAccount account) {
        if (account.ssoSubject != null) {
            throw Refusal.conflict(account.name + " uses single sign-on, and has no password in Lotwheel.");
        }
    }

    /** Its own transaction keeps a failure on record, and its lock makes parallel guesses count one by one. */
    private Optional<User> check(String name, String password, String source) {
        return QuarkusTransaction.requiringNew().call(() -> {
            accounts.lock(LoginThrottle.hash(name));
            boolean failedBefore = throttle.admit(name, source);
            UserAccount account = accounts.named(name).orElse(null);
            String hash = account == null || account.disabled ? null : account.passwordHash;
            if (!PasswordHashes.matches(password, hash) || account == null) {
                throttle.record(name, source);
                trail.append(failure(account, source));
                return Optional.empty();
            }
            if (failedBefore) {
                throttle.forgive(name, source);
            }
            return Optional.of(account.toUser());
        });
    }

    private static AuditEntry failure(@Nullable UserAccount account, String source) {
        if (account == null) {
            return AuditEntry.of(UNKNOWN, "login.failed", "Tried an unknown user name from " + source);
        }
        String where = source.equals(LoginThrottle.CONFIRMATION) ? "when asked to confirm it" : "from " + source;
        String what = account.disabled ? "Tried to log in while disabled, " : "Gave a wrong password ";
        return AuditEntry.of(account.name, "login.failed", what + where).about(account.id);
    }
}
