package io.lotwheel.access;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.signals.Signals;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Browsers' logins. They live in the database, so they hold on every node, outlast a restart and can be ended. */
@ApplicationScoped
@Transactional
public class Sessions {
    private static final Duration REMEMBER_SOURCE = Duration.ofDays(30);

    @ApplicationScoped
    static class Rows implements PanacheRepository<LoginSession> {}

    private final Rows rows;
    private final Accounts accounts;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;
    private final Duration lifetime;

    Sessions(
            Rows rows,
            Accounts accounts,
            AuditTrail trail,
            Signals signals,
            Clock clock,
            @ConfigProperty(name = "lotwheel.session.hours", defaultValue = "12") int hours) {
        this.rows = rows;
        this.accounts = accounts;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
        this.lifetime = Duration.ofHours(hours);
    }

    /** Logs in a user who has just proved who they are, and returns the secret for the browser's cookie. */
    public String open(User user, String source) {
        String secret = Secrets.token();
        Instant now = clock.instant();
        rows.delete("expiresAt < ?1", now.minus(REMEMBER_SOURCE));
        rows.persist(
                new LoginSession(accounts.require(user.name()), Hashes.sha256(secret), source, now.plus(lifetime)));
        String how = user.singleSignOn() ? "Logged in by single sign-on from " : "Logged in from ";
        trail.append(AuditEntry.of(user.name(), "login.succeeded", how + source).about(user.id()));
        return secret;
    }

    public Optional<User> userOf(String secret) {
        return live(secret).map(session -> session.owner.toUser());
    }

    public void logOut(String secret) {
        live(secret).ifPresent(session -> {
            session.expiresAt = ended();
            trail.append(AuditEntry.of(session.owner.name, "login.ended", "Logged out")
                    .about(session.owner.id));
            signals.publish(Users.ACCESS_CHANGED, session.owner.name);
        });
    }

    Optional<LoginSession> live(String secret) {
        return rows.find(
                        "from LoginSession s join fetch s.owner o where s.secretHash = ?1 and s.expiresAt > ?2 and not o.disabled",
                        Hashes.sha256(secret),
                        clock.instant())
                .firstResultOptional();
    }

    /** Uses up the session's fresh sign-on, if it has one since the given time. */
    boolean spendConfirmation(String secret, Instant since) {
        return rows.update(
                        "confirmedAt = null where secretHash = ?1 and confirmedAt >= ?2", Hashes.sha256(secret), since)
                == 1;
    }

    void endAll(UserAccount account) {
        endAllBut(account, null);
    }

    void endAllBut(UserAccount account, @Nullable String keptSecret) {
        String kept = keptSecret == null ? "" : Hashes.sha256(keptSecret);
        rows.update("expiresAt = ?1 where owner = ?2 and expiresAt > ?1 and secretHash <> ?3", ended(), account, kept);
        signals.publish(Users.ACCESS_CHANGED, account.name);
    }

    boolean hasComeFrom(String name, String source) {
        return rows.count("owner.name = ?1 and source = ?2", name, source) > 0;
    }

    /** Far enough back to have passed on a node whose clock is behind. */
    private Instant ended() {
        return clock.instant().minus(Duration.ofDays(1));
    }
}
