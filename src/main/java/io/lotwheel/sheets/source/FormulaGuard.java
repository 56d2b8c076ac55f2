package io.lotwheel.sheets.source;

import java.util.regex.Pattern;

/**
 * Keeps text in a CSV file from acting as a formula, by an apostrophe that reading takes away again. Text after a
 * semicolon, tab or line break is guarded too, since a spreadsheet set to another separator starts a cell there.
 */
public final class FormulaGuard {
    private static final String CELL_START = "(^|[;\\t\\r\\n])";
    private static final String FORMULA_AHEAD = "(?=['\" \\t\\r\\n]{0,99}+[=+\\-@＝＋－＠])";
    private static final Pattern UNGUARDED = Pattern.compile(CELL_START + FORMULA_AHEAD);
    private static final Pattern GUARDED = Pattern.compile(CELL_START + "'" + FORMULA_AHEAD);

    private FormulaGuard() {}

    public static String guard(String text) {
        return UNGUARDED.matcher(text).replaceAll("$1'");
    }

    /** The text as it was before {@link #guard}, or out of the {@code ="0017"} by which other programs keep zeros. */
    static String unguard(String text) {
        if (text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
            return text.substring(2, text.length() - 1);
        }
        return text.indexOf('\'') < 0 ? text : GUARDED.matcher(text).replaceAll("$1");
    }
}
