package io.lotwheel.sheets.internal.grid;

import io.lotwheel.sheets.source.Row;
import java.util.Comparator;

/** What the table that is looked for is like. */
public interface Expectation {

    /** How much of a header a row is: how many required fields it names, and how many fields in all. */
    record Fit(int required, int fields) {
        static final Fit NONE = new Fit(0, 0);
        static final Comparator<Fit> ORDER =
                Comparator.comparingInt(Fit::required).thenComparingInt(Fit::fields);
    }

    /** What a header is known to stand for. */
    enum Meaning {
        UNKNOWN,
        TEXT,
        FIGURE
    }

    /** As in "Which sheet holds the products?" */
    String noun();

    /** How many fields every such table has. */
    int required();

    Fit fit(Row row);

    Meaning meaning(String header);
}
