package io.lotwheel.sheets;

import static java.util.stream.Collectors.joining;

import io.lotwheel.sheets.source.Row;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Pieces of the reader's messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 50;
    private static final int MOST_LISTED = 10;

    private Wording() {}

    static String quoted(String text) {
        return "\"" + shortened(text, LONGEST_QUOTE).replaceAll("\\p{Cc}", " ") + "\"";
    }

    /** At most this many characters, the last of them an ellipsis if some were cut. */
    public static String shortened(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, longest - (Character.isHighSurrogate(text.charAt(longest - 2)) ? 2 : 1)) + "…";
    }

    /** The first few items, and how many more there are. */
    public static String listed(Collection<?> items) {
        String first = items.stream().limit(MOST_LISTED).map(String::valueOf).collect(joining(", "));
        return items.size() > MOST_LISTED ? first + " and " + (items.size() - MOST_LISTED) + " more" : first;
    }

    /** A code without what spreadsheets and typists tend to change: leading zeros, letter case and what cannot be seen. */
    public static String loosely(String code) {
        int start = 0;
        while (start < code.length() && code.charAt(start) == '0') {
            start++;
        }
        return asSeen(code.substring(start)).toLowerCase(Locale.ROOT);
    }

    /** The same for texts that look the same: one kind of space, and accents composed in one way. */
    static String asSeen(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
    }

    static String rows(List<Row> rows) {
        return (rows.size() == 1 ? "row " : "rows ")
                + listed(rows.stream().map(Row::number).toList());
    }

    /** The name of a constant in options: "setup-time" for SETUP_TIME. */
    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
