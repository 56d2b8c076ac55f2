package io.lotwheel.engine.model;

import java.util.List;

/** Products as they are listed in a sentence. */
public final class ProductNames {
    private static final int MOST_NAMED = 5;

    private ProductNames() {}

    /** "A", "A and B", or the first few "and 7 more". The list is not empty. */
    public static String of(List<String> names) {
        int last = names.size() - 1;
        if (names.size() > MOST_NAMED) {
            return String.join(", ", names.subList(0, MOST_NAMED - 1)) + " and " + (names.size() - MOST_NAMED + 1)
                    + " more";
        }
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
