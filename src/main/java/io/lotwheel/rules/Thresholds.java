package io.lotwheel.rules;

import io.lotwheel.kernel.Refusal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Threshold}, by its id. It reaches the rules as a fact. */
public record Thresholds(Map<String, Double> values) {
    public static final Thresholds STANDARD = new Thresholds(Map.of());

    /** A threshold that is left out takes its standard value, so versions stored before it existed still open. */
    public Thresholds {
        Map<String, Double> given = values;
        given.forEach((id, value) -> Threshold.of(id).check(value));
        Map<String, Double> all = new LinkedHashMap<>();
        for (Threshold threshold : Threshold.values()) {
            all.put(threshold.id(), given.getOrDefault(threshold.id(), threshold.standard()));
        }
        values = Collections.unmodifiableMap(all);
    }

    public double value(Threshold threshold) {
        return values.getOrDefault(threshold.id(), threshold.standard());
    }

    /** The value as it is written in a reason. */
    public String text(Threshold threshold) {
        return threshold.format(value(threshold));
    }

    public Thresholds with(Map<String, ? extends @Nullable Double> changes) {
        Map<String, Double> changed = new LinkedHashMap<>(values);
        changes.forEach((id, value) -> {
            if (value == null) {
                throw Refusal.badInput(Threshold.of(id).label() + " (" + id + ") needs a number.");
            }
            changed.put(id, value);
        });
        return new Thresholds(changed);
    }

    /** What differs from the earlier values, in words. */
    public List<String> changesSince(Thresholds earlier) {
        return Arrays.stream(Threshold.values())
                .filter(threshold -> value(threshold) != earlier.value(threshold))
                .map(threshold -> threshold.label() + ": " + earlier.text(threshold) + " → " + text(threshold))
                .toList();
    }
}
