package io.lotwheel.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** The OpenID Connect provider. Single sign-on is off until it has an issuer. */
@ConfigMapping(prefix = "lotwheel.oidc")
public interface OidcSettings {
    Optional<String> issuer();

    @WithDefault("lotwheel")
    String clientId();

    Optional<String> clientSecret();

    @WithDefault("openid profile email")
    String scopes();

    @WithDefault("preferred_username")
    String nameClaim();

    @WithDefault("groups")
    String groupsClaim();

    Optional<List<String>> schedulerGroups();

    Optional<List<String>> managerGroups();

    Optional<List<String>> auditorGroups();

    Optional<List<String>> adminGroups();
}
