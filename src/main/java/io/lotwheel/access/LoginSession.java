package io.lotwheel.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
class LoginSession {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    @ManyToOne
    UserAccount owner;

    String secretHash;
    String source;
    Instant expiresAt;

    @Nullable
    Instant confirmedAt;

    LoginSession() {}

    LoginSession(UserAccount owner, String secretHash, String source, Instant expiresAt) {
        this.owner = owner;
        this.secretHash = secretHash;
        this.source = source;
        this.expiresAt = expiresAt;
    }
}
