package io.lotwheel.sheets.internal.values;

import io.lotwheel.kernel.Coded;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number. Either may also group thousands by spaces or apostrophes. */
public enum DecimalMark implements Coded {
    POINT("\\.", ","),
    COMMA(",", "\\.");

    private final Pattern plain;
    private final Pattern grouped;

    DecimalMark(String mark, String thousands) {
        plain = Pattern.compile("(\\d*)(?:" + mark + "(\\d*))?([eE][+-]?\\d{1,3})?");
        String inThrees = "[1-9]\\d{0,2}(?:(?:" + thousands + "\\d{3})+|(?: \\d{3})+|(?:'\\d{3})+)";
        String inLakhs = "[1-9]\\d?(?:" + thousands + "\\d{2})+" + thousands + "\\d{3}";
        grouped = Pattern.compile(
                "(" + inThrees + (mark.equals(",") ? "" : "|" + inLakhs) + ")(?:" + mark + "(\\d*))?()");
    }

    /** The value of these digits when written this way, or NaN if they cannot be. */
    double read(String digits) {
        Matcher number = plain.matcher(digits);
        if (!number.matches() && !number.usePattern(grouped).matches()) {
            return Double.NaN;
        }
        String whole = number.group(1).replaceAll("\\D", "");
        return Double.parseDouble(
                "0" + whole + "." + Objects.toString(number.group(2), "") + Objects.toString(number.group(3), ""));
    }
}
