package io.lotwheel.access;

import io.lotwheel.access.internal.TokenScope;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
class ApiToken {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    @ManyToOne
    UserAccount owner;

    String name;
    String secretHash;
    Instant createdAt;

    @Nullable
    Instant expiresAt;

    @Nullable
    Instant revokedAt;

    @Enumerated(EnumType.STRING)
    TokenScope scope = TokenScope.FULL;

    @Nullable
    Long lineId;

    @Nullable
    Long parentId;

    ApiToken() {}

    ApiToken(UserAccount owner, String name, String secretHash, Instant createdAt) {
        this.owner = owner;
        this.name = name;
        this.secretHash = secretHash;
        this.createdAt = createdAt;
    }

    Tokens.Token toToken() {
        return new Tokens.Token(id, owner.name, name, createdAt, expiresAt, revokedAt, scope, lineId);
    }
}
