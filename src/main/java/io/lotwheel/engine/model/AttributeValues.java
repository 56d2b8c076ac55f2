package io.lotwheel.engine.model;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares the values of attributes as a planner does: "Milk, Nuts" is "nuts; milk", and a blank is "None". */
public final class AttributeValues {
    public static final String NONE = "None";

    /** A comma between digits is a decimal mark, as in "1,5 L". */
    private static final Pattern SEPARATOR = Pattern.compile(";|(?<!\\d),|,(?!\\d)");

    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");
    private static final Set<String> NOTHING = Set.of("", "none", "-", "–", "—");

    private AttributeValues() {}

    /** The single values in lower case and in order, or only "none". */
    public static List<String> of(String text) {
        List<String> values = SEPARATOR
                .splitAsStream(text)
                .map(AttributeValues::fold)
                .filter(value -> !NOTHING.contains(value))
                .distinct()
                .sorted()
                .toList();
        return values.isEmpty() ? List.of(fold(NONE)) : values;
    }

    /** The same for two texts that hold the same values. */
    public static String key(String text) {
        return String.join("; ", of(text));
    }

    static String fold(String text) {
        return SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
