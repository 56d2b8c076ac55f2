package io.lotwheel.sheets.internal.grid;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.internal.values.Captions;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header among a table's first rows: the row, or the two rows, that name the most of what is needed. */
final class HeaderRows {

    static final Row NONE = new Row(0, List.of(), false);

    /** A header, and the rows from {@code first} up to {@code end} that it is made of. */
    record Found(Row header, Expectation.Fit fit, int first, int end) {}

    private static final Found NOTHING = new Found(NONE, Expectation.Fit.NONE, 0, 0);

    private final Expectation expected;

    HeaderRows(Expectation expected) {
        this.expected = expected;
    }

    Found best(List<Row> rows) {
        Found best = NOTHING;
        for (int at = 0;
                at < Math.min(rows.size(), SheetLimits.HEAD_ROWS) && best.fit().required() < expected.required();
                at++) {
            Found one = single(rows, at);
            best = better(best, one);
            if (at + 1 < rows.size() && couldBeOneHeader(rows.get(at), rows.get(at + 1))) {
                Row joined = joined(rows.get(at), rows.get(at + 1));
                var two = new Found(joined, expected.fit(joined), at, at + 2);
                best = better(
                        best,
                        two.fit().fields() > expected.fit(rows.get(at + 1)).fields() ? two : NOTHING);
            }
        }
        return best;
    }

    private Found single(List<Row> rows, int at) {
        return new Found(rows.get(at), expected.fit(rows.get(at)), at, at + 1);
    }

    private Found better(Found best, Found other) {
        return other.fit().fields() >= Math.min(2, expected.required())
                        && Expectation.Fit.ORDER.compare(other.fit(), best.fit()) > 0
                ? other
                : best;
    }

    private static boolean couldBeOneHeader(Row upper, Row lower) {
        return lower.number() == upper.number() + 1
                && lower.filled().count() > 1
                && upper.width() > 1
                && Stream.concat(upper.filled(), lower.filled())
                        .noneMatch(cell -> Written.isFigure(cell) || Dates.looksLikeOne(cell));
    }

    /** An upper cell also stands over the columns to its right, where that makes their headers understood. */
    private Row joined(Row upper, Row lower) {
        List<Cell> cells = new ArrayList<>();
        String carried = "";
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            String above = upper.cell(column).text();
            String below = lower.cell(column).text();
            carried = above.isEmpty() ? carried : above;
            String both = (carried + " " + below).strip();
            if (below.isEmpty() || below.equals(above)) {
                cells.add(Cell.of(above));
            } else if (known(both)) {
                cells.add(Cell.of(both));
            } else {
                boolean saysNoUnit = Captions.in(above).isEmpty();
                cells.add(Cell.of(
                        above.isEmpty()
                                        || (known(below)
                                                && saysNoUnit
                                                && !UnitWords.of(below).isUnit())
                                ? below
                                : both));
            }
        }
        return new Row(upper.number(), cells, false);
    }

    private boolean known(String header) {
        return expected.meaning(header) != Expectation.Meaning.UNKNOWN;
    }

    /** Where no names are known, the first full row is the header, unless it holds figures or dates. */
    Found choose(List<Row> rows, Optional<Integer> number) {
        Found best = best(rows);
        if (number.isPresent() && number.get() != best.header().number()) {
            return number.get() == 0
                    ? NOTHING
                    : single(
                            rows,
                            IntStream.range(0, rows.size())
                                    .filter(at -> rows.get(at).number() == number.get())
                                    .findFirst()
                                    .orElseThrow(() -> Refusal.badInput(
                                            "Row " + number.get() + " is empty, so it cannot be the header.")));
        }
        if (best.fit().fields() > 0 || number.isPresent()) {
            return best;
        }
        long widest = rows.stream()
                .limit(SheetLimits.HEAD_ROWS)
                .mapToLong(row -> row.filled().count())
                .max()
                .orElse(0);
        int at = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).filled().count() * 3 >= widest * 2)
                .findFirst()
                .orElseThrow();
        Row full = rows.get(at);
        long figures = full.filled()
                .filter(cell ->
                        Written.isFigure(cell) || Character.isDigit(cell.text().charAt(0)))
                .count();
        return figures * 3 >= full.filled().count() ? NOTHING : single(rows, at);
    }

    /** The header with the units from the row below it, if that row holds nothing else. */
    Optional<Row> withUnits(Row header, Row below) {
        List<Cell> cells = new ArrayList<>(header.cells());
        boolean found = false;
        for (int column = 0; column < below.width(); column++) {
            String unit = below.cell(column).text();
            String name = header.cell(column).text();
            List<String> words = Words.of(unit);
            if (!words.isEmpty() && !unit.equals(name)) {
                if (name.isEmpty() || !new UnitWords(words).understood()) {
                    return Optional.empty();
                }
                if (expected.meaning(name) != Expectation.Meaning.TEXT) {
                    found = true;
                    cells.set(column, Cell.of(name + " " + unit));
                }
            }
        }
        return found ? Optional.of(new Row(header.number(), cells, false)) : Optional.empty();
    }
}
