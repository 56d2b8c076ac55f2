package io.lotwheel.demand.table.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.sheets.Wording;
import java.util.HashMap;
import java.util.Map;

/** Finds the line's product for a cell, even if its code has lost or gained leading zeros or capitals. */
final class ProductCodes {
    static final int NONE = -1;

    private final Line line;
    private final Map<String, Integer> loosely = new HashMap<>();

    ProductCodes(Line line) {
        this.line = line;
        for (int i = 0; i < line.size(); i++) {
            loosely.merge(Wording.loosely(line.product(i).code()), i, (one, other) -> NONE);
        }
    }

    /** Its place in the line. Pivot tables and exports often put the name after the code, as in "410007 - Cola". */
    int find(String text) {
        if (line.has(text)) {
            return line.indexOf(text);
        }
        if (text.isEmpty()) {
            return NONE;
        }
        int found = loosely.getOrDefault(Wording.loosely(text), NONE);
        int end = Math.max(text.indexOf(" - "), text.indexOf(": "));
        return found == NONE && end > 0 && !TotalWords.in(text) ? find(text.substring(0, end)) : found;
    }
}
