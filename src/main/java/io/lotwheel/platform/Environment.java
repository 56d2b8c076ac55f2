package io.lotwheel.platform;

import java.util.Arrays;
import java.util.Optional;

/** Environment variables, read as they are: Quarkus would expand a "${" in a password. */
public final class Environment {
    private Environment() {}

    /** The first of these variables that is set and not empty. */
    public static Optional<String> get(String... names) {
        return Arrays.stream(names)
                .map(System::getenv)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst();
    }
}
