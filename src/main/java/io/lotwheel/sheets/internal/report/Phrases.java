package io.lotwheel.sheets.internal.report;

import static java.util.stream.Collectors.joining;

import io.lotwheel.sheets.source.Row;
import java.util.Collection;
import java.util.List;

/** Pieces of messages. */
public final class Phrases {

    private static final int LONGEST_QUOTE = 50;
    private static final int MOST_LISTED = 10;

    private Phrases() {}

    public static String quoted(String text) {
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

    public static String rows(List<Row> rows) {
        return (rows.size() == 1 ? "row " : "rows ")
                + listed(rows.stream().map(Row::number).toList());
    }
}
