package io.lotwheel.platform;

import io.lotwheel.platform.database.DatabaseLogin;
import io.quarkus.arc.Unremovable;
import io.quarkus.credentials.CredentialsProvider;
import jakarta.inject.Singleton;
import java.util.Map;

/** Hands the database's login to the pool without making the password a setting or a system property. */
@Singleton
@Unremovable
class DatabaseCredentials implements CredentialsProvider {
    private static volatile Map<String, String> credentials = Map.of();

    /** The settings with which Quarkus uses this database. */
    static Map<String, String> settingsFor(DatabaseLogin login) {
        credentials = login.user().isEmpty()
                ? Map.of(PASSWORD_PROPERTY_NAME, login.password())
                : Map.of(USER_PROPERTY_NAME, login.user(), PASSWORD_PROPERTY_NAME, login.password());
        return Map.of(
                "quarkus.datasource.jdbc.url", login.url(), "quarkus.datasource.credentials-provider", "lotwheel");
    }

    @Override
    public Map<String, String> getCredentials(String provider) {
        return credentials;
    }
}
