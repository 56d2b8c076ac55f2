package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Words;
import java.util.Collection;
import java.util.Locale;

/** Pieces of the reader's messages. */
public final class Wording {

    private Wording() {}

    /** At most this many characters, the last of them an ellipsis if some were cut. */
    public static String shortened(String text, int longest) {
        return Phrases.shortened(text, longest);
    }

    /** The first few items, and how many more there are. */
    public static String listed(Collection<?> items) {
        return Phrases.listed(items);
    }

    /** A code without what spreadsheets and typists tend to change: leading zeros, letter case and what cannot be seen. */
    public static String loosely(String code) {
        int start = 0;
        while (start < code.length() && code.charAt(start) == '0') {
            start++;
        }
        return Words.asSeen(code.substring(start)).toLowerCase(Locale.ROOT);
    }

    /** The name of a constant in options: "setup-time" for SETUP_TIME. */
    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
