package io.lotwheel.sheets.source;

import java.util.Locale;

/**
 * One cell. Only a workbook has types other than text.
 *
 * @param text what the user sees, without the space around it
 * @param number the stored value: a share for a percentage, and hours for a time
 * @param unit what the number format shows beside the number, such as "kg", or empty
 * @param span the columns over which it is merged
 */
public record Cell(Type type, String text, double number, String unit, int span) {

    public Cell(Type type, String text, double number) {
        this(type, text, number, "", 1);
    }

    public static final Cell BLANK = new Cell(Type.TEXT, "", 0);

    /** What the file says that the cell is. */
    public enum Type {
        TEXT,
        NUMBER,
        PERCENT,
        TIME,
        DATE,
        ERROR,
        FORMULA_WITHOUT_VALUE
    }

    public static Cell of(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && invisible(text.charAt(start))) {
            start++;
        }
        while (end > start && invisible(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? BLANK : new Cell(Type.TEXT, text.substring(start, end), 0);
    }

    /** Spaces of any kind, the zero-width space, a stray byte-order mark, and the end-of-file mark of DOS. */
    private static boolean invisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF || c == 0x1A;
    }

    public boolean blank() {
        return text.isEmpty();
    }

    public boolean isText() {
        return type == Type.TEXT;
    }

    public String lowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }
}
