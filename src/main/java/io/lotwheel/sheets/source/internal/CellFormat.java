package io.lotwheel.sheets.source.internal;

import io.lotwheel.sheets.source.Cell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a workbook's number format says about a stored number: that it is a percentage, a time, a date, a padded code, or in some unit. */
final class CellFormat {
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
    private static final Pattern DECORATION = Pattern.compile("[_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
    private static final Pattern CODE = Pattern.compile("(?:\"[^\"]*\"|\\\\.|[0\\- /]){1,40}");
    private static final Pattern CODE_PART = Pattern.compile(LITERAL.pattern() + "|.");
    private static final int HOURS_PER_SERIAL_DAY = 24;
    private static final int SECONDS_PER_HOUR = 3600;
    private static final int LONGEST_FORMAT = 255;
    private static final int BUILT_IN_DATE_AND_TIME = 22;
    private static final int LAST_SERIAL_DAY = 2_958_465;

    private static final Pattern SHOWN =
            Pattern.compile(LITERAL.pattern() + "|[_*].|\\[\\$([^\\]-]*)-?([^\\]]*)\\]|\\[[^\\]]*\\]|(\\p{Sc})|[0#?]");
    private static final Pattern IN_THOUSANDS = Pattern.compile("[0#?](,{1,2})(?![,0#?])");

    /** The currency that a sign means in a format's locale, where the sign alone leaves it open. */
    private static final Map<String, String> LOCAL_SIGNS = Map.of(
            "$409", "USD", "$1009", "CAD", "$C0C", "CAD", "$C09", "AUD", "$1409", "NZD", "$80A", "MXN", "¥411", "JPY",
            "¥804", "CNY");

    private final String pattern;
    private final String unit;
    private final double shownAs;
    private final Cell.Type type;
    private final boolean timeOfDay;
    private final LocalDateTime epoch;

    CellFormat(@Nullable Integer id, @Nullable String format, boolean from1904) {
        pattern = format == null || format.length() > LONGEST_FORMAT ? "" : format.split(";", 2)[0];
        type = pattern.isEmpty() && id != null ? builtIn(id) : typeOf(pattern);
        timeOfDay = pattern.isEmpty() ? Objects.equals(id, BUILT_IN_DATE_AND_TIME) : pattern.contains(":");
        String words = type == Cell.Type.NUMBER ? wordsOf(pattern) : "";
        Matcher thousands = IN_THOUSANDS.matcher(LITERAL.matcher(pattern).replaceAll(""));
        boolean scaled = type == Cell.Type.NUMBER && thousands.find();
        // With "t", a format that divides by 1000 shows tonnes. With "k" or nothing, the stored number is the whole
        // figure.
        boolean converts = scaled && words.matches("(?i)t|to|tonnes?|tons?|kg|l|m3|m³");
        shownAs = converts ? Math.pow(1000, thousands.group(1).length()) : 1;
        unit = scaled && !converts ? "ones" : words;
        epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** The words and signs that a format shows beside the number. */
    private static String wordsOf(String pattern) {
        String words = SHOWN.matcher(pattern)
                .results()
                .map(part -> part.group(3) != null
                        ? " "
                                + LOCAL_SIGNS.getOrDefault(
                                        part.group(3) + part.group(4).toUpperCase(Locale.ROOT), part.group(3))
                                + " "
                        : Stream.of(part.group(1), part.group(2), part.group(5))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(" "))
                .collect(Collectors.joining())
                .strip();
        return saysUnit(words) ? words : "";
    }

    static boolean saysUnit(String text) {
        return text.chars()
                .anyMatch(c -> Character.isLetter(c) || c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    /** A date, a time or a duration that is stored in ISO 8601. A time alone may carry the date from which the serial numbers count. */
    Cell iso(String stored) {
        String text = stored.replaceFirst("(Z|(?<=:\\d\\d(\\.\\d{1,9})?)[+-]\\d\\d:\\d\\d)$", "");
        if (text.matches("-?P.*")) {
            return time(Duration.parse(text).toMillis() / 1000.0 / SECONDS_PER_HOUR);
        }
        if (text.matches("T?\\d\\d:.*")) {
            return time(LocalTime.parse(text.replace("T", "")).toNanoOfDay() / 1e9 / SECONDS_PER_HOUR);
        }
        LocalDateTime moment = text.contains("T")
                ? LocalDateTime.parse(text)
                : LocalDate.parse(text).atStartOfDay();
        LocalDateTime zero = moment.getYear() == 1899
                ? moment.toLocalDate().atStartOfDay()
                : LocalDate.of(1899, 12, 31).atStartOfDay();
        if (moment.getYear() == 1899 || (type == Cell.Type.TIME && moment.getYear() == 1900)) {
            return time(Duration.between(zero, moment).toMillis() / 1000.0 / SECONDS_PER_HOUR);
        }
        double days = Duration.between(epoch, moment).toMillis() / 1000.0 / SECONDS_PER_HOUR / HOURS_PER_SERIAL_DAY;
        return new Cell(Cell.Type.DATE, date(days), days);
    }

    /** The formats that the file standard numbers instead of spelling them out. */
    private static Cell.Type builtIn(int id) {
        if (id == 9 || id == 10) {
            return Cell.Type.PERCENT;
        }
        if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
            return Cell.Type.TIME;
        }
        return (id >= 14 && id <= 36) || (id >= 50 && id <= 58) ? Cell.Type.DATE : Cell.Type.NUMBER;
    }

    private static Cell.Type typeOf(String pattern) {
        String unquoted = LITERAL.matcher(pattern.toLowerCase(Locale.ROOT)).replaceAll("");
        String symbols = DECORATION.matcher(unquoted).replaceAll("");
        if (symbols.contains("%")) {
            return Cell.Type.PERCENT;
        }
        if (symbols.contains("d") || symbols.contains("y")) {
            return Cell.Type.DATE;
        }
        if (symbols.contains("h") || symbols.contains("s") || symbols.contains("[m")) {
            return Cell.Type.TIME;
        }
        return symbols.contains("m") ? Cell.Type.DATE : Cell.Type.NUMBER;
    }

    Cell cell(double value) {
        if (!Double.isFinite(value)) {
            return new Cell(Cell.Type.ERROR, "#NUM!", 0);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return switch (type) {
            case PERCENT -> new Cell(type, plain(exact.movePointRight(2)) + "%", value);
            case TIME -> time(value * HOURS_PER_SERIAL_DAY);
            case DATE -> new Cell(type, Math.abs(value) > LAST_SERIAL_DAY ? plain(exact) : date(value), value);
            default -> new Cell(type, shown(exact), value / shownAs, unit, 1);
        };
    }

    /** In ISO 8601, with a time of day if it has or shows one. */
    private String date(double days) {
        LocalDateTime moment = epoch.plusSeconds(Math.round(days * HOURS_PER_SERIAL_DAY * SECONDS_PER_HOUR));
        return (timeOfDay || days % 1 != 0 ? moment : moment.toLocalDate()).toString();
    }

    /** A stored time is a rounded fraction of a day, so 1:30 comes back only by rounding to the millisecond. */
    private static Cell time(double hours) {
        double seconds = Math.rint(hours * SECONDS_PER_HOUR * 1000) / 1000;
        long minutes = Math.round(seconds / 60);
        String text = String.format(Locale.ROOT, "%d:%02d", minutes / 60, Math.abs(minutes % 60));
        return new Cell(Cell.Type.TIME, text, seconds / SECONDS_PER_HOUR);
    }

    /** 17 in the format 0000 is the code 0017, and 1.1 in the format 0.00 is the code 1.10. */
    private String shown(BigDecimal value) {
        String plain = plain(value);
        if (pattern.matches("0\\.0+") && value.stripTrailingZeros().scale() <= pattern.length() - 2) {
            return value.setScale(pattern.length() - 2, RoundingMode.HALF_UP).toPlainString();
        }
        return plain.matches("\\d+")
                        && pattern.contains("0")
                        && CODE.matcher(pattern).matches()
                ? padded(plain)
                : plain;
    }

    private String padded(String digits) {
        var parts = CODE_PART.matcher(pattern).results().toList();
        int places =
                (int) parts.stream().filter(part -> part.group().equals("0")).count();
        String all = "0".repeat(Math.max(0, places - digits.length())) + digits;
        var text = new StringBuilder();
        int used = 0;
        for (var part : parts) {
            if (part.group().equals("0")) {
                int end = all.length() - --places;
                text.append(all, used, end);
                used = end;
            } else {
                text.append(Objects.requireNonNullElse(
                        part.group(1), Objects.requireNonNullElse(part.group(2), part.group())));
            }
        }
        return used == 0 ? digits : text.toString().strip();
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
