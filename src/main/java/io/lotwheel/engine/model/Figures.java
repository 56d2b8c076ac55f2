package io.lotwheel.engine.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as they are written in messages. */
public final class Figures {
    private static final MathContext SIGNIFICANT_DIGITS = new MathContext(6);
    private static final MathContext RELIABLE_DIGITS = new MathContext(14);

    private Figures() {}

    /** At most six significant digits, with no exponent and no trailing zeros. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return new BigDecimal(value, SIGNIFICANT_DIGITS).stripTrailingZeros().toPlainString();
    }

    /** Drops the last digits, in which a figure that was multiplied and divided again differs from the one entered. */
    public static double asEntered(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, RELIABLE_DIGITS).doubleValue() : value;
    }

    /** Two decimals, as for money and days. */
    public static String fixed(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** A share as a percentage with one decimal: 0.0142 is "1.4%". */
    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
