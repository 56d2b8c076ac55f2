package io.lotwheel.sheets;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a column stands for. In options it is written "demand:per-week", "product" or "ignore".
 *
 * @param field null for a column that is not read
 * @param unit null for text, and where the cells or the user have yet to say
 */
public record Mapping(@Nullable Field field, @Nullable Unit unit) {
    public static final Mapping IGNORE = new Mapping(null, null);
    private static final String IGNORE_ID = "ignore";

    static Mapping parse(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).replace('_', '-').split(":", 2);
        if (parts[0].equals(IGNORE_ID)) {
            return IGNORE;
        }
        Field field = ReadOption.oneOf("field", parts[0], List.of(Field.values()), Field::id);
        if (parts.length == 1) {
            return new Mapping(field, null);
        }
        return new Mapping(field, ReadOption.oneOf("unit of the " + field.label(), parts[1], field.units(), Unit::id));
    }

    public String id() {
        return field == null ? IGNORE_ID : field.id() + (unit == null ? "" : ":" + unit.id());
    }
}
