package io.lotwheel.access.internal;

import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Optional;

/** The provider's groups that give the operator role. The released settings cannot gain a method. */
@ConfigMapping(prefix = "lotwheel.oidc")
public interface OidcOperators {
    Optional<List<String>> operatorGroups();
}
