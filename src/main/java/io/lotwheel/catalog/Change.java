package io.lotwheel.catalog;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Coded;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How one product, changeover or setting differs between two states of master data.
 *
 * @param item the product's code, "A → B" for a changeover, and empty for a setting
 * @param fields those that differ; for an added or removed item, all that have a value
 * @param label the item with the names of its products
 */
public record Change(Kind kind, Section section, String item, List<Field> fields, String label) {
    public enum Kind implements Coded {
        ADDED,
        CHANGED,
        REMOVED
    }

    /**
     * A figure in the unit in which the line's people state it.
     *
     * @param label as in "demand (per month)"
     */
    public record Entered(
            String label, @Nullable Double before, @Nullable Double after) {}

    /** One value, which is a Double, a String, a Boolean, a calendar's list, or null where it is not set. */
    public record Field(
            String name,
            @Nullable Object before,
            @Nullable Object after,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Entered entered) {
        static final String ATTRIBUTE = "attribute:";

        private static final Map<String, String> LABELS = Map.of(
                "setupDays",
                "setup time in days",
                "minLot",
                "smallest lot",
                "maxLot",
                "largest lot",
                "maxIntervalDays",
                "longest interval in days",
                "zone",
                "time zone",
                "oee",
                "OEE",
                "yieldShare",
                "yield",
                "maxStock",
                "largest stock",
                "fillRate",
                "fill-rate target",
                "makeToOrder",
                "made to order");

        public Field(String name, @Nullable Object before, @Nullable Object after) {
            this(name, before, after, null);
        }

        /** This value as the line's people state it. */
        public Field asEntered() {
            return entered == null ? this : new Field(entered.label(), entered.before(), entered.after());
        }

        /** The name in words, as in "demand per day". */
        public String label() {
            return name.startsWith(ATTRIBUTE)
                    ? name.substring(ATTRIBUTE.length())
                    : LABELS.getOrDefault(
                            name, name.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT));
        }

        public String describe() {
            Field shown = asEntered();
            return shown.label() + " " + text(shown.before) + " → " + text(shown.after);
        }

        public static String text(@Nullable Object value) {
            if (value instanceof Double number) {
                return Figures.plain(number);
            }
            if (value instanceof Boolean flag) {
                return flag ? "yes" : "no";
            }
            if (value instanceof List<?> entries && !entries.isEmpty()) {
                return entries.stream().map(Field::text).collect(Collectors.joining(", "));
            }
            if (value instanceof Map<?, ?> entry) {
                return entry.values().stream()
                        .map(Field::text)
                        .collect(Collectors.joining(" "))
                        .strip();
            }
            return value instanceof String words ? words : "none";
        }
    }

    public Change {
        fields = List.copyOf(fields);
    }

    public Change(Kind kind, Section section, String item, List<Field> fields) {
        this(kind, section, item, fields, item);
    }

    /** The item in words, as in "Product P1". */
    public String title() {
        return section.title(label);
    }

    /** As in "Product P1: demand per day 400 → 450" or "Product P2 added". */
    public String describe() {
        return kind == Kind.CHANGED
                ? title() + ": " + fields.stream().map(Field::describe).collect(Collectors.joining(", "))
                : title() + " " + kind.id();
    }
}
