package io.lotwheel.sheets;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the header among a table's first rows: the one that names the most of what is needed. */
final class HeaderRows {
    static final Row NONE = new Row(0, List.of(), false);
    private static final int CELLS_TO_JUDGE = 200;

    /** How much of a header a row is: how many required fields it names, and how many fields in all. */
    record Fit(Row row, int required, int fields) {
        static final Comparator<Fit> ORDER =
                Comparator.comparingInt(Fit::required).thenComparingInt(Fit::fields);
    }

    private final Request request;
    private final Map<String, Mapping> stated = new HashMap<>();

    HeaderRows(Request request) {
        this.request = request;
        request.options().columns().forEach((key, mapping) -> stated.put(Header.normalised(key), mapping));
    }

    Fit best(List<Row> rows) {
        Fit best = new Fit(NONE, 0, 0);
        for (Row row : rows.subList(0, Math.min(rows.size(), SheetLimits.HEAD_ROWS))) {
            Fit fit = fit(row);
            if (fit.fields() >= Math.min(2, request.kind().required().size()) && Fit.ORDER.compare(fit, best) > 0) {
                best = fit;
            }
            if (best.required() == request.kind().required().size()) {
                break;
            }
        }
        return best;
    }

    private Fit fit(Row row) {
        SheetKind kind = request.kind();
        Set<Field> fields = EnumSet.noneOf(Field.class);
        row.filled()
                .limit(CELLS_TO_JUDGE)
                .filter(Cell::isText)
                .forEach(cell -> field(cell.text()).ifPresent(fields::add));
        if (ChangeoverMatrix.isHeader(row, request)) {
            fields.addAll(kind.required());
        }
        return new Fit(row, kind.required().size() - kind.missingFrom(fields).size(), fields.size());
    }

    private Optional<Field> field(String header) {
        return Optional.ofNullable(stated.get(Header.normalised(header)))
                .or(() -> request.options().remembered().of(header))
                .map(Mapping::field)
                .or(() -> Header.parse(header, request.kind()).map(Header::field));
    }

    /** Where no names are known, the first full row is the header, unless it holds figures or dates. */
    Row choose(List<Row> rows) {
        Optional<Integer> number = request.options().get(ReadOption.HEADER_ROW).map(Integer::valueOf);
        if (number.isPresent()) {
            return Stream.concat(Stream.of(NONE), rows.stream())
                    .filter(row -> row.number() == number.get())
                    .findFirst()
                    .orElseThrow(
                            () -> Refusal.badInput("Row " + number.get() + " is empty, so it cannot be the header."));
        }
        Fit best = best(rows);
        if (best.fields() > 0) {
            return best.row();
        }
        long widest = rows.stream()
                .limit(SheetLimits.HEAD_ROWS)
                .mapToLong(row -> row.filled().count())
                .max()
                .orElse(0);
        Row full = rows.stream()
                .filter(row -> row.filled().count() * 3 >= widest * 2)
                .findFirst()
                .orElse(NONE);
        return full.filled()
                                        .filter(cell -> Written.isFigure(cell)
                                                || Character.isDigit(cell.text().charAt(0)))
                                        .count()
                                * 3
                        >= full.filled().count()
                ? NONE
                : full;
    }

    /** The header with the units from the row below it, if that row holds nothing else. */
    Optional<Row> withUnits(Row header, Row below) {
        List<Cell> cells = new ArrayList<>(header.cells());
        boolean found = false;
        for (int column = 0; column < below.width(); column++) {
            String unit = below.cell(column).text();
            String name = header.cell(column).text();
            List<String> words = Vocabulary.words(unit);
            if (!words.isEmpty() && !unit.equals(name)) {
                if (name.isEmpty() || !new UnitWords(words).understood()) {
                    return Optional.empty();
                }
                if (field(name).map(Field::isFigure).orElse(true)) {
                    found = true;
                    cells.set(column, Cell.of(name + " " + unit));
                }
            }
        }
        return found ? Optional.of(new Row(header.number(), cells, false)) : Optional.empty();
    }
}
