package io.lotwheel.api;

import io.lotwheel.kernel.Refusal;
import org.jspecify.annotations.Nullable;

/** Checks for the parts of a request that JSON lets a caller leave out. */
public final class Required {
    private Required() {}

    public static <T> T body(@Nullable T body) {
        if (body == null) {
            throw Refusal.badInput("This request needs a JSON body.");
        }
        return body;
    }

    public static <T> T field(String name, @Nullable T value) {
        if (value == null) {
            throw Refusal.badInput("The field " + name + " is missing.");
        }
        return value;
    }
}
