package io.lotwheel.sheets;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A table to write. A cell is a String, a Number, a Boolean, an Instant (written in UTC), a LocalDateTime, a LocalDate
 * or null. A number that is not finite is left empty.
 *
 * @param rows hands each row to the consumer, so that a long table need not be held in memory
 * @param ascii whether all its text is known to be ASCII
 */
public record Table(String name, List<String> headers, Consumer<Consumer<List<@Nullable Object>>> rows, boolean ascii) {

    public static Table of(String name, List<String> headers, List<List<@Nullable Object>> rows) {
        boolean ascii = isAscii(headers) && rows.stream().allMatch(Table::isAscii);
        return new Table(name, headers, rows::forEach, ascii);
    }

    public static Table streamed(String name, List<String> headers, Consumer<Consumer<List<@Nullable Object>>> rows) {
        return new Table(name, headers, rows, false);
    }

    public static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.<@Nullable Object>asList(cells);
    }

    private static boolean isAscii(List<? extends @Nullable Object> cells) {
        return cells.stream()
                .allMatch(cell -> !(cell instanceof String text) || text.chars().allMatch(c -> c < 0x80));
    }

    /** The cell as null, a Number, a LocalDateTime, a LocalDate or a String that is not empty. */
    static @Nullable Object plain(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number : null;
        }
        if (cell instanceof Instant instant) {
            return LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        }
        if (cell instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        if (cell instanceof LocalDateTime || cell instanceof LocalDate) {
            return cell;
        }
        return cell == null || cell.toString().isEmpty() ? null : cell.toString();
    }
}
