package io.lotwheel.access;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bearer tokens for scripts. A token acts as its owner, and only its hash is stored. */
@ApplicationScoped
@Transactional
public class Tokens {
    public static final int MAX_DAYS = 3650;
    private static final String PREFIX = "lotwheel_";

    /** A token, without its secret. */
    public record Token(
            long id,
            String owner,
            String name,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Instant revokedAt) {}

    /** A new token with the secret that is shown this once. */
    public record IssuedToken(Token token, String secret) {}

    @ApplicationScoped
    static class Rows implements PanacheRepository<ApiToken> {}

    private final Rows rows;
    private final Accounts accounts;
    private final AuditTrail trail;
    private final Clock clock;

    Tokens(Rows rows, Accounts accounts, AuditTrail trail, Clock clock) {
        this.rows = rows;
        this.accounts = accounts;
        this.trail = trail;
        this.clock = clock;
    }

    /** Makes a token for the actor, which lasts so many days or, without them, until it is revoked. */
    public IssuedToken issue(Actor actor, String name, @Nullable Integer days) {
        if (days != null && (days < 1 || days > MAX_DAYS)) {
            throw Refusal.badInput("A token lasts from 1 to " + MAX_DAYS + " days, not " + days + ".");
        }
        String secret = PREFIX + Secrets.token();
        ApiToken row = new ApiToken(
                accounts.require(actor.name()),
                Names.label("token's name", name),
                Hashes.sha256(secret),
                clock.instant());
        row.expiresAt = days == null ? null : row.createdAt.plus(Duration.ofDays(days));
        rows.persist(row);
        trail.append(AuditEntry.of(actor.name(), "token.created", "Created the API token " + row.name)
                .about(row.id)
                .changing(null, row.toToken()));
        return new IssuedToken(row.toToken(), secret);
    }

    public Page<Token> list(Actor actor, String owner, Paging paging) {
        requireOwnerOrAdmin(actor, owner);
        List<ApiToken> found = rows.find("owner = ?1 order by id desc", accounts.require(owner))
                .range(paging.offset(), paging.lastIndex())
                .list();
        return Page.of(found, paging).map(ApiToken::toToken);
    }

    public void revoke(Actor actor, long id) {
        ApiToken row = rows.findByIdOptional(id).orElseThrow(() -> Refusal.notFound("token", id));
        requireOwnerOrAdmin(actor, row.owner.name);
        if (row.revokedAt == null) {
            row.revokedAt = clock.instant();
            trail.append(AuditEntry.of(
                            actor.name(),
                            "token.revoked",
                            "Revoked the API token " + row.name + " of " + row.owner.name)
                    .about(id));
        }
    }

    public User authenticate(String secret) {
        return rows.find("from ApiToken t join fetch t.owner where t.secretHash = ?1", Hashes.sha256(secret))
                .firstResultOptional()
                .filter(row -> row.revokedAt == null && !row.owner.disabled)
                .filter(row -> row.expiresAt == null || row.expiresAt.isAfter(clock.instant()))
                .map(row -> row.owner.toUser())
                .orElseThrow(
                        () -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "The token is wrong, expired or revoked."));
    }

    private static void requireOwnerOrAdmin(Actor actor, String owner) {
        if (!actor.name().equals(Names.normal(owner))) {
            actor.require("manage another user's tokens", Role.ADMIN);
        }
    }
}
