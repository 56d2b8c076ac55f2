package io.lotwheel.sheets.internal;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Decimals;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.Money;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that multiplies a figure apart from time: thousands, a price per hundred, its measure and its currency. */
final class Scales {

    private static final Pattern PER = Pattern.compile("(?i)^(per|pro|je|par|por|/) ?");

    private final Request request;
    private final ColumnUnits units;
    private final Decimals decimals;
    private final Measures measures;
    private final Currencies currencies;
    private final Optional<Column> priceUnit;
    private final Optional<Column> baseQuantity;
    private final Field priced;

    Scales(List<Row> rows, ColumnUnits units, Decimals decimals, Request request) {
        this.request = request;
        this.units = units;
        this.decimals = decimals;
        var factors = new Factors(request);
        measures = new Measures(rows, units, factors, request);
        currencies = new Currencies(
                units.columns().stream().flatMap(column -> currency(units.of(column)).stream()), factors, request);
        priceUnit = Column.of(Field.PRICE_UNIT, units.columns());
        baseQuantity = Column.of(Field.BASE_QUANTITY, units.columns());
        priced = Column.of(Field.UNIT_COST, units.columns()).isPresent() ? Field.UNIT_COST : Field.HOLDING_COST;
    }

    Optional<Measure> measure(Row row) {
        return measures.base(row);
    }

    private static Optional<Money> currency(List<UnitWords> layers) {
        return layers.stream().flatMap(words -> words.currency().stream()).findFirst();
    }

    /** What the number as it is written is multiplied by. A cell in tonnes is not in the header's "1000 kg". */
    double multiplier(Row row, Column column, Unit unit, List<UnitWords> own) {
        Optional<Measure> ofCell = Measures.first(own);
        List<UnitWords> layers = new ArrayList<>(own);
        units.of(column).stream()
                .filter(words -> ofCell.isEmpty()
                        || words.counted().isEmpty()
                        || words.counted().equals(ofCell))
                .forEach(layers::add);
        double scale = layers.stream()
                .flatMapToDouble(words -> words.scale().stream())
                .findFirst()
                .orElse(1);
        double per = layers.stream()
                .flatMapToDouble(words -> words.perCount().stream())
                .findFirst()
                .orElseGet(() -> perColumn(column, unit)
                        .map(counts -> count(row, counts))
                        .orElse(1.0));
        if (scale != 1) {
            request.findings()
                    .note("The " + column.mappedField().label() + " is multiplied by " + Figures.plain(scale) + ".");
        }
        if (per != 1 && !Double.isNaN(per)) {
            request.findings()
                    .note("A " + column.mappedField().label() + " for " + Figures.plain(per)
                            + " units is converted to that for one.");
        }
        return scale / per;
    }

    private Optional<Column> perColumn(Column column, Unit unit) {
        return column.field() == priced ? priceUnit : unit.isTimePerUnit() ? baseQuantity : Optional.empty();
    }

    /** The 100 of "100", "per 100" or "100 kg". */
    private double count(Row row, Column counts) {
        Cell cell = row.cell(counts.index());
        String text = PER.matcher(ColumnUnits.TRADE_PRICE_UNITS.getOrDefault(cell.text(), cell.text()))
                .replaceFirst("");
        Optional<Written> written = Written.parse(text);
        if (text.isEmpty() || (written.isEmpty() && UnitWords.of(text).isUnit())) {
            return UnitWords.of(text).scale().orElse(1);
        }
        double count = cell.type() == Cell.Type.NUMBER
                ? cell.number()
                : written.map(figure -> decimals.read(figure, row, counts.place()))
                        .orElse(0.0);
        if (count <= 0) {
            request.findings().error(row, counts, Phrases.quoted(cell.text()) + " is no number of units above zero.");
            return Double.NaN;
        }
        return count;
    }

    /** The figure in the row's measure and the file's currency, or NaN after reporting what is not known. */
    double inCommonUnits(double figure, Row row, Column column, List<UnitWords> own) {
        Field field = column.mappedField();
        double value = figure;
        if (field.hasMeasure()) {
            double factor = measures.factor(row, column, field == priced ? withPriceUnit(own, row) : own);
            value = field.isMoney() ? value / factor : value * factor;
        }
        Optional<Money> inRow = currency(own);
        Optional<Money> money = inRow.or(() -> currency(units.of(column)));
        if (money.isPresent()) {
            value *= currencies.factor(money.get(), inRow.isPresent() ? row : null, column);
            currencies.common().map(Money::name).ifPresent(request.findings()::foundCurrency);
        }
        return value;
    }

    /** A price unit can name a measure too: "100 kg". One of pieces is whatever the row counts. */
    private List<UnitWords> withPriceUnit(List<UnitWords> own, Row row) {
        String text = PER.matcher(
                        priceUnit.map(column -> row.cell(column.index()).text()).orElse(""))
                .replaceFirst("");
        UnitWords words = Written.parse(text).map(Written::words).orElseGet(() -> UnitWords.of(text));
        return words.isUnit() && !Measure.PIECES.equals(words.measure())
                ? Stream.concat(own.stream(), Stream.of(words)).toList()
                : own;
    }
}
