package io.lotwheel.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The check for a list in a request, which JSON lets a caller leave out or fill with nulls. */
public final class RequiredList {
    private RequiredList() {}

    public static <T> List<T> of(String name, @Nullable List<@Nullable T> values) {
        List<T> items = new ArrayList<>();
        for (T value : Required.field(name, values)) {
            items.add(Required.field(name + "[" + items.size() + "]", value));
        }
        return items;
    }
}
