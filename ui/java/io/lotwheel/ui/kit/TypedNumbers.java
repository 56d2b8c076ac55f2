package io.lotwheel.ui.kit;

import io.lotwheel.kernel.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number that someone typed, with a decimal comma or a decimal point, and never guesses between the two. */
public final class TypedNumbers {
    private static final Pattern PLAIN = Pattern.compile("\\d+([.,]\\d*)?|[.,]\\d+");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d*)?");
    private static final int LONGEST = 60;

    private TypedNumbers() {}

    /** Refuses a text that is no number, or could be read in two ways. */
    public static double parse(String typed, Locale locale) {
        String text = typed.replaceAll("\\h", " ").strip().replace('’', '\'').replace('−', '-');
        boolean negative = text.startsWith("-");
        double value = Double.parseDouble(withDecimalPoint(negative ? text.substring(1) : text, locale));
        return negative && value != 0 ? -value : value;
    }

    /** The text that {@link #parse} reads as this value, to seven digits or three decimals, whichever is finer. */
    public static String write(double value, Locale locale) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(7));
        return (rounded.scale() < 3 ? BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP) : rounded)
                .stripTrailingZeros()
                .toPlainString()
                .replace('.', decimalMark(locale));
    }

    private static String withDecimalPoint(String text, Locale locale) {
        char mark = decimalMark(locale);
        String example = "Write a number such as 13" + mark + "75.";
        if (text.length() > LONGEST) {
            throw Refusal.badInput("This is too long for a number. " + example);
        }
        Matcher grouped = GROUPED.matcher(text);
        if (PLAIN.matcher(text).matches()) {
            if (grouped.matches() && text.indexOf(mark) < 0) {
                throw Refusal.badInput("\"" + text + "\" can be read in two ways. Write " + text.replaceAll("[.,]", "")
                        + " or " + write(Double.parseDouble(text.replace(',', '.')), locale) + ".");
            }
            return text.replace(',', '.');
        }
        if (grouped.matches()) {
            return text.replace(grouped.group(1), "").replace(',', '.');
        }
        throw Refusal.badInput("\"" + text + "\" is not a number. " + example);
    }

    private static char decimalMark(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
    }
}
