package io.lotwheel.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

@Entity
class LoginFailure {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String nameHash;
    String source;
    Instant failedAt;

    LoginFailure() {}

    LoginFailure(String nameHash, String source, Instant failedAt) {
        this.nameHash = nameHash;
        this.source = source;
        this.failedAt = failedAt;
    }
}
