package io.lotwheel.api;

import io.lotwheel.kernel.Refusal;
import java.util.ArrayList;
import java.util.List;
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

    /** A list that is there and holds no null. */
    public static <T> List<T> list(String name, @Nullable List<@Nullable T> values) {
        List<T> items = new ArrayList<>();
        for (T value : field(name, values)) {
            items.add(field(name + "[" + items.size() + "]", value));
        }
        return items;
    }

    public static <T> T field(String name, @Nullable T value) {
        if (value == null) {
            throw Refusal.badInput("The field " + name + " is missing.");
        }
        return value;
    }
}
