package io.lotwheel.sheets;

import static io.lotwheel.engine.model.Checks.LARGEST;
import static io.lotwheel.engine.model.Checks.SMALLEST;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads single cells in Lotwheel's own units. A figure is NaN once the reason why there is none has been reported. */
final class Cells {
    static final String HOURS_AND_MINUTES = "h:mm";
    static final String MINUTES_AND_SECONDS = "m:ss";

    private static final int LONGEST_NAME = 500;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\r\\n]]");
    private static final Pattern SHORT_TIMES = Pattern.compile("(?i)(?<!:)\\b(m+:ss|min|sec)");
    private static final Pattern SHORTENED_CODE = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

    private final Request request;
    private final Findings findings;
    private final Decimals decimals;
    private final Shares shares;
    private final Map<String, String> firstSeen = new HashMap<>();
    private final Map<Integer, Set<Unit>> unitsSeen = new HashMap<>();

    Cells(Grid grid, List<Column> columns, Request request) {
        this.request = request;
        findings = request.findings();
        decimals = new Decimals(grid, columns, request.options(), findings);
        shares = new Shares(grid.rows(), this::peek);
    }

    /** A code or a name, exactly as it stands; empty after reporting one that cannot be used. */
    Optional<String> name(Row row, Column column) {
        Cell cell = row.cell(column.index());
        String fault = switch (cell.type()) {
            case DATE, TIME, PERCENT ->
                "The spreadsheet has turned this into a date, a time or a percentage. Format the column as text and type it again.";
            case ERROR, FORMULA_WITHOUT_VALUE -> notANumber(cell);
            case NUMBER ->
                Math.abs(cell.number()) < LARGEST
                        ? null
                        : "A spreadsheet keeps only 15 digits of a number. Format the column as text and type the code again.";
            case TEXT -> textFault(cell.text());
        };
        if (fault != null) {
            findings.error(row, column, fault);
            return Optional.empty();
        }
        if (SHORTENED_CODE.matcher(cell.text()).matches()) {
            findings.warn(
                    row,
                    column,
                    Wording.quoted(cell.text()) + " looks like a long code that a spreadsheet has shortened.");
        }
        if (cell.text().contains("\n") || cell.text().contains("\r")) {
            findings.warn(row, column, Wording.quoted(cell.text()) + " holds a line break.");
        }
        return Optional.of(cell.text());
    }

    private static @Nullable String textFault(String text) {
        if (text.isEmpty()) {
            return "The cell is empty, but the row needs a name here.";
        }
        if (text.length() > LONGEST_NAME) {
            return "A name can have at most " + LONGEST_NAME + " characters, but this has " + text.length() + ".";
        }
        return UNPRINTABLE.matcher(text).find() ? Wording.quoted(text) + " holds a control character." : null;
    }

    /** The number in a cell, without its unit, or NaN. Reports nothing. */
    double peek(Cell cell) {
        return cell.isText() ? Written.parse(cell.text()).map(decimals::peek).orElse(Double.NaN) : cell.number();
    }

    /** A figure within its field's range. The demand converts one that is given in days of demand. */
    double figure(Row row, Column column, double demandPerDay) {
        var figure = new Figure(row, column, Objects.requireNonNull(column.field()), demandPerDay);
        return figure.inRange(figure.read());
    }

    private static String notANumber(Cell cell) {
        return switch (cell.type()) {
            case ERROR -> "The cell shows the error " + Wording.shortened(cell.text(), 20) + ".";
            case FORMULA_WITHOUT_VALUE ->
                "The formula has no stored value. Open the workbook in a spreadsheet and save it again.";
            case DATE -> "The cell holds a date. A spreadsheet may have turned a number such as 1.5 into one.";
            default ->
                cell.blank()
                        ? "The cell is empty. Write 0 if that is meant."
                        : Wording.quoted(cell.text()) + " is not a number.";
        };
    }

    /** The reading of one cell. */
    private final class Figure {
        private final Row row;
        private final Column column;
        private final Field field;
        private final Cell cell;
        private final double demandPerDay;

        Figure(Row row, Column column, Field field, double demandPerDay) {
            this.row = row;
            this.column = column;
            this.field = field;
            this.demandPerDay = demandPerDay;
            cell = row.cell(column.index());
        }

        double read() {
            return switch (cell.type()) {
                case NUMBER -> convert(cell.number(), null);
                case PERCENT -> field.dimension() == Field.Dimension.SHARE ? cell.number() : unsuited();
                case TIME ->
                    field.dimension() == Field.Dimension.DURATION ? convert(cell.number(), Unit.HOURS) : unsuited();
                case TEXT ->
                    Written.clockTime(cell.text())
                            .map(this::clockTime)
                            .or(() -> Written.parse(cell.text()).map(this::written))
                            .orElseGet(() -> refuse(notANumber(cell)));
                default -> refuse(notANumber(cell));
            };
        }

        private double written(Written written) {
            UnitWords words = written.words();
            if (!words.suit(field)) {
                return unsuited();
            }
            words.currency().ifPresent(currency -> requireSame("currency", currency));
            words.measure().ifPresent(measure -> requireSame("measure", measure));
            return convert(decimals.read(written, row, column), words.unitOf(field));
        }

        private void requireSame(String aspect, String value) {
            String first = firstSeen.computeIfAbsent(aspect, any -> value);
            if (!first.equals(value)) {
                findings.error(
                        row,
                        column,
                        Wording.quoted(cell.text()) + " is in " + value + ", but other figures are in " + first
                                + ". Convert them to one " + aspect + ".");
            }
        }

        /** Under a header that says minutes or seconds, 1:30 may be a minute and a half. */
        private double clockTime(Written.ClockTime time) {
            if (field.dimension() != Field.Dimension.DURATION) {
                return unsuited();
            }
            Optional<String> clock = request.options().get(ReadOption.CLOCK);
            if (!time.certain()
                    && clock.isEmpty()
                    && time.hours() > 0
                    && (column.unit() == Unit.MINUTES
                            || column.unit() == Unit.SECONDS
                            || SHORT_TIMES.matcher(column.header()).find())) {
                findings.askOnce(
                        "clock",
                        () -> Question.of(
                                "What is " + Wording.quoted(cell.text()) + " in row " + row.number() + ", "
                                        + column.title() + "?",
                                new Question.Choice(ReadOption.CLOCK, HOURS_AND_MINUTES, "hours and minutes"),
                                new Question.Choice(ReadOption.CLOCK, MINUTES_AND_SECONDS, "minutes and seconds")));
                return Double.NaN;
            }
            return convert(
                    time.hours(),
                    !time.certain() && clock.equals(Optional.of(MINUTES_AND_SECONDS)) ? Unit.MINUTES : Unit.HOURS);
        }

        /** The cell's own unit outranks the column's. Zero needs none. */
        private double convert(double value, @Nullable Unit own) {
            if (Math.abs(value) > LARGEST) {
                return refuse(Wording.quoted(cell.text()) + " is too large.");
            }
            Unit unit = own != null
                    ? own
                    : field.dimension() == Field.Dimension.SHARE ? shares.unitOf(column) : column.unit();
            if (unit == null && value != 0) {
                findings.askOnce("unit " + column.index(), this::unitQuestion);
                return value < 0 ? value : Double.NaN;
            }
            if (unit == null || Double.isNaN(value)) {
                return value + 0.0;
            }
            if (unitsSeen
                    .computeIfAbsent(column.index(), any -> EnumSet.noneOf(Unit.class))
                    .add(unit)) {
                String what = "The " + field.label() + " (" + unit.label() + ") is converted at ";
                unit.basis(request.time()).ifPresent(basis -> findings.note(what + basis + "."));
            }
            return unit.convert(value, request.time()) * (unit.countsDemand() ? demandPerDay : 1) + 0.0;
        }

        private Question unitQuestion() {
            return new Question(
                    "In which unit is the " + field.label() + " in " + column.title() + ", such as "
                            + Wording.quoted(cell.text()) + "?",
                    field.units().stream()
                            .map(unit -> column.as(new Mapping(field, unit), unit.label()))
                            .toList());
        }

        double inRange(double value) {
            String but = ", but is " + Wording.quoted(cell.text()) + ".";
            if (field.mustBePositive() && value < SMALLEST) {
                return refuse("The " + field.label() + " must be above zero" + but
                        + (field == Field.RATE ? "" : " Leave the cell empty to set none."));
            }
            if (value < 0 && field != Field.STOCK) {
                return refuse("The " + field.label() + " must be zero or more" + but);
            }
            if (field == Field.SERVICE_LEVEL && value > 1) {
                return refuse("The service level can be at most 100%" + but + " Write 95% or 0.95.");
            }
            if (value > LARGEST) {
                return refuse(Wording.quoted(cell.text()) + " is too large.");
            }
            if (value > 0 && value < SMALLEST && field != Field.STOCK && field != Field.TARGET) {
                return refuse(Wording.quoted(cell.text()) + " is too small. Write 0 if that is meant.");
            }
            return value;
        }

        private double unsuited() {
            return refuse(Wording.quoted(cell.text()) + " is not in a unit that the " + field.label() + " can have.");
        }

        private double refuse(String message) {
            findings.error(row, column, message);
            return Double.NaN;
        }
    }
}
