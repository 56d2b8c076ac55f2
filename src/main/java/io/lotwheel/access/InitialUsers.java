package io.lotwheel.access;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The users whom no admin creates: the first admin and those of the demo. */
@ApplicationScoped
@Transactional
public class InitialUsers {
    public static final String ADMIN = "admin";
    public static final Map<String, Profile> DEMO = Map.of(
            "scheduler",
            Profile.of("Scheduler", Role.SCHEDULER),
            "manager",
            Profile.of("Manager", Role.MANAGER),
            "manager2",
            Profile.of("Second manager", Role.MANAGER),
            "lead",
            Profile.of("Team lead", Role.SCHEDULER, Role.MANAGER),
            "auditor",
            Profile.of("Auditor", Role.AUDITOR),
            "operator",
            Profile.of("Operator", Role.OPERATOR),
            ADMIN,
            Profile.of("Admin", Role.ADMIN));

    private final Accounts accounts;
    private final Passwords passwords;
    private final Clock clock;

    InitialUsers(Accounts accounts, Passwords passwords, Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.clock = clock;
    }

    /** Creates users who share a password. */
    public void create(Map<String, Profile> profiles, String password) {
        String hash = PasswordHashes.of(password);
        new TreeMap<>(profiles).forEach((name, profile) -> add(name, profile, hash));
    }

    /**
     * Creates the first admin if there is no user yet, and says whether it did.
     *
     * @param temporary asked for a temporary password where the operator has chosen none
     */
    public boolean createFirstAdmin(Optional<String> chosen, Supplier<String> temporary) {
        accounts.lockChanges();
        if (accounts.count() > 0) {
            return false;
        }
        chosen.ifPresent(password -> Passwords.requireStrong(ADMIN, password));
        UserAccount admin = add(ADMIN, Profile.of("Admin", Role.ADMIN), PasswordHashes.of(chosen.orElseGet(temporary)));
        admin.temporaryPassword = chosen.isEmpty();
        return true;
    }

    /** Makes sure that the demo's users exist with this password. A real installation is never opened this way. */
    public void createDemoUsers(String password) {
        accounts.lockChanges();
        if (accounts.count() == 0) {
            create(DEMO, password);
            accounts.listAll().forEach(account -> account.demo = true);
        } else if (!isDemo()) {
            throw Refusal.conflict(
                    "This database holds a real installation. Give the demo a folder of its own with --data.");
        }
        for (UserAccount account : accounts.list("demo order by name")) {
            if (!PasswordHashes.matches(password, account.passwordHash)) {
                passwords.reset(AuditEntry.SYSTEM, account, password);
                account.temporaryPassword = false;
            }
        }
    }

    public boolean isDemo() {
        return accounts.count("demo", true) > 0;
    }

    private UserAccount add(String name, Profile profile, String hash) {
        UserAccount account = new UserAccount(name, profile, clock.instant());
        account.passwordHash = hash;
        accounts.add(AuditEntry.SYSTEM, account);
        return account;
    }
}
