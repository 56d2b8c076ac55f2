package io.lotwheel.sheets.internal;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Decimals;
import io.lotwheel.sheets.internal.values.Durations;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads single cells in Lotwheel's own units. A figure is NaN once the reason why there is none has been reported. */
public final class Cells {

    public static final String HOURS_AND_MINUTES = "h:mm";
    public static final String MINUTES_AND_SECONDS = "m:ss";

    private static final Pattern SHORT_TIMES = Pattern.compile("(?i)(?<!:)\\b(m+:ss|min|sec)");

    private final Request request;
    private final Findings findings;
    private final ColumnUnits units;
    private final Decimals decimals;
    private final Shares shares;
    private final Scales scales;
    private final TimeUnits times;

    Cells(Grid grid, List<Column> columns, Request request) {
        this(grid, columns, new ColumnUnits(grid, columns, request), request);
    }

    /** For a matrix, whose headers are names and whose figures all have one unit. */
    public Cells(Grid grid, List<Column> columns, UnitWords ofAll, Request request) {
        this(grid, columns, new ColumnUnits(columns, ofAll, request), request);
    }

    private Cells(Grid grid, List<Column> columns, ColumnUnits units, Request request) {
        this.request = request;
        findings = request.findings();
        this.units = units;
        List<Column> figures = columns.stream().filter(Column::readsFigures).toList();
        decimals = new Decimals(
                grid.rows(),
                Column.places(figures),
                Column.places(columns.stream()
                        .filter(column -> column.field() == null)
                        .toList()),
                grid.delimiter(),
                figures.stream().allMatch(Column::canonical),
                request.dialogue());
        shares = new Shares(grid.rows(), this::peek);
        scales = new Scales(grid.rows(), units, decimals, request);
        times = new TimeUnits(request);
    }

    /** The columns, with the units that titles give them. */
    public List<Column> columns() {
        return units.columns();
    }

    /** What the row's quantities count, if the file or the line says so. */
    Optional<Measure> measure(Row row) {
        return scales.measure(row);
    }

    /** A code or a name, exactly as it stands; empty after reporting one that cannot be used. */
    public Optional<String> name(Row row, Column column) {
        return Codes.read(row, column, findings);
    }

    /** The number in a cell, without its unit, or NaN. Reports nothing. */
    public double peek(Cell cell) {
        return cell.isText() ? Written.parse(cell.text()).map(decimals::peek).orElse(Double.NaN) : cell.number();
    }

    /** A figure within its field's range. The demand converts one that is given in days of demand. */
    public double figure(Row row, Column column, double demandPerDay) {
        var figure = new Figure(row, column, demandPerDay);
        return figure.inRange(figure.read());
    }

    static String notANumber(Cell cell) {
        return switch (cell.type()) {
            case ERROR -> "The cell shows the error " + Phrases.shortened(cell.text(), 20) + ".";
            case FORMULA_WITHOUT_VALUE ->
                "The formula has no stored value. Open the workbook in a spreadsheet and save it again.";
            case DATE -> "The cell holds a date. A spreadsheet may have turned a number such as 1.5 into one.";
            default ->
                cell.blank()
                        ? "The cell is empty. Write 0 if that is meant."
                        : Phrases.quoted(cell.text()) + " is not a number.";
        };
    }

    /** The reading of one cell. */
    private final class Figure {

        private final Row row;
        private final Column column;
        private final Field field;
        private final Cell cell;
        private final double demandPerDay;

        Figure(Row row, Column column, double demandPerDay) {
            this.row = row;
            this.column = column;
            this.demandPerDay = demandPerDay;
            field = column.mappedField();
            cell = row.cell(column.index());
        }

        double read() {
            return switch (cell.type()) {
                case NUMBER -> convert(cell.number());
                case PERCENT -> field.dimension() == Dimension.SHARE ? cell.number() : unsuited();
                case TIME -> duration(new Durations.Length(0, cell.number(), true));
                case TEXT ->
                    Durations.parse(cell.text())
                            .map(this::duration)
                            .or(() -> Written.parse(cell.text())
                                    .map(written -> FieldUnits.suit(written.words(), field)
                                            ? convert(decimals.read(written, row, column.place()))
                                            : unsuited()))
                            .orElseGet(() -> refuse(notANumber(cell)));
                case FORMULA_WITHOUT_VALUE -> cell.text().equals("0") ? storedZero() : refuse(notANumber(cell));
                default -> refuse(notANumber(cell));
            };
        }

