package io.lotwheel.sheets;

import io.lotwheel.sheets.source.Cell;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A figure as it is written in a text cell, before the decimal mark is known: "-1.234,50 €", "90 min", "95%".
 *
 * @param digits with their separators and exponent
 */
record Written(boolean negative, String digits, UnitWords words) {
    private static final Pattern FIGURE = Pattern.compile(
            "([+-]?) ?([^\\d+-]*?) ?([+-]?)([.,]?\\d(?:[\\d.,]|[ '](?=\\d))*+(?:[eE][+-]?\\d++)?)(\\D*)");
    private static final Pattern WORDS = Pattern.compile("[\\p{L}\\p{Sc}%/. ]*");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?( ?h(?:rs?)?)?");
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(\\d{1,4}) ?h(?:rs?|ours?)? ?([0-5]?\\d)() ?(m|mins?|minutes|)");
    private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc} *-|- *\\p{Sc}");
    private static final UnitWords NO_WORDS = new UnitWords(List.of());
    private static final int LONGEST = 400;

    /**
     * A time such as 1:30, 1:30:00 or 1h 30m.
     *
     * @param certain false for 1:30, which could also be minutes and seconds
     */
    record ClockTime(double hours, boolean certain) {}

    static Optional<Written> parse(String cell) {
        String text = cell.length() > LONGEST ? "" : tidy(cell);
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        }
        text = ACCOUNTING_ZERO.matcher(text).matches()
                ? text.replace('-', '0')
                : text.replace(",-", ",").replace(".-", ".");
        Matcher figure = FIGURE.matcher(text);
        if (!figure.matches() || (!figure.group(1).isEmpty() && !figure.group(3).isEmpty())) {
            return Optional.empty();
        }
        String before = figure.group(2);
        String around = (before + " " + figure.group(5)).strip();
        UnitWords words = around.isEmpty() ? NO_WORDS : new UnitWords(Vocabulary.words(around));
        boolean onlyCurrencyBefore = before.isEmpty()
                || new UnitWords(Vocabulary.words(before)).currency().isPresent();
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

    static Optional<ClockTime> clockTime(String cell) {
        String text = tidy(cell).toLowerCase(Locale.ROOT);
        Matcher time = CLOCK.matcher(text);
        if (!time.matches() && !time.usePattern(HOURS_AND_MINUTES).matches()) {
            return Optional.empty();
        }
        String seconds = Objects.toString(time.group(3), "");
        double minutes = Integer.parseInt(time.group(1)) * 60.0
                + Integer.parseInt(time.group(2))
                + Integer.parseInt("0" + seconds) / 60.0;
        return Optional.of(new ClockTime(minutes / 60, !seconds.isEmpty() || time.group(4) != null));
    }

    /** Whether the cell holds a figure of any kind. */
    static boolean isFigure(Cell cell) {
        return !cell.isText()
                || parse(cell.text()).isPresent()
                || clockTime(cell.text()).isPresent();
    }

    /** One kind of space, minus and apostrophe, and the full-width forms as ASCII. */
    private static String tidy(String text) {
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
    double value(DecimalMark mark) {
        return negative ? 0 - mark.read(digits) : mark.read(digits);
    }
}
