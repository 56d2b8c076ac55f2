package io.lotwheel.access;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Users as an admin manages them, and as other features look them up. */
@ApplicationScoped
@Transactional
public class Users {
    /** The topic of the signal, carrying a user's name, that their roles, lines or sessions have changed. */
    public static final String ACCESS_CHANGED = "access";

    private static final String MANAGE = "manage users";
    private static final Duration RELINK_WITHIN = Duration.ofDays(14);

    /** A user with the temporary password that is shown this once. */
    public record Invitation(User user, String temporaryPassword) {}

    private final Accounts accounts;
    private final Passwords passwords;
    private final Sessions sessions;
    private final CurrentActor current;
    private final AuditTrail trail;
    private final Clock clock;

    Users(
            Accounts accounts,
            Passwords passwords,
            Sessions sessions,
            CurrentActor current,
            AuditTrail trail,
            Clock clock) {
        this.current = current;
        this.trail = trail;
        this.accounts = accounts;
        this.passwords = passwords;
        this.sessions = sessions;
        this.clock = clock;
    }

    /** For a feature's own use, such as addressing mail; it checks no permission. */
    public Optional<User> find(String name) {
        return accounts.named(name).map(UserAccount::toUser);
    }

    /** The enabled users who have a role and may see a line; it checks no permission. */
    public List<User> withRole(Role role, long lineId) {
        return accounts.enabledWith(role).stream()
                .map(UserAccount::toUser)
                .filter(user -> user.actor().sees(lineId))
                .toList();
    }

    public Page<User> list(Actor actor, Paging paging) {
        actor.require("see the users", Role.ADMIN, Role.AUDITOR);
        List<UserAccount> rows = accounts.find("order by name")
                .range(paging.offset(), paging.lastIndex())
                .list();
        return Page.of(rows, paging).map(UserAccount::toUser);
    }

    public User get(Actor actor, String name) {
        actor.require("see the users", Role.ADMIN, Role.AUDITOR);
        return accounts.require(name).toUser();
    }

    public User get(Actor actor, long id) {
        actor.require("see the users", Role.ADMIN, Role.AUDITOR);
        return accounts.findByIdOptional(id)
                .orElseThrow(() -> Refusal.notFound("user", id))
                .toUser();
    }

    public Invitation create(Actor actor, String name, Profile profile) {
        actor.require(MANAGE, Role.ADMIN);
        requireRole(profile);
        UserAccount account = new UserAccount(name, profile, clock.instant());
        String password = Secrets.password();
        account.passwordHash = PasswordHashes.of(password);
        account.temporaryPassword = true;
        accounts.lockChanges();
        return new Invitation(accounts.add(actor.name(), account), password);
    }

    /** Changes a user who still stands at {@code version}. */
    public User update(Actor actor, String name, int version, Profile profile) {
        actor.require(MANAGE, Role.ADMIN);
        accounts.lockChanges();
        UserAccount account = accounts.require(name);
        if (account.version != version) {
            throw Refusal.conflict("The user " + account.name + " has changed since you opened it. Open it again.");
        }
        if (account.ssoSubject == null) {
            requireRole(profile);
        } else if (!profile.roles().equals(account.toUser().profile().roles())) {
            throw Refusal.badInput("The roles of " + account.name + " come from their groups at the sign-on provider.");
        }
        if ((profile.disabled() || !profile.roles().contains(Role.ADMIN))
                && accounts.enabledWith(Role.ADMIN).equals(List.of(account))) {
            throw Refusal.conflict(account.name + " is the last admin. Make someone else an admin first.");
        }
        if (profile.disabled()) {
            sessions.endAll(account);
        }
        return accounts.change(actor.name(), account, profile);
    }

    /** Gives a user a temporary password, and logs them out everywhere. */
    public Invitation resetPassword(Actor actor, String name) {
        actor.require(MANAGE, Role.ADMIN);
        UserAccount account = accounts.require(name);
        if (account.name.equals(actor.name()) && current.token().isPresent()) {
            throw Refusal.forbidden("A token cannot reset its owner's password, which would outlast it.");
        }
        String password = Secrets.password();
        passwords.reset(actor.name(), account, password);
        return new Invitation(account.toUser(), password);
    }

    /** Lets the next single sign-on under this name take the account over, although its subject or issuer is new. */
    public User allowRelink(Actor actor, String name, @Nullable String reason) {
        actor.require(MANAGE, Role.ADMIN);
        accounts.lockChanges();
        UserAccount account = accounts.require(name);
        if (account.ssoSubject == null) {
            throw Refusal.conflict(account.name + " logs in with a password, so there is no link to renew.");
        }
        return allowRelink(actor, account, reason);
    }

    /** The same for every enabled user of single sign-on, as after registering Lotwheel anew at the provider. */
    public List<User> allowRelinkOfAll(Actor actor, @Nullable String reason) {
        actor.require(MANAGE, Role.ADMIN);
        accounts.lockChanges();
        return accounts.list("ssoSubject is not null and not disabled order by name").stream()
                .map(account -> allowRelink(actor, account, reason))
                .toList();
    }

    private User allowRelink(Actor actor, UserAccount account, @Nullable String reason) {
        String why = Texts.required("The reason", reason, Texts.MAX_REMARK);
        account.relinkUntil = clock.instant().plus(RELINK_WITHIN);
        accounts.flush();
        trail.append(AuditEntry.of(
                        actor.name(),
                        "user.relink-allowed",
                        "Allowed " + account.name + " to link a new company account, until "
                                + account.relinkUntil.truncatedTo(ChronoUnit.SECONDS))
                .about(account.id)
                .because(why));
        return account.toUser();
    }

    public User cancelRelink(Actor actor, String name) {
        actor.require(MANAGE, Role.ADMIN);
        accounts.lockChanges();
        UserAccount account = accounts.require(name);
        if (account.relinkUntil != null) {
            account.relinkUntil = null;
            accounts.flush();
            trail.append(AuditEntry.of(
                            actor.name(),
                            "user.relink-cancelled",
                            "No longer allowed " + account.name + " to link a new company account")
                    .about(account.id));
        }
        return account.toUser();
    }

    private static void requireRole(Profile profile) {
        if (profile.roles().isEmpty()) {
            throw Refusal.badInput("Give the user at least one role. To shut a user out, disable them.");
        }
    }
}
