package io.lotwheel.kernel;

import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.annotation.EnumNaming;
import java.util.Locale;

/** An enum whose constants have a name on the outside: lower case, with hyphens. */
@EnumNaming(EnumNamingStrategies.KebabCaseStrategy.class)
public interface Coded {
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
