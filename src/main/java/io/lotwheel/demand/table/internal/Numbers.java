package io.lotwheel.demand.table.internal;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.DecimalMark;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the quantities of one pass over a file with an assumed decimal mark, and gathers what they show of the true
 * one: 13,75 can be written only one way, and 1,234 either way.
 */
final class Numbers {
    private static final int MOST_REMEMBERED = 100_000;
    private static final int EXACT_DIGITS = 15;

    /** A cell's value under each mark, NaN where it cannot be written so, and the unit that follows it. */
    private record Figure(double withPoint, double withComma, String unit) {
        static final Figure NONE = new Figure(Double.NaN, Double.NaN, "");
    }

    private record Sighting(Row row, int column) {
        String describe() {
            return Phrases.quoted(row.cell(column).text()) + " in row " + row.number();
        }
    }

    private final TableShape shape;
    private final Findings findings;
    private final DecimalMark assumed;
    private final boolean settled;
    private final Map<Integer, Column> columns = new HashMap<>();
    private final Map<String, Figure> remembered = new HashMap<>();
    private final Map<DecimalMark, Sighting> evidence = new EnumMap<>(DecimalMark.class);
    private @Nullable Sighting open;
    private String unit = "";

    /** @param settled whether the mark is known, and not only assumed */
    Numbers(TableShape shape, Findings findings, DecimalMark assumed, boolean settled) {
        this.shape = shape;
        this.findings = findings;
        this.assumed = assumed;
        this.settled = settled;
    }

    static boolean isNumber(Cell cell) {
        if (!cell.isText()) {
            return cell.type() == Cell.Type.NUMBER;
        }
        Figure figure = cell.blank() ? Figure.NONE : parse(cell.text());
        return !Double.isNaN(figure.withPoint) || !Double.isNaN(figure.withComma);
    }

    /** Zero for a blank cell, and after reporting why a cell has no quantity. */
    double read(Row row, int column) {
        Cell cell = row.cell(column);
        unit = cell.unit();
        double value = cell.blank()
                ? 0
                : cell.isText() ? ofText(row, column) : cell.type() == Cell.Type.NUMBER ? cell.number() : Double.NaN;
        if (!(Math.abs(value) <= Checks.LARGEST)) {
            findings.error(
                    row,
                    columns.computeIfAbsent(column, shape::describe),
                    Phrases.quoted(cell.text())
                            + (!Double.isNaN(value)
                                    ? " is too large for a quantity."
                                    : isNumber(cell)
                                            ? " does not fit the decimal " + assumed.id()
                                                    + ". Write all numbers in one way."
                                            : " is not a number."));
            return 0;
        }
        return value;
    }

    /** The unit that stood in the cell last read, as in "12 kg", or empty. */
    String unit() {
        return unit;
    }

    private double ofText(Row row, int column) {
        String text = row.cell(column).text();
        Figure figure = plain(text);
        if (figure == null) {
            if (remembered.size() == MOST_REMEMBERED) {
                remembered.clear();
            }
            figure = remembered.computeIfAbsent(text, Numbers::written);
        }
        unit = figure.unit;
        boolean point = !Double.isNaN(figure.withPoint);
        if (!settled && point == Double.isNaN(figure.withComma)) {
            evidence.computeIfAbsent(point ? DecimalMark.POINT : DecimalMark.COMMA, any -> new Sighting(row, column));
            return point ? figure.withPoint : figure.withComma;
        }
        if (open == null && point && figure.withPoint != figure.withComma) {
            open = new Sighting(row, column);
        }
        return assumed == DecimalMark.POINT ? figure.withPoint : figure.withComma;
    }

    private static Figure parse(String text) {
        Figure plain = plain(text);
        return plain == null ? written(text) : plain;
    }

    /** Most cells are digits with at most a point, which need no regular expression. Null for any other. */
    private static @Nullable Figure plain(String text) {
        int start = text.charAt(0) == '-' ? 1 : 0;
        int point = -1;
        long digits = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && point < 0) {
                point = i;
            } else if (c < '0' || c > '9') {
                return null;
            } else {
                digits = 10 * digits + (c - '0');
            }
        }
        int decimals = point < 0 ? 0 : text.length() - point - 1;
        if (start == text.length() || point == start || (point >= 0 && decimals == 0)) {
            return null;
        }
        double value = text.length() > EXACT_DIGITS
                ? Double.parseDouble(text)
                : (start == 0 ? digits : -digits) / Math.pow(10, decimals);
        boolean mayBeThousands = decimals == 3 && point - start <= 3 && text.charAt(start) != '0';
        return new Figure(value, point < 0 ? value : mayBeThousands ? Math.rint(1000 * value) : Double.NaN, "");
    }

    /** A planner writes a dash for nothing. */
    private static Figure written(String text) {
        int end = text.length();
        while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
            end--;
        }
        String unit = text.substring(end);
        String digits = Cell.of(text.substring(0, end)).text();
        if (unit.isEmpty() && digits.length() == 1 && "-–—".contains(digits)) {
            return new Figure(0, 0, "");
        }
        if (digits.chars()
                .anyMatch(c -> c == '%'
                        || (Character.isLetter(c) && c != 'e' && c != 'E')
                        || Character.getType(c) == Character.CURRENCY_SYMBOL)) {
            return Figure.NONE;
        }
        return Written.parse(digits)
                .map(written -> new Figure(written.value(DecimalMark.POINT), written.value(DecimalMark.COMMA), unit))
                .orElse(Figure.NONE);
    }

    /** The mark with which the file must be read again, if this pass assumed the wrong one. */
    Optional<DecimalMark> correction() {
        return open != null && evidence.size() == 1 && !evidence.containsKey(assumed)
                ? evidence.keySet().stream().findFirst()
                : Optional.empty();
    }

    /** @param canonical whether the file has the canonical form, which has a decimal point */
    void conclude(boolean canonical) {
        Sighting point = evidence.get(DecimalMark.POINT);
        Sighting comma = evidence.get(DecimalMark.COMMA);
        if (point != null && comma != null) {
            findings.error(point.describe() + " has a decimal point, but " + comma.describe()
                    + " has a decimal comma. Write all numbers in one way.");
        } else if (comma != null) {
            findings.note("Numbers have a decimal comma, as " + comma.describe() + " shows.");
        } else if (point == null
                && open != null
                && !settled
                && !(canonical && open.row.cell(open.column).text().indexOf(',') < 0)) {
            Figure figure = parse(open.row.cell(open.column).text());
            findings.ask(new Question(
                    "Is " + open.describe()
                            + " written with a decimal point or a decimal comma? No number in the file shows which.",
                    List.of(choice(DecimalMark.POINT, figure.withPoint), choice(DecimalMark.COMMA, figure.withComma))));
        }
    }

    private static Question.Choice choice(DecimalMark mark, double value) {
        String size = Math.abs(value) >= 1000 ? "a thousand or more" : "less than a thousand";
        return new Question.Choice(ReadOption.DECIMAL, mark.id(), "decimal " + mark.id() + ": it is " + size);
    }
}
