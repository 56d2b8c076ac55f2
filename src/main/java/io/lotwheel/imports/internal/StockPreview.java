package io.lotwheel.imports.internal;

import io.lotwheel.imports.Mappings;
import io.lotwheel.sheets.StockSheet;
import io.lotwheel.stock.CountEntry;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A count as a file gives it.
 *
 * @param countedAt the moment that the file names, or null for now
 * @param last the stock of the line's latest count, or none
 */
public record StockPreview(
        Mappings.Mapped<StockSheet.Figures> read, @Nullable Instant countedAt, Map<String, Double> last) {

    public StockSheet.Figures figures() {
        return read.value();
    }

    /** The products whose stock differs from the last count's. */
    public List<String> changed() {
        return figures().stock().entrySet().stream()
                .filter(entry ->
                        last.containsKey(entry.getKey()) && !entry.getValue().equals(last.get(entry.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A moment that the user states outranks the file's. */
    public CountEntry entry(String setUpFor, double downDays, @Nullable Instant stated, @Nullable String note) {
        return new CountEntry(
                figures().stock(), figures().target(), setUpFor, downDays, stated != null ? stated : countedAt, note);
    }
}
