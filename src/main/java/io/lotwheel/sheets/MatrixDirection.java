package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds out whether the rows of a matrix are what ran before or what follows. Read backwards, it would give a sound-looking plan. */
final class MatrixDirection {

    private static final String FROM = "(?:from|von|de|desde|van|previous|vorher)";
    private static final String TO = "(?:to|nach|zu|auf|vers|a|hacia|naar|next|nachher)";
    private static final String NOUN = "(?: (?:product|produkt|produit|producto|sku|item|family|material))?";
    private static final String DOWN = " ?(?:[↓⇩▼⬇]|\\((?:rows?|down|zeilen?)\\)|(?:in )?rows)";
    private static final String ACROSS = " ?(?:[→⇨►➡]|->|\\((?:columns?|across|spalten?)\\)|(?:in )?columns)";

    private MatrixDirection() {}

    /** Empty unless the option or the corner makes it certain. */
    static Optional<Boolean> rowsAreFrom(String corner, List<Row> titles, Request request) {
        return request.options()
                .get(ReadOption.MATRIX_ROWS)
                .map(Field.FROM.id()::equals)
                .or(() -> titles.stream().anyMatch(MatrixDirection::mayGainsay)
                        ? Optional.empty()
                        : ofCorner(Words.folded(corner)));
    }

    /** A title that speaks of rows or columns, or has "From" above the columns, may say otherwise than the corner. */
    private static boolean mayGainsay(Row title) {
        return title.filled()
                        .anyMatch(cell ->
                                has(Words.folded(cell.text()), "(rows?|columns?|across|down|zeilen?|spalten?)\\b"))
                || title.cells().stream()
                        .skip(1)
                        .anyMatch(cell -> has(Words.folded(cell.text()), "^" + FROM + NOUN + ":?$"));
    }

    private static Optional<Boolean> ofCorner(String corner) {
        // An arrow between the two words only says "from this to that".
        boolean joins = has(corner, FROM + NOUN + ACROSS + " ?" + TO + "\\b(?!" + NOUN + DOWN + ")");
        boolean fromDown = has(corner, FROM + NOUN + DOWN) || has(corner, TO + NOUN + ACROSS);
        boolean toDown = has(corner, TO + NOUN + DOWN) || (has(corner, FROM + NOUN + ACROSS) && !joins);
        if (fromDown || toDown) {
            return fromDown == toDown ? Optional.empty() : Optional.of(fromDown);
        }
        if (corner.contains("\n")) {
            // A corner that is split by a diagonal has the columns' word on top. "From" above "To" may also be a
            // wrapped "From/To".
            return has(corner, TO + NOUN + " *\\r?\\n\\s*" + FROM + "\\b") ? Optional.of(true) : Optional.empty();
        }
        if (has(corner, TO + NOUN + " ?\\\\ ?" + FROM + "\\b")) {
            return Optional.of(false);
        }
        boolean fromFirst = has(corner, FROM + NOUN + "(?: ?(?:[\\\\/|→-]|->) ?| +)" + TO + "\\b");
        boolean fromAlone = has(corner, "^" + FROM + "\\b") && !has(corner, TO + "\\b");
        return fromFirst || fromAlone ? Optional.of(true) : Optional.empty();
    }

    private static boolean has(String corner, String pattern) {
        return Pattern.compile("\\b" + pattern).matcher(corner).find();
    }

    /** @param figure the cell in that row and column, as it is shown */
    static Question question(String rowName, String columnName, String figure) {
        String row = Phrases.quoted(rowName);
        String column = Phrases.quoted(columnName);
        return Question.of(
                "In which direction is the matrix read? The row " + row + " has " + Phrases.quoted(figure) + " under "
                        + column + ": which changeover is that? Writing \"From \\ To\" in the corner says so too.",
                new Question.Choice(ReadOption.MATRIX_ROWS, Field.FROM.id(), "from " + row + " to " + column),
                new Question.Choice(ReadOption.MATRIX_ROWS, Field.TO.id(), "from " + column + " to " + row));
    }

    static String sentence(boolean rowsAreFrom, String rowName, String columnName, String figure) {
        return "The matrix is read from " + (rowsAreFrom ? "row to column" : "column to row") + ": the changeover from "
                + Phrases.quoted(rowsAreFrom ? rowName : columnName) + " to "
                + Phrases.quoted(rowsAreFrom ? columnName : rowName) + " is " + figure + ".";
    }
}
