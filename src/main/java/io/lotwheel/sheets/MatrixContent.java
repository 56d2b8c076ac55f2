package io.lotwheel.sheets;

import static java.util.stream.Collectors.joining;

import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.FieldUnits;
import io.lotwheel.sheets.internal.Header;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.values.Captions;
import io.lotwheel.sheets.internal.values.Durations;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out whether a changeover matrix holds costs or times, and in which unit. */
final class MatrixContent {
    private static final List<String> AXIS_WORDS = Words.split(
            "from, to, matrix, product, family, sku, by, rows, columns, von, nach, de, a, vers, desde, hacia, van, naar, matrice, matriz");

    private MatrixContent() {}

    static List<Mapping> choices() {
        return Stream.concat(
                        Field.SETUP_TIME.units().stream().map(unit -> new Mapping(Field.SETUP_TIME, unit)),
                        Stream.of(new Mapping(Field.SETUP_COST, null)))
                .toList();
    }

    /** From the option, else from the labels if they agree, else from cells that are all times. Empty after asking. */
    static Optional<Mapping> of(Grid grid, Column side, Request request) {
        Optional<Mapping> content = request.options()
                .get(ReadOption.MATRIX)
                .map(Mapping::parse)
                .or(() -> labelled(grid, side, request.time()))
                .or(() -> allTimes(grid, side)
                        ? Optional.of(new Mapping(Field.SETUP_TIME, Unit.HOURS))
                        : Optional.empty());
        if (content.isEmpty()) {
            request.findings()
                    .ask(new Question(
                            "What do the figures of the matrix give?",
                            choices().stream()
                                    .map(mapping -> new Question.Choice(
                                            ReadOption.MATRIX,
                                            mapping.id(),
                                            mapping.unit() == null
                                                    ? "setup costs"
                                                    : "setup times in "
                                                            + mapping.unit().label()))
                                    .toList()));
        }
        return content.map(mapping -> mapping.unit() == null ? new Mapping(mapping.field(), Unit.MONEY) : mapping);
    }

    /** The currency and the multiplier that the labels give, as in "k€". */
    static UnitWords words(Grid grid, Column side, Field field) {
        List<UnitWords> said = labels(grid, side)
                .flatMap(label -> Stream.concat(
                        header(label).map(Header::unitWords).stream(),
                        Captions.in(label).stream().map(Captions.Caption::unit)))
                .filter(words -> FieldUnits.suit(words, field))
                .toList();
        return Stream.concat(
                        said.stream().filter(UnitWords::scaled),
                        said.stream().filter(words -> words.currency().isPresent()))
                .findFirst()
                .orElse(UnitWords.NONE);
    }

    private static Stream<String> labels(Grid grid, Column side) {
        return Stream.concat(
                Stream.of(side.header(), Objects.toString(grid.sheet(), "")),
                grid.titles().stream().flatMap(Row::filled).map(Cell::text));
    }

    private static Optional<Mapping> labelled(Grid grid, Column side, WorkingTime time) {
        List<Mapping> said = labels(grid, side)
                .flatMap(label -> header(label).stream())
                .map(header -> new Mapping(header.field(), header.unit(time)))
                .filter(mapping -> mapping.unit() != null)
                .distinct()
                .toList();
        return said.size() == 1 ? Optional.of(said.get(0)) : Optional.empty();
    }

    /** A currency alone says "cost". */
    private static Optional<Header> header(String label) {
        String words = Words.of(
                        label.replaceAll("(?i)(from|to|von|nach|de|van)\\s*/\\s*(to|from|nach|von|vers|naar|[aà])", ""))
                .stream()
                .filter(word -> !AXIS_WORDS.contains(word))
                .map(word -> word.equals("times") ? "time" : word)
                .collect(joining(" "));
        return Header.parse(words, ChangeoverSchema.SCHEMA)
                .or(() -> Header.parse("cost " + words, ChangeoverSchema.SCHEMA)
                        .filter(header -> header.unitWords().currency().isPresent()));
    }

    private static boolean allTimes(Grid grid, Column side) {
        return grid.rows().stream()
                .flatMap(row -> IntStream.range(0, row.width())
                        .filter(column -> column != side.index())
                        .mapToObj(row::cell))
                .filter(Written::isFigure)
                .allMatch(cell -> cell.type() == Cell.Type.TIME
                        || cell.text().equals("0")
                        || Durations.parse(cell.text()).isPresent());
    }
}
