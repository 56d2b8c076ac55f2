package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.internal.values.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks at a column's values, where its header alone would mislead. */
final class ColumnChecks {

    private static final Pattern MULTIPACK = Pattern.compile("(?i)\\d+ ?[x×] ?\\d.*");
    private static final Pattern OTHER_SIZES =
            Pattern.compile("(?i)[\\d.,/ ]++(fl\\.? ?oz|gal|gallons?|pints?|pt|qt|quarts?|cc|dl|mg)\\b.*");
    private static final List<String> LINE_WORDS = Words.split(
            "line, lines, linie, ligne, linea, lijn, machine, maschine, filler, cell, equipment, workcenter, workcentre");
    private static final List<String> PATTERN_WORDS = Words.split("week, weeks, season, rotation, pattern, saison");
    private static final Pattern NAMES_A_LINE =
            Pattern.compile("(?i)(line|linie|ligne|l[ií]nea|lijn|machine|maschine|filler)[ _-]?\\w{1,3}");

    private final Grid grid;
    private final Request request;

    ColumnChecks(Grid grid, Request request) {
        this.grid = grid;
        this.request = request;
    }

    /** "500 g" or "6 x 1 l" says what one unit is. Only of a product that is itself weighed does it say how many go together. */
    boolean isPackFormat(Column pack, List<Column> columns) {
        Optional<Measure> inHeader = Header.parse(pack.header(), request.schema())
                .flatMap(header -> header.unitWords().counted());
        Set<String> kinds = Stream.concat(
                        inHeader.stream(),
                        grid.values(pack.index())
                                .flatMap(cell -> Written.parse(cell.text())
                                        .map(Written::words)
                                        .filter(UnitWords::isUnit)
                                        .orElseGet(() -> UnitWords.of(cell.unit()))
                                        .counted()
                                        .stream()))
                .filter(Measure::isMassOrVolume)
                .map(Measure::kind)
                .collect(Collectors.toSet());
        Column.of(Field.DEMAND, columns)
                .flatMap(demand -> Header.parse(demand.header(), request.schema()))
                .flatMap(header -> header.unitWords().counted())
                .map(Measure::kind)
                .ifPresent(kinds::remove);
        return !kinds.isEmpty()
                || grid.values(pack.index())
                        .anyMatch(cell -> OTHER_SIZES.matcher(cell.text()).matches())
                || grid.values(pack.index())
                        .anyMatch(cell -> MULTIPACK.matcher(cell.text()).matches());
    }

    /** Or, in a calendar, weeks that take turns: either way, the rows do not all hold at once. */
    boolean namesLines(Column column) {
        boolean calendar = request.schema().rows() == Schema.Rows.PLAIN;
        boolean byHeader = !column.holdsFigures()
                && Words.of(column.header()).stream()
                        .anyMatch(word -> LINE_WORDS.contains(word) || (calendar && PATTERN_WORDS.contains(word)));
        return !column.samples().isEmpty()
                && (byHeader
                        || grid.values(column.index())
                                .allMatch(cell ->
                                        NAMES_A_LINE.matcher(cell.text()).matches()));
    }

    /** A column is often hidden because another has taken its place. */
    void askAboutHidden(List<Column> columns) {
        for (Column column : columns) {
            if (column.readsFigures()
                    && !column.stated()
                    && !column.samples().isEmpty()
                    && grid.hiddenColumns().contains(column.index())) {
                Field field = column.mappedField();
                List<Question.Choice> choices =
                        new ArrayList<>(List.of(column.as(new Mapping(field, null), "read it all the same")));
                columns.stream()
                        .filter(other -> other.field() == null
                                && other.holdsFigures()
                                && !grid.hiddenColumns().contains(other.index()))
                        .forEach(other ->
                                choices.add(other.as(column.mapping(), "read " + other.title() + " in its place")));
                choices.add(column.as(Mapping.IGNORE, "ignore it"));
                request.findings()
                        .ask(new Question(
                                "The " + field.label() + " would come from " + column.title()
                                        + ", which is hidden. Is it still in use?",
                                choices));
            }
        }
    }
}
