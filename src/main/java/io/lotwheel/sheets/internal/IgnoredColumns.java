package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Captions;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.internal.values.Durations;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.TimeSpan;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.source.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Looks over the columns that no field took. One that may bear on a figure is asked; only a harmless one gets a mere note. */
final class IgnoredColumns {

    private static final List<String> HARMLESS = Words.split("""
            description, text, name, code, id, no, ean, gtin, barcode, note, notes, comment, comments, remark, remarks, version, group, category,
            class, abc, xyz, type, brand, customer, supplier, planner, controller, value, price, margin, revenue, weight, length, width, height,
            row, rank, pos, position, bezeichnung, bemerkung, wert, preis, gewicht, valeur, prix, poids, valor, precio, peso, waarde, prijs""");
    private static final List<String> HARMLESS_DATES = Words.split("""
            created, changed, modified, updated, last, expiry, expires, expiration, exp, best, bbd, sled, production, produced, made, manufacture, receipt,
            received, mhd, verfall, verfalldatum, angelegt, geandert, dlc, ddm, dluo, peremption, caducidad, tht""");
    private static final List<String> ELSEWHERE = Words.split(
            "warehouse, wh, dc, depot, store, transit, consignment, external, north, south, east, west, lager, entrepot, almacen, magazijn");
    private static final Pattern RETIRED = Pattern.compile(
            ".*(discontinued|obsolete|inactive|deleted|delisted|phased? out|gesperrt|auslauf|inaktiv|inactif|inactivo|vervallen).*");
    private static final List<String> MULTIPLIERS =
            Words.split("multiplier, multiplikator, scale, scaling, factor, faktor, facteur");
    private static final Pattern UNIT_IN_REMARK = Pattern.compile(
            "(?i)\\b(in|en|per|pro) (thousands?|millions?|tonnes?|tons?|tonnen|tsd|tausend|milliers|miles|pallets?|hours|1000|100)\\b(?! ?(g|ml|%))");
    private static final List<String> DESCRIBING =
            Words.split("weight, gewicht, poids, peso, length, class, code, group, category, type");
    private static final int VALUES_TO_JUDGE = 200;

    private final Grid grid;
    private final List<Column> columns;
    private final Request request;
    private final Schema schema;
    private final Predicate<Field> wanted;

    /** @param wanted whether a field has no column, and could use one */
    IgnoredColumns(Grid grid, List<Column> columns, Predicate<Field> wanted, Request request) {
        this.grid = grid;
        this.columns = columns;
        this.request = request;
        this.wanted = wanted;
        schema = request.schema();
    }

    void report(List<Column> ignored) {
        List<String> harmless = new ArrayList<>();
        for (Column column : ignored) {
            if (!asks(column) && !warns(column)) {
                harmless.add(column.title());
            }
        }
        if (!harmless.isEmpty()) {
            request.findings().note("Ignored: " + Phrases.listed(harmless) + ".");
        }
    }

    private boolean asks(Column column) {
        List<String> words = Words.of(column.header());
        Optional<Field> exact = Header.parse(column.header(), schema).map(Header::field);
        boolean harmless = words.stream().anyMatch(HARMLESS::contains);
        if (all(column, Dates::looksLikeOne)) {
            return words.stream().noneMatch(HARMLESS_DATES::contains)
                    && ask(column, "holds dates", Field.DATE, Field.START_DATE, Field.END_DATE);
        }
        if (all(
                column,
                cell -> cell.type() == Cell.Type.TIME
                        || Durations.parse(cell.text()).isPresent())) {
            return ask(column, "holds times", Field.START_TIME, Field.END_TIME, Field.BREAK, Field.SETUP_TIME);
        }
        if (!column.holdsFigures()
                && grid.values(column.index())
                        .anyMatch(cell -> UNIT_IN_REMARK.matcher(cell.text()).find())) {
            return ask(column, "names a unit in a remark");
        }
        if (column.holdsFigures() && (words.stream().anyMatch(MULTIPLIERS::contains) || isPowersOfTen(column))) {
            return ask(column, "looks like a multiplier", Field.PRICE_UNIT, Field.BASE_QUANTITY);
        }
        if (!column.holdsFigures()) {
            return words.stream().noneMatch(DESCRIBING::contains)
                    && column.samples().stream().anyMatch(sample -> sample.length() > 1)
                    && UnitColumns.holdsUnits(column, grid)
                    && namesQuantities(column)
                    && ask(column, "holds units", Field.FIGURE_UNIT, Field.UNIT);
        }
        if (harmless
                || exact.filter(field -> field.qualifies()
                                || (!wanted.test(field)
                                        && Column.of(field, columns).isEmpty()))
                        .isPresent()) {
            return false;
        }
        List<Field> named = Header.named(words, schema).stream()
                .filter(Field::isFigure)
                .filter(field -> wanted.test(field) || Column.of(field, columns).isPresent())
                .toList();
        if (schema.has(Field.MORE_STOCK)) {
            return mayBeStock(words, named)
                    && ask(column, "looks like more stock", Field.MORE_STOCK, Field.BLOCKED_STOCK, Field.STOCK);
        }
        if (!named.isEmpty() && !isOutranked(named)) {
            return ask(column, "looks like the " + named.get(0).label(), named.toArray(Field[]::new));
        }
        boolean minutes = Captions.in(column.header()).stream()
                .map(Captions.Caption::unit)
                .anyMatch(unit ->
                        unit.period() == null && (unit.span() == TimeSpan.MINUTE || unit.span() == TimeSpan.HOUR));
        return minutes && ask(column, "holds times", Field.SETUP_TIME, Field.BREAK);
    }

