package io.lotwheel.imports;

import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Section;
import io.lotwheel.sheets.SheetKind;
import java.util.List;

/**
 * Exactly what an import will save, and how that differs from the revision on which it builds.
 *
 * @param losesValues whether the line has values in optional columns that the file does not have
 * @param answers what will be remembered for the next file
 */
public record Preview(
        ImportOrder order, Revision base, MasterData data, Diff diff, boolean losesValues, Mappings.Mapped<?> answers) {

    /** The items of the imported table that change in this way. */
    public List<String> items(Change.Kind kind) {

        return diff.of(kind).stream()
                .filter(change -> order.table() != SheetKind.PRODUCTS || change.section() == Section.PRODUCT)
                .map(change -> change.item().isEmpty() ? change.title() : change.item())
                .toList();
    }
}
