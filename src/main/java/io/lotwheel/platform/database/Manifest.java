package io.lotwheel.platform.database;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The first entry of a backup. One entry follows for each table, in PostgreSQL's COPY text format.
 *
 * @param migrations the scripts that made the schema, in order
 * @param sequences the last value of each sequence that has been used
 */
record Manifest(
        int format, Instant createdAt, List<String> migrations, List<TableData> tables, Map<String, Long> sequences) {
    static final String ENTRY = "manifest.json";
    static final int FORMAT = 1;

    record TableData(String name, List<String> columns) {
        String entry() {
            return name + ".copy";
        }

        String sql() {
            return Sql.quote(name) + columns.stream().map(Sql::quote).collect(Collectors.joining(", ", " (", ")"));
        }
    }
}
