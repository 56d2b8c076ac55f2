package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Captions;
import io.lotwheel.sheets.internal.values.Money;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers all that a file says about a figure's unit. The nearer to the figure, the more it counts: the cell and its
 * number format, a column of units, the option unit, the header, a band above it, a title.
 */
final class ColumnUnits {

    static final String AS_THEY_STAND = "none";

    /** As price lists abbreviate them, in Roman numerals. A small m is a metre. */
    static final Map<String, String> TRADE_PRICE_UNITS = Map.of("E", "per unit", "C", "per 100", "M", "per 1000");

    private final Request request;
    private final Map<Integer, List<UnitWords>> ofColumn = new HashMap<>();
    private final Map<Integer, List<Column>> qualifiers = new HashMap<>();
    private final Map<String, UnitWords> parsed = new HashMap<>();
    private final List<Column> columns;

    ColumnUnits(Grid grid, List<Column> mapped, Request request) {
        this.request = request;
        Map<Integer, UnitWords> stated = stated(mapped);
        var titles = new TitleUnits(grid, mapped, column -> !stated.containsKey(column.index()), request);
        columns = mapped.stream()
                .map(column -> column.readsFigures() ? described(column, stated.get(column.index()), titles) : column)
                .toList();
        for (Column column : columns) {
            if (column.field() == Field.FIGURE_UNIT) {
                UnitColumns.described(column, columns, grid, request.schema())
                        .ifPresentOrElse(
                                figures -> qualify(figures, column),
                                () -> request.findings()
                                        .error(null, column, "No column of figures beside it can be in these units."));
            } else if (column.field() == Field.CURRENCY) {
                columns.stream()
                        .filter(any -> any.readsFigures() && any.mappedField().isMoney())
                        .forEach(money -> qualify(money, column));
            }
        }
    }

    /** For columns whose headers are names, and say nothing of a unit. */
    ColumnUnits(List<Column> columns, UnitWords ofAll, Request request) {
        this.request = request;
        this.columns = columns;
        columns.forEach(column -> ofColumn.put(column.index(), List.of(ofAll)));
    }

    private Map<Integer, UnitWords> stated(List<Column> mapped) {
        Map<Integer, UnitWords> stated = new HashMap<>();
        for (String value : request.options().all(ReadOption.UNIT)) {
            int equals = value.lastIndexOf('=');
            String text = value.substring(equals + 1);
            UnitWords words = text.equals(AS_THEY_STAND) ? UnitWords.NONE : UnitColumns.words(text);
            Column.named(value.substring(0, equals), mapped, ReadOption.UNIT, request.findings())
                    .filter(Column::readsFigures)
                    .ifPresent(column -> {
                        if (FieldUnits.suit(words, column.mappedField())) {
                            stated.put(column.index(), words);
                        } else {
                            request.findings()
                                    .error(
                                            null,
                                            column,
                                            "The " + column.mappedField().label() + " cannot be in "
                                                    + Phrases.quoted(text) + ".");
                        }
                    });
        }
        return stated;
    }

    private Column described(Column column, @Nullable UnitWords stated, TitleUnits titles) {
        Field field = column.mappedField();
        List<UnitWords> layers = new ArrayList<>();
        if (stated != null) {
            layers.add(stated);
        }
        // Of a header that is not understood whole, such as "Plan 2031 (1000 t)", the unit still counts.
        Header.parse(column.header(), request.schema())
                .filter(header -> header.field() == field)
                .map(Header::unitWords)
                .or(() -> Captions.in(column.header()).stream()
                        .map(Captions.Caption::unit)
                        .filter(words -> FieldUnits.suit(words, field))
                        .findFirst())
                .ifPresent(layers::add);
        boolean open = column.unit() == null || (column.unit() == field.plainUnit() && !column.stated());
        layers.addAll(titles.of(column));
        ofColumn.put(column.index(), layers);
        Stream<UnitWords> deciding =
                Stream.concat(Stream.ofNullable(stated), open ? titles.of(column).stream() : Stream.empty());
        return deciding.flatMap(words -> Stream.ofNullable(FieldUnits.unitOf(words, field)))
                .findFirst()
                .map(unit -> column.mapped(new Mapping(field, unit), column.stated()))
                .orElse(column);
    }

    private void qualify(Column figures, Column units) {
        qualifiers.computeIfAbsent(figures.index(), any -> new ArrayList<>()).add(units);
        request.findings()
                .note("The " + figures.mappedField().label() + " is in what " + units.title() + " says for each row.");
    }

    /** The columns, with the units that the option and the titles give them. */
    List<Column> columns() {
        return columns;
    }

    /** What holds for the whole column. */
    List<UnitWords> of(Column column) {
        return ofColumn.getOrDefault(column.index(), List.of());
    }

    /** What the cell and its row say. A number format that cannot describe the field is left out. */
    List<UnitWords> of(Row row, Column column) {
        Cell cell = row.cell(column.index());
        List<UnitWords> layers = new ArrayList<>(2);
        if (!cell.unit().isEmpty()) {
            UnitWords format = parsed.computeIfAbsent("format " + cell.unit(), any -> UnitWords.of(cell.unit()));
            if (FieldUnits.suit(format, column.mappedField())) {
                layers.add(format);
            } else {
                request.findings()
                        .warn(
                                null,
                                column,
                                "Its number format adds " + Phrases.quoted(cell.unit()) + ", which is no unit of the "
                                        + column.mappedField().label() + ". The stored numbers are read.");
            }
        } else if (cell.isText() && cell.text().chars().anyMatch(c -> c > '9' || c == '$' || c == '%')) {
            Written.parse(cell.text()).map(Written::words).ifPresent(layers::add);
        }
        for (Column units : qualifiers.getOrDefault(column.index(), List.of())) {
            String text = row.cell(units.index()).text();
            if (column.field() == Field.UNIT_COST && TRADE_PRICE_UNITS.containsKey(text)) {
                layers.add(UnitWords.of(TRADE_PRICE_UNITS.get(text)));
            } else if (!text.isEmpty()) {
                layers.add(
                        units.field() == Field.CURRENCY
                                ? parsed.computeIfAbsent(
                                        "currency " + text, any -> UnitWords.pricing(Money.named(text)))
                                : parsed.computeIfAbsent("unit " + text, any -> UnitColumns.words(text)));
            }
        }
        return layers;
    }
}
