package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Captions;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The units that a band above the header, a title, a footnote or the sheet's name gives to the columns. */
final class TitleUnits {

    private static final List<String> GENERAL = Words.split("""
            all, are, is, figures, values, numbers, qty, amounts, volumes, shown, given, stated, expressed, note, unit, units, uom, total, the,
            and, of, in, report, list, alle, angaben, werte, zahlen, einheit, toutes, tous, les, valeurs, todas, las, cifras, valores, waarden""");
    private static final List<String> MONEY =
            Words.split("cost, price, prices, amounts, currency, preise, prix, precios, prijzen");
    private static final List<String> TIMES = Words.split("time, times, durations, zeiten, temps, tiempos, tijden");
    private static final int MOST_REMARKS = 100;

    private final Grid grid;
    private final Request request;
    private final List<Column> all;
    private final List<Column> figures;
    private final Map<Integer, List<UnitWords>> given = new HashMap<>();

    /** @param open whether a column's unit may still be given: the user has not stated it */
    TitleUnits(Grid grid, List<Column> columns, Predicate<Column> open, Request request) {
        this.grid = grid;
        this.request = request;
        all = columns;
        figures = columns.stream().filter(Column::readsFigures).filter(open).toList();
        for (int at = grid.titles().size() - 1; at >= 0; at--) {
            readTitle(grid.titles().get(at));
        }
        grid.rows().stream()
                .filter(row -> row.filled().count() == 1)
                .flatMap(Row::filled)
                .filter(cell -> cell.isText()
                        && cell.text().contains(" ")
                        && !request.names().contains(cell.text()))
                .limit(MOST_REMARKS)
                .forEach(cell -> read(cell.text(), List.of(), List.of()));
        Optional.ofNullable(grid.sheet()).ifPresent(name -> read(name, List.of(), List.of()));
    }

    /** The nearest first. */
    List<UnitWords> of(Column column) {
        return given.getOrDefault(column.index(), List.of());
    }

    /** A cell straight above the header's figures is a band. Unless it is merged, how far it reaches is open. */
    private void readTitle(Row title) {
        boolean band = title.number() == grid.header().number() - 1;
        int first = all.stream().mapToInt(Column::index).min().orElse(0);
        String label = "";
        for (int index = 0; index < title.width(); index++) {
            Cell cell = title.cell(index);
            if (cell.blank() || !cell.isText()) {
                continue;
            }
            int next = index + 1;
            while (next < title.width() && title.cell(next).blank()) {
                next++;
            }
            if ((band || UnitWords.of(cell.text()).isUnit()) && index > first && !label.endsWith(":")) {
                int reach = cell.span() > 1 ? 0 : next < title.width() ? next : Integer.MAX_VALUE;
                readBand(cell.text(), index, index + cell.span(), reach);
            } else {
                read(label.endsWith(":") ? label + " " + cell.text() : cell.text(), List.of(), List.of());
            }
            label = cell.text();
        }
    }

    private void readBand(String text, int from, int to, int reach) {
        List<Column> under = all.stream()
                .filter(column -> column.index() >= from && column.index() < to)
                .toList();
        boolean overFigures = under.stream().anyMatch(column -> column.readsFigures() || column.holdsFigures());
        read(
                text,
                overFigures ? under : List.of(),
                all.stream()
                        .filter(column -> column.index() >= to && column.index() < reach)
                        .toList());
    }

    private void read(String text, List<Column> under, List<Column> beside) {
        List<Captions.Caption> captions = Captions.in(text);
        if (captions.isEmpty()) {
            warnOfUnknownUnit(text);
        }
        for (Captions.Caption caption : captions) {
            UnitWords unit = caption.unit();
            List<Field> named = Header.named(caption.subject(), request.schema()).stream()
                    .filter(Field::isFigure)
                    .toList();
            if (!under.isEmpty()
                    && (named.isEmpty() || under.stream().anyMatch(column -> named.contains(column.field())))) {
                suited(unit).filter(under::contains).forEach(column -> give(column, unit, text));
                suited(unit)
                        .filter(column -> beside.contains(column) && named.isEmpty() && isAlike(column, under))
                        .forEach(column -> mayGive(column, caption, text));
            } else if (!caption.subject().isEmpty() || isStatement(caption)) {
                readGeneral(caption, named, text);
            }
        }
    }

    /** Such as "Demand in firkins". */
    private void warnOfUnknownUnit(String text) {
        List<String> words = Words.of(text);
        int in = words.lastIndexOf("in");
        if (in > 0
                && in == words.size() - 2
                && words.get(in + 1).endsWith("s")
                && (words.contains("qty")
                        || Header.named(words.subList(0, in), request.schema()).stream()
                                .anyMatch(Field::isFigure))) {
            request.findings().warn(Phrases.quoted(text) + " may name a unit, which is not known and is not applied.");
        }
    }

