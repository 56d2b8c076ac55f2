package io.lotwheel.sheets.internal.values;

import io.lotwheel.sheets.source.Cell;
import java.util.List;
import java.util.Optional;

/** The ways in which a cell says yes or no. */
public final class YesNo {

    private static final List<String> YES =
            Words.split("yes, y, x, true, 1, ja, j, wahr, oui, vrai, si, verdadero, waar, ✓, ✔");
    private static final List<String> NO = Words.split("no, n, false, 0, nein, falsch, non, faux, falso, nee, onwaar");

    private YesNo() {}

    /** Empty for any other text, and for an empty cell. */
    public static Optional<Boolean> of(Cell cell) {
        String text = Words.folded(cell.text());
        return YES.contains(text) || NO.contains(text) ? Optional.of(YES.contains(text)) : Optional.empty();
    }
}
