package io.lotwheel.bench;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.ChainWriter;
import io.lotwheel.audit.SealedTable;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.platform.database.DatabaseLogin;
import io.lotwheel.support.Client;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Gives a line five years of daily work. One day goes through the API, and its rows are copied for every earlier day,
 * each sealed by an event of its own, since the service takes no list for a day that is over.
 */
final class PastYears {
    static final int DAYS = 5 * 365 + 1;

    private final Client scheduler;
    private final Client manager;
    private final long lineId;
    private final Line line;
    private final Random random;

    PastYears(Client scheduler, Client manager, long lineId, Line line) {
        this.scheduler = scheduler;
        this.manager = manager;
        this.lineId = lineId;
        this.line = line;
        this.random = new Random(lineId);
    }

    void add(DatabaseLogin database) throws SQLException {
        importSales(DAYS, 2);
        importSales(1, 1);
        countAndRelease();
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            long sales = latest(connection, "demand_entry");
            long firstCopy = copy(connection, "demand_entry", Map.of());
            run(
                    connection,
                    "insert into demand_content select e.id, c.content from demand_entry e, demand_content c where c.id = "
                            + sales + " and e.id >= " + firstCopy + " and e.line_id = " + lineId);
            copy(connection, "stock_count", Map.of());
            long firstList = copy(connection, "run_list", Map.of("number", "number + n"));
            copy(connection, "run_list_step", Map.of("list_id", firstList + " + n - 1"));
            connection.commit();
        }
        countAndRelease();
    }

    private void importSales(int fromDaysAgo, int toDaysAgo) {
        var file = new StringBuilder("date,product,quantity\n");
        for (int ago = fromDaysAgo; ago >= toDaysAgo; ago--) {
            for (Product product : line.products()) {
                file.append(LocalDate.now(ZoneOffset.UTC).minusDays(ago) + "," + product.code() + ","
                        + Math.round(product.demandPerDay() * (0.5 + random.nextDouble())) + "\n");
            }
        }
        scheduler
                .upload("/lines/" + lineId + "/history/import?filename=sales.csv", file.toString())
                .json();
    }

    private void countAndRelease() {
        scheduler.count(lineId, line, 30);
        String release = "/run-lists/"
                + scheduler.post("/lines/" + lineId + "/run-lists", Map.of()).id() + "/release";
        manager.post(release, Map.of()).json();
    }

    /** Copies the line's latest row of a table for each past day, oldest first, and gives the first copy's id. */
    private long copy(Connection connection, String name, Map<String, String> changes) throws SQLException {
        long original = latest(connection, name);
        List<String> sealed = List.of(first(
                        connection,
                        "select sealed_columns from audit_event where sealed_columns like '" + name + " %' limit 1")
                .split(" ", -1));
        var table = new SealedTable(name, sealed.subList(1, sealed.size()));
        String values = table.columns().stream()
                .map(column -> changes.getOrDefault(
                        column,
                        column.matches("(.*_)?at")
                                ? column + " - (" + (DAYS + 1) + " - n) * interval '1 day'"
                                : column))
                .collect(Collectors.joining(", "));
        List<AuditEntry> events = new ArrayList<>();
        try (Statement insert = connection.createStatement();
                ResultSet ids = insert.executeQuery("insert into " + name + " (" + String.join(", ", table.columns())
                        + ") select " + values + " from " + name + ", generate_series(1, " + DAYS + ") n where id = "
                        + original + " order by n returning id")) {
            while (ids.next()) {
                events.add(AuditEntry.of(scheduler.user(), "day.copied", "Added a row to " + name)
                        .onLine(lineId)
                        .about(ids.getLong(1))
                        .sealing(table, ids.getLong(1)));
            }
        }
        ChainWriter.append(connection, events, Clock.systemUTC());
        return events.get(0).subjectId();
    }

    private long latest(Connection connection, String table) throws SQLException {
        return Long.parseLong(first(connection, "select max(id) from " + table + " where line_id = " + lineId));
    }

    private static String first(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getString(1);
        }
    }

    private static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