    /** Alone, "Cans" or "Week" may be what the sheet is called. */
    private static boolean isStatement(Captions.Caption caption) {
        UnitWords unit = caption.unit();
        return caption.words().get(0).equals("in")
                || unit.scaled()
                || unit.currency().isPresent()
                || (unit.counted().filter(Measure::isMassOrVolume).isPresent()
                        && caption.words().get(0).length() > 1);
    }

    private void readGeneral(Captions.Caption caption, List<Field> named, String text) {
        UnitWords unit = caption.unit();
        List<String> subject = caption.subject();
        boolean money = unit.currency().isPresent() || subject.stream().anyMatch(MONEY::contains);
        boolean counts = unit.measure() != null || subject.contains("qty");
        List<Column> meant = suited(unit)
                .filter(column -> {
                    Field field = column.mappedField();
                    if (!named.isEmpty() && (unit.scaled() || unit.currency().isEmpty())) {
                        return named.contains(field) || (field == Field.TARGET && named.contains(Field.STOCK));
                    }
                    if (unit.namesTime()) {
                        return field == Field.SETUP_TIME
                                ? subject.stream().allMatch(word -> TIMES.contains(word) || GENERAL.contains(word))
                                        && unit.period() == null
                                : field == Field.DEMAND
                                        && unit.period() != null
                                        && subject.stream().allMatch(GENERAL::contains);
                    }
                    return money ? field.isMoney() : field.counts() || (!counts && unit.scaled() && field.isMoney());
                })
                .toList();
        boolean plainlySaid = subject.stream()
                .allMatch(word -> GENERAL.contains(word)
                        || named.stream()
                                .flatMap(field -> request.schema().names(field).stream())
                                .anyMatch(name -> name.contains(word)));
        boolean oneKind = all.stream()
                        .filter(Column::readsFigures)
                        .map(column -> column.mappedField().dimension())
                        .distinct()
                        .count()
                == 1;
        for (Column column : meant) {
            if (!unit.scaled() || (plainlySaid && (oneKind || !named.isEmpty()))) {
                give(column, unit, text);
            } else {
                mayGive(column, caption, text);
            }
        }
    }

    private Stream<Column> suited(UnitWords unit) {
        return figures.stream()
                .filter(column -> FieldUnits.suit(unit, column.mappedField()) && column.field() != Field.PACK_SIZE);
    }

    private static boolean isAlike(Column column, List<Column> under) {
        Field field = column.mappedField();
        return under.stream()
                .filter(Column::readsFigures)
                .map(Column::mappedField)
                .anyMatch(other -> other.isMoney() == field.isMoney() && other.counts() == field.counts());
    }

    private void give(Column column, UnitWords unit, String text) {
        UnitWords own = ownWords(column);
        Unit time = FieldUnits.unitOf(unit, column.mappedField());
        Unit ownTime = FieldUnits.unitOf(own, column.mappedField());
        if (time != null && ownTime != null && time != ownTime && !column.stated()) {
            request.findings()
                    .ask(Question.of(
                            Phrases.quoted(text) + " and the header of " + column.title()
                                    + " name different units. Which holds?",
                            column.as(new Mapping(column.field(), ownTime), ownTime.label()),
                            column.as(new Mapping(column.field(), time), time.label())));
        }
        given.computeIfAbsent(column.index(), any -> new ArrayList<>()).add(unit);
        request.findings()
                .note(Phrases.quoted(text) + " applies to " + column.title()
                        + ", as far as its header and cells do not say otherwise.");
    }

    private UnitWords ownWords(Column column) {
        return Header.parse(column.header(), request.schema())
                .map(Header::unitWords)
                .orElse(UnitWords.NONE);
    }

    /** Nothing need be asked where the header says the same sort of thing itself, or nothing would change. */
    private void mayGive(Column column, Captions.Caption caption, String text) {
        UnitWords unit = caption.unit();
        UnitWords own = ownWords(column);
        boolean matters = (unit.scaled() && !own.scaled())
                || (!unit.scaled() && unit.measure() != null && own.counted().isEmpty());
        if (matters && of(column).isEmpty()) {
            request.findings()
                    .askOnce(
                            "unit of " + column.index(),
                            () -> Question.of(
                                    "Does " + Phrases.quoted(text) + " apply to " + column.title() + "?",
                                    column.in(
                                            String.join(" ", caption.words()),
                                            "yes: " + String.join(" ", caption.words())),
                                    column.in(ColumnUnits.AS_THEY_STAND, "no: read its figures as they stand")));
        }
    }
}
