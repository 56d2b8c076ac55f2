package io.lotwheel.access;

import io.lotwheel.kernel.Role;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
class UserAccount {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name;
    String displayName;

    @Nullable
    String email;

    @Nullable
    String passwordHash;

    boolean temporaryPassword;

    @Nullable
    String ssoSubject;

    @Nullable
    Instant relinkUntil;

    List<String> roles;

    @Nullable
    List<Long> lineIds;

    boolean disabled;
    boolean demo;
    Instant createdAt;

    @Version
    int version;

    UserAccount() {}

    UserAccount(String name, Profile profile, Instant createdAt) {
        this.name = Names.userName(name);
        this.createdAt = createdAt;
        apply(profile);
    }

    final void apply(Profile profile) {
        displayName = profile.displayName();
        email = profile.email();
        roles = profile.roles().stream().sorted().map(Role::id).toList();
        lineIds = profile.lineIds() == null
                ? null
                : profile.lineIds().stream().sorted().toList();
        disabled = profile.disabled();
    }

    User toUser() {
        List<Role> held = Arrays.stream(Role.values())
                .filter(role -> roles.contains(role.id()))
                .toList();
        return new User(
                id,
                name,
                displayName,
                email,
                held,
                lineIds == null ? null : List.copyOf(lineIds),
                disabled,
                ssoSubject != null,
                temporaryPassword,
                createdAt,
                version,
                relinkUntil);
    }
}
