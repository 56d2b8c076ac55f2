package io.lotwheel.api.catalog;

import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.catalog.internal.EditWarnings;
import java.util.List;

/** The line's current revision after a save, and what the save changed. No changes mean that it made no revision. */
public record SavedView(int revision, List<Change> changes, List<String> warnings) {

    public SavedView(int revision, List<Change> changes) {
        this(revision, changes, List.of());
    }

    public static SavedView of(Revisions.Saved saved) {
        return new SavedView(
                saved.revision().number(),
                saved.diff().changes(),
                EditWarnings.of(saved.diff(), saved.revision().data()));
    }
}
