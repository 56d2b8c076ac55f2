package io.lotwheel.access;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.kernel.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Map;
import java.util.TreeMap;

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
            ADMIN,
            Profile.of("Admin", Role.ADMIN));

    private final Accounts accounts;
    private final Clock clock;

    InitialUsers(Accounts accounts, Clock clock) {
        this.accounts = accounts;
        this.clock = clock;
    }

    /** Creates users who share a password. */
    public void create(Map<String, Profile> profiles, String password) {
        String hash = PasswordHashes.of(password);
        new TreeMap<>(profiles).forEach((name, profile) -> {
            UserAccount account = new UserAccount(name, profile, clock.instant());
            account.passwordHash = hash;
            accounts.add(AuditEntry.SYSTEM, account);
        });
    }
}
