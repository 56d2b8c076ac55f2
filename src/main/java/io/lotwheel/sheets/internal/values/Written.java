package io.lotwheel.sheets.internal.values;

import io.lotwheel.sheets.source.Cell;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A figure as it is written in a text cell, before the decimal mark is known: "-1.234,50 €", "90 min", "95%".
 *
 * @param digits with their separators and exponent
 */
public record Written(boolean negative, String digits, UnitWords words) {
    private static final Pattern FIGURE = Pattern.compile(
            "([+-]?) ?([^\\d+-]*?) ?([+-]?)([.,]?\\d(?:[\\d.,]|[ '](?=\\d))*+(?:[eE][+-]?\\d++)?)(\\D*)");
    private static final Pattern WORDS = Pattern.compile("[\\p{L}\\p{Sc}%/. ]*");
    private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc} *-|- *\\p{Sc}");

    private static final Pattern TRAILING_MINUS = Pattern.compile("\\d[\\d.,' ]*+-");
    private static final int LONGEST = 400;

    public static Optional<Written> parse(String cell) {
        String text = cell.length() > LONGEST ? "" : tidy(cell);
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        }
        text = ACCOUNTING_ZERO.matcher(text).matches()
                ? text.replace('-', '0')
                : text.replace(",-", ",").replace(".-", ".");
        if (TRAILING_MINUS.matcher(text).matches()) {
            text = "-" + text.substring(0, text.length() - 1).strip();
        }
        Matcher figure = FIGURE.matcher(text);
        if (!figure.matches() || (!figure.group(1).isEmpty() && !figure.group(3).isEmpty())) {
            return Optional.empty();
        }
        String before = figure.group(2);
        String around = (before + " " + figure.group(5)).strip();
        UnitWords words = UnitWords.of(around);
        boolean onlyCurrencyBefore =
                before.isEmpty() || UnitWords.of(before).currency().isPresent();
        boolean markOrFullStop = !before.isEmpty()
                && figure.group(4).startsWith(".")
                && Character.isLetter(before.charAt(before.length() - 1));
        if (!words.understood()
                || !onlyCurrencyBefore
                || markOrFullStop
                || !WORDS.matcher(around).matches()) {
            return Optional.empty();
        }
        return Optional.of(new Written((figure.group(1) + figure.group(3)).equals("-"), figure.group(4), words));
    }

    /** Whether the cell holds a figure of any kind. */
    public static boolean isFigure(Cell cell) {
        return !cell.isText()
                || parse(cell.text()).isPresent()
                || Durations.parse(cell.text()).isPresent();
    }

    /** One kind of space, minus and apostrophe, and the full-width forms as ASCII. */
    static String tidy(String text) {
        var tidy = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '−', '–' -> tidy.append('-');
                case '’' -> tidy.append('\'');
                default -> tidy.append(Character.isSpaceChar(c) ? ' ' : narrow(c));
            }
        }
        return tidy.toString();
    }

    private static char narrow(char c) {
        return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }

    /** NaN if the digits cannot be written with this mark. */
    public double value(DecimalMark mark) {
        return negative ? 0 - mark.read(digits) : mark.read(digits);
    }
}
