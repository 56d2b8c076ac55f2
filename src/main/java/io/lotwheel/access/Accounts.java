package io.lotwheel.access;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.signals.Signals;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Stores accounts, and audits and announces each change. It checks no permission. */
@ApplicationScoped
class Accounts implements PanacheRepository<UserAccount> {
    private final AuditTrail trail;
    private final Signals signals;

    Accounts(AuditTrail trail, Signals signals) {
        this.trail = trail;
        this.signals = signals;
    }

    Optional<UserAccount> named(String name) {
        return Names.isUserName(name) ? find("name", Names.normal(name)).firstResultOptional() : Optional.empty();
    }

    UserAccount require(String name) {
        return named(name).orElseThrow(() -> Refusal.notFound("user", name));
    }

    List<UserAccount> enabledWith(Role role) {
        return list("not disabled order by name").stream()
                .filter(account -> account.roles.contains(role.id()))
                .toList();
    }

    /** Lets one change of accounts run at a time, so that two admins cannot remove each other. */
    void lockChanges() {
        lock("accounts");
    }

    /** Waits for a lock that holds on every node until the transaction ends. */
    void lock(String key) {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(1, hashtext(?1))")
                .setParameter(1, key)
                .getSingleResult();
    }

    User add(String actor, UserAccount account) {
        if (named(account.name).isPresent()) {
            throw Refusal.conflict("There is already a user " + account.name + ".");
        }
        persist(account);
        User user = account.toUser();
        trail.append(AuditEntry.of(actor, "user.created", "Created the user " + user.name())
                .about(user.id())
                .changing(null, user.profile()));
        return user;
    }

    User change(String actor, UserAccount account, Profile after) {
        Profile before = account.toUser().profile();
        if (!before.equals(after)) {
            account.apply(after);
            flush();
            String verb = before.disabled() == after.disabled() ? "Changed" : after.disabled() ? "Disabled" : "Enabled";
            trail.append(
                    AuditEntry.of(actor, "user." + verb.toLowerCase(Locale.ROOT), verb + " the user " + account.name)
                            .about(account.id)
                            .changing(before, after));
            signals.publish(Users.ACCESS_CHANGED, account.name);
        }
        return account.toUser();
    }
}
