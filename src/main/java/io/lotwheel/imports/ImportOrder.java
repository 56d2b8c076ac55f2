package io.lotwheel.imports;

import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.SheetKind;
import org.jspecify.annotations.Nullable;

/**
 * A file to import, which replaces one table of the line's master data.
 *
 * @param keepMissing whether products keep their values in optional columns that the file does not have
 * @param baseRevision the revision against which it was previewed, or null for the current one
 */
public record ImportOrder(
        SheetKind table,
        SheetFile file,
        ReadOptions options,
        boolean keepMissing,
        @Nullable Integer baseRevision) {}