        private double storedZero() {
            return request.assumes(
                            Assumption.STORED_ZEROS,
                            "the formulas really give 0",
                            () -> "The formula in row " + row.number() + ", " + column.title()
                                    + " has never been calculated, it seems: every formula on the sheet stores 0."
                                    + " Open the workbook in a spreadsheet, recalculate it and save it again.")
                    ? 0
                    : Double.NaN;
        }

        /** Under a header that says minutes or seconds, 1:30 may be a minute and a half. */
        private double duration(Durations.Length length) {
            if (field.dimension() != Dimension.DURATION) {
                return unsuited();
            }
            Optional<String> clock = request.options().get(ReadOption.CLOCK);
            if (!length.certain()
                    && clock.isEmpty()
                    && length.hours() > 0
                    && (column.unit() == Unit.MINUTES
                            || column.unit() == Unit.SECONDS
                            || SHORT_TIMES.matcher(column.header()).find())) {
                findings.askOnce(
                        "clock",
                        () -> Question.of(
                                "What is " + Phrases.quoted(cell.text()) + " in row " + row.number() + ", "
                                        + column.title() + "?",
                                new Question.Choice(ReadOption.CLOCK, HOURS_AND_MINUTES, "hours and minutes"),
                                new Question.Choice(ReadOption.CLOCK, MINUTES_AND_SECONDS, "minutes and seconds")));
                return Double.NaN;
            }
            if (length.days() > 0 && field == Field.SETUP_TIME) {
                findings.warn(
                        row,
                        column,
                        "The days of " + Phrases.quoted(cell.text()) + " are read as working days of "
                                + Figures.plain(request.time().hoursPerDay()) + " hours.");
            }
            boolean minutes = !length.certain() && clock.equals(Optional.of(MINUTES_AND_SECONDS));
            return length.days() + times.convert(length.hours(), minutes ? Unit.MINUTES : Unit.HOURS, field);
        }

        /** The cell's own unit outranks the column's. Zero needs none. */
        private double convert(double value) {
            if (Math.abs(value) > Checks.LARGEST) {
                return refuse(Phrases.quoted(cell.text()) + " is too large.");
            }
            List<UnitWords> own = units.of(row, column);
            if (!own.stream().allMatch(words -> FieldUnits.suit(words, field))) {
                return refuse("The unit that this row gives is none that the " + field.label() + " can have.");
            }
            Unit unit = own.stream()
                    .flatMap(words -> Stream.ofNullable(FieldUnits.unitOf(words, field)))
                    .findFirst()
                    .orElse(null);
            if (unit == null) {
                unit = field.dimension() == Dimension.SHARE ? shares.unitOf(column) : column.unit();
            }
            if (unit == null && value != 0) {
                findings.askOnce("unit " + column.index(), this::unitQuestion);
                return value < 0 ? value : Double.NaN;
            }
            if (unit == null || Double.isNaN(value) || value == 0) {
                return value + 0.0;
            }
            double converted = times.convert(value * scales.multiplier(row, column, unit, own), unit, field);
            return unit.countsDemand()
                    ? converted * demandPerDay + 0.0
                    : scales.inCommonUnits(converted, row, column, own);
        }

        private Question unitQuestion() {
            return new Question(
                    "In which unit is the " + field.label() + " in " + column.title() + ", such as "
                            + Phrases.quoted(cell.text()) + "?",
                    field.units().stream()
                            .map(unit -> column.as(new Mapping(field, unit), unit.label()))
                            .toList());
        }

        double inRange(double value) {
            if (field.mustBePositive() && value < Checks.SMALLEST) {
                return refuse("The " + field.label() + " must be above zero" + but()
                        + (field == Field.RATE ? "" : " Leave the cell empty to set none."));
            }
            if (value < 0 && !field.isStock()) {
                return refuse("The " + field.label() + " must be zero or more" + but());
            }
            if (field == Field.SERVICE_LEVEL && value > 1) {
                return refuse("The service level can be at most 100%" + but() + " Write 95% or 0.95.");
            }
            if (Math.abs(value) > Checks.LARGEST) {
                return refuse(Phrases.quoted(cell.text()) + " is too large.");
            }
            if (value > 0 && value < Checks.SMALLEST && !field.isStock() && field != Field.TARGET) {
                return refuse(Phrases.quoted(cell.text()) + " is too small. Write 0 if that is meant.");
            }
            return value;
        }

        private String but() {
            return ", but is " + Phrases.quoted(cell.text()) + ".";
        }

        private double unsuited() {
            return refuse(Phrases.quoted(cell.text()) + " is not in a unit that the " + field.label() + " can have.");
        }

        private double refuse(String message) {
            findings.error(row, column, message);
            return Double.NaN;
        }
    }
}