    /** 1 in some rows, and 100 or 1000 in others. */
    private boolean isPowersOfTen(Column column) {
        return schema.has(Field.PRICE_UNIT)
                && all(column, cell -> cell.text().matches("10*([.,]000)?"))
                && !all(column, cell -> cell.text().length() < 3)
                && !all(column, cell -> cell.text().length() > 1);
    }

    /** "Can" and "Bottle" are more likely kinds of pack than units. */
    private boolean namesQuantities(Column column) {
        return grid.values(column.index())
                        .limit(VALUES_TO_JUDGE)
                        .map(cell -> UnitWords.of(cell.text()))
                        .anyMatch(unit -> unit.namesTime()
                                || unit.scaled()
                                || unit.currency().isPresent()
                                || unit.counted()
                                        .filter(Measure::isMassOrVolume)
                                        .isPresent())
                && !Words.of(column.header()).stream()
                        .anyMatch(List.of("frequency", "cycle", "rhythm", "size")::contains);
    }

    private boolean mayBeStock(List<String> words, List<Field> named) {
        boolean canonical =
                Column.of(Field.STOCK, columns).filter(Column::canonical).isPresent();
        boolean aLevel = words.stream()
                .anyMatch(List.of(
                        "safety",
                        "min",
                        "max",
                        "reorder",
                        "cover",
                        "days",
                        "weeks",
                        "cost",
                        "demand",
                        "sales",
                        "forecast",
                        "size",
                        "per",
                        "life",
                        "age",
                        "%")::contains);
        return !aLevel
                && (!canonical
                        || named.contains(Field.STOCK)
                        || named.contains(Field.BLOCKED_STOCK)
                        || words.stream().anyMatch(ELSEWHERE::contains));
    }

    /** The user has chosen among such columns, or one has the canonical header, which leaves no doubt. */
    private boolean isOutranked(List<Field> named) {
        return named.stream()
                .allMatch(field -> Column.of(field, columns)
                        .filter(column -> column.stated() || column.canonical())
                        .isPresent());
    }

    private boolean all(Column column, Predicate<Cell> test) {
        return grid.values(column.index()).limit(VALUES_TO_JUDGE).allMatch(test);
    }

    private boolean ask(Column column, String look, Field... fields) {
        List<Question.Choice> choices = new ArrayList<>();
        for (Field field : fields) {
            if (schema.has(field)) {
                String instead = Column.of(field, columns)
                        .filter(other -> !field.repeats())
                        .map(other -> ", in place of " + other.title())
                        .orElse("");
                choices.add(column.as(new Mapping(field, null), "it is the " + field.label() + instead));
            }
        }
        choices.add(column.as(Mapping.IGNORE, "ignore it"));
        request.findings()
                .ask(new Question(
                        "Nothing is read from " + column.title() + ", which " + look + ", such as "
                                + Phrases.quoted(column.samples().get(0)) + ". Should it count?",
                        choices));
        return true;
    }

    private boolean warns(Column column) {
        boolean harmless = Words.of(column.header()).stream().anyMatch(HARMLESS::contains);
        Optional<Field> exact = Header.parse(column.header(), schema).map(Header::field);
        Optional<String> warning = exact.filter(field -> field.isFigure()
                        && (wanted.test(field) || Column.of(field, columns).isPresent()))
                .or(() -> Header.resembled(column.header(), schema).stream()
                        .filter(field -> wanted.test(field) && !field.qualifies())
                        .findFirst())
                .map(field -> "This column is ignored, though it looks like the " + field.label()
                        + ". Map it if it should count.")
                .or(() -> column.header().isEmpty()
                        ? Optional.of("This column has values but no header, and is ignored.")
                        : Optional.empty())
                .or(() -> grid.values(column.index())
                        .filter(cell -> cell.text().length() < 30
                                && RETIRED.matcher(cell.lowerCase()).matches())
                        .findFirst()
                        .map(cell -> "This column is ignored, so rows that say " + Phrases.quoted(cell.text())
                                + " are read like the others."))
                .or(() -> column.holdsFigures() && !harmless && exact.isEmpty()
                        ? Optional.of("This column holds figures, and is ignored. Map it if it should count.")
                        : Optional.empty());
        warning.ifPresent(text -> request.findings().warn(null, column, text));
        return warning.isPresent();
    }
}
