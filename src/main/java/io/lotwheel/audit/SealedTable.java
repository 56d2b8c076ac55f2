package io.lotwheel.audit;

import io.lotwheel.kernel.Hashes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that never change and that the chain covers. The table's key is a bigint named id, and every
 * row must be sealed by the event that reports its creation. Each such event records this description, so verification
 * needs no list of tables, and a column that is added later leaves old seals intact.
 */
public record SealedTable(String table, List<String> columns) {
    private static final Pattern NAME = Pattern.compile("[a-z_][a-z0-9_]*");

    public SealedTable {
        columns = List.copyOf(columns);
        if (!NAME.matcher(table).matches()
                || columns.isEmpty()
                || !columns.stream().allMatch(NAME.asMatchPredicate())) {
            throw new IllegalArgumentException("Not a table with columns: " + table + columns);
        }
    }

    public static SealedTable of(String table, String... columns) {
        return new SealedTable(table, List.of(columns));
    }

    static SealedTable parse(String description) {
        List<String> names = List.of(description.split(" ", -1));
        return new SealedTable(names.get(0), names.subList(1, names.size()));
    }

    String description() {
        return table + " " + String.join(" ", columns);
    }

    /** The columns for a query in which the table is named t. */
    String selectList() {
        return columns.stream().map(column -> "t.\"" + column + '"').collect(Collectors.joining(", "));
    }

    /** The hash of a row whose first columns are the {@link #selectList}. */
    String hashOf(ResultSet row) throws SQLException {
        List<@Nullable String> values = new ArrayList<>();
        for (int column = 1; column <= columns.size(); column++) {
            values.add(canonical(row.getObject(column)));
        }
        return Hashes.sha256OfFields(values);
    }

    /** Text that does not depend on the time zone or on how a Java version prints numbers. */
    private static @Nullable String canonical(@Nullable Object value) {
        if (value instanceof Timestamp time) {
            return time.toInstant().toString();
        }
        if (value instanceof Double number) {
            return Double.toHexString(number);
        }
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        return value == null ? null : value.toString();
    }
}
