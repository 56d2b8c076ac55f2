package io.lotwheel.sheets.source;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a workbook's number format says about a stored number: that it is a percentage, a time, a date or a padded code. */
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

    private final String pattern;
    private final Cell.Type type;
    private final boolean timeOfDay;
    private final LocalDateTime epoch;

    CellFormat(@Nullable Integer id, @Nullable String format, boolean from1904) {
        pattern = format == null || format.length() > LONGEST_FORMAT ? "" : format.split(";", 2)[0];
        type = pattern.isEmpty() && id != null ? builtIn(id) : typeOf(pattern);
        timeOfDay = pattern.isEmpty() ? Objects.equals(id, BUILT_IN_DATE_AND_TIME) : pattern.contains(":");
        epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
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
            default -> new Cell(type, shown(exact), value);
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
