package io.lotwheel.access;

import io.lotwheel.access.internal.TokenScope;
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
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Bearer tokens for scripts. A token acts as its owner, within its scope, and only its hash is stored. */
@ApplicationScoped
@Transactional
public class Tokens {
    public static final int MAX_DAYS = 3650;
    private static final String PREFIX = "lotwheel_";

    /** A token, without its secret. Only a calendar's has a line. */
    public record Token(
            long id,
            String owner,
            String name,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Instant revokedAt,
            TokenScope scope,
            @Nullable Long lineId) {
        public Token(
                long id,
                String owner,
                String name,
                Instant createdAt,
                @Nullable Instant expiresAt,
                @Nullable Instant revokedAt) {
            this(id, owner, name, createdAt, expiresAt, revokedAt, TokenScope.FULL, null);
        }
    }

    /** A new token with the secret that is shown this once. */
    public record IssuedToken(Token token, String secret) {}

    @ApplicationScoped
    static class Rows implements PanacheRepository<ApiToken> {}

    private final Rows rows;
    private final Accounts accounts;
    private final AuditTrail trail;
    private final CurrentActor current;
    private final Clock clock;

    Tokens(Rows rows, Accounts accounts, AuditTrail trail, CurrentActor current, Clock clock) {
        this.current = current;
        this.rows = rows;
        this.accounts = accounts;
        this.trail = trail;
        this.clock = clock;
    }

    public IssuedToken issue(Actor actor, String name, @Nullable Integer days) {
        return issue(actor, name, days, TokenScope.FULL);
    }

    /** Makes a token for the actor, which lasts so many days or, without them, until it is revoked. */
    public IssuedToken issue(Actor actor, String name, @Nullable Integer days, TokenScope scope) {
        if (scope == TokenScope.CALENDAR) {
            throw Refusal.badInput("A calendar's token is made by POST /lines/{id}/calendar-subscriptions.");
        }
        return issue(actor, name, days, scope, null);
    }

    /** Makes the token in the address of a line's calendar, which opens nothing else. The caller knows that the line exists. */
    public IssuedToken issueForCalendar(Actor actor, long lineId, String name, @Nullable Integer days) {
        actor.requireLine(lineId);
        return issue(actor, name, days, TokenScope.CALENDAR, lineId);
    }

    private IssuedToken issue(
            Actor actor, String name, @Nullable Integer days, TokenScope scope, @Nullable Long lineId) {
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
        row.scope = scope;
        row.lineId = lineId;
        current.token().ifPresent(parent -> descend(row, parent.id()));
        rows.persist(row);
        trail.append(AuditEntry.of(actor.name(), "token.created", "Created the API token " + row.name)
                .about(row.id)
                .changing(null, row.toToken()));
        return new IssuedToken(row.toToken(), secret);
    }

    /** A token that is made with another never outlives it. The lock keeps a revocation from missing it. */
    private void descend(ApiToken row, long parentId) {
        ApiToken parent = rows.findById(parentId);
        rows.getEntityManager().refresh(parent, LockModeType.PESSIMISTIC_WRITE);
        if (parent.revokedAt != null) {
            throw unknown();
        }
        if (parent.expiresAt != null && (row.expiresAt == null || row.expiresAt.isAfter(parent.expiresAt))) {
            throw Refusal.forbidden("A token cannot make one that lasts longer than itself, and this one expires at "
                    + parent.expiresAt + ". Ask for fewer days, or log in with your password.");
        }
        row.parentId = parentId;
    }

    public Page<Token> list(Actor actor, String owner, Paging paging) {
        requireOwnerOrAdmin(actor, owner);
        List<ApiToken> found = rows.find("owner = ?1 order by id desc", accounts.require(owner))
                .range(paging.offset(), paging.lastIndex())
                .list();
        return Page.of(found, paging).map(ApiToken::toToken);
    }

    /** Revokes a token, and those that were made with it. */
    public void revoke(Actor actor, long id) {
        ApiToken row = rows.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> Refusal.notFound("token", id));
        requireOwnerOrAdmin(actor, row.owner.name);
        if (row.revokedAt == null) {
            row.revokedAt = clock.instant();
            trail.append(AuditEntry.of(
                            actor.name(),
                            "token.revoked",
                            "Revoked the API token " + row.name + " of " + row.owner.name)
                    .about(id));
            rows.list("parentId", id).forEach(child -> revoke(actor, child.id));
        }
    }

    /** The owner of a token that may do everything. */
    public User authenticate(String secret) {
        return authenticate(secret, token -> {
            if (token.scope() != TokenScope.FULL) {
                throw Refusal.forbidden(
                        "This token is only for " + token.scope().purpose() + ".");
            }
        });
    }

    /** The owner of a token of any scope, unless the caller's check of that scope refuses. */
    public User authenticate(String secret, Consumer<Token> check) {
        ApiToken token = rows.find("from ApiToken t join fetch t.owner where t.secretHash = ?1", Hashes.sha256(secret))
                .firstResultOptional()
                .filter(row -> row.revokedAt == null && !row.owner.disabled)
                .filter(row -> row.expiresAt == null || row.expiresAt.isAfter(clock.instant()))
                .orElseThrow(Tokens::unknown);
        check.accept(token.toToken());
        return token.owner.toUser();
    }

    private static Refusal unknown() {
        return new Refusal(Refusal.Kind.UNAUTHENTICATED, "The token is wrong, expired or revoked.");
    }

    private static void requireOwnerOrAdmin(Actor actor, String owner) {
        if (!actor.name().equals(Names.normal(owner))) {
            actor.require("manage another user's tokens", Role.ADMIN);
        }
    }
}
