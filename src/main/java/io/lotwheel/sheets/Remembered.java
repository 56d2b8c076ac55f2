package io.lotwheel.sheets;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answers that hold for a line's next file too. It is stored as JSON. Answers about one file's bytes or rows, such
 * as its decimal mark, are left out: for another file they would be a guess.
 *
 * @param columns by header in lower case, each a {@link Mapping#id()}
 */
public record Remembered(
        Map<String, String> columns, @Nullable String holdingRate) {
    public static final Remembered NOTHING = new Remembered(Map.of(), null);

    public Remembered {
        columns = Map.copyOf(columns);
    }

    /** This, with what the user said about a file that was then imported. */
    public Remembered updatedBy(ReadOptions options, Layout layout) {
        Map<String, String> all = new HashMap<>(columns);
        for (Column column : layout.columns()) {
            if (column.stated() && column.key().equals(column.header())) {
                all.put(Header.normalised(column.header()), column.mapping().id());
            } else if (column.field() == null) {
                all.remove(Header.normalised(column.header()));
            }
        }
        return new Remembered(all, options.get(ReadOption.HOLDING_RATE).orElse(holdingRate));
    }

    Optional<Mapping> of(String header) {
        return Optional.ofNullable(columns.get(Header.normalised(header))).map(Mapping::parse);
    }
}
