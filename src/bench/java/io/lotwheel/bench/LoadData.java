package io.lotwheel.bench;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.ChainWriter;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.platform.database.DatabaseLogin;
import io.lotwheel.support.Client;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A plant's history. Lines, plans and approvals go through the API; filler events go straight into the audit chain. */
final class LoadData {
    private static final int PRODUCTS = 20;
    private static final int APPROVE_EVERY = 5;
    private static final int BATCH = 5000;
    private static final List<String> ROLES = List.of("scheduler", "manager", "auditor");

    private final Client admin;
    private final Client scheduler;
    private final Client manager;
    private final DatabaseLogin database;
    private final Size size;
    private final int plansPerLine;

    /** How much of everything. Line ids run from 1, and the first lines are the old ones. */
    record Size(int lines, int oldLines, int plans, int events, int users) {}

    /** Fills the database, unless an earlier run has. */
    LoadData(Client admin, DatabaseLogin database, Size size) throws SQLException {
        this.admin = admin;
        this.database = database;
        this.size = size;
        this.plansPerLine = Math.max(1, size.plans() / size.lines());
        this.scheduler = user("scheduler");
        this.manager = user("manager");
        if (count("production_line") == 0) {
            fill();
        }
    }

    private void fill() throws SQLException {
        admin.newUser(scheduler.user(), "scheduler");
        admin.newUser(manager.user(), "manager");
        IntStream.range(0, size.users()).forEach(i -> admin.newUser("user-" + i, ROLES.get(i % ROLES.size())));
        LongStream.rangeClosed(1, size.lines())
                .forEach(id -> scheduler.workEveryDay(scheduler.newLine("Line " + id, line(id))));
        LongStream.rangeClosed(1, size.lines())
                .parallel()
                .forEach(id -> IntStream.range(0, plansPerLine).forEach(index -> addPlan(id, index)));
        for (long id = 1; id <= size.oldLines(); id++) {
            new PastYears(scheduler, manager, id, line(id)).add(database);
        }
        addEvents(size.events() - count("audit_event"));
    }

    private static Line line(long id) {
        return Lines.hanson(PRODUCTS, 0.8, id);
    }

    private Client user(String name) {
        return new Client(admin.site(), name, admin.password());
    }

    List<Client> users() {
        return IntStream.range(0, size.users()).mapToObj(i -> user("user-" + i)).toList();
    }

    Client scheduler() {
        return scheduler;
    }

    long anyLine(Random random) {
        return 1L + random.nextInt(size.lines());
    }

    /** One with five years of daily work. */
    long oldLine(Random random) {
        return 1L + random.nextInt(size.oldLines());
    }

    long anyPlan(Random random) {
        return 1L + random.nextInt(plansPerLine * size.lines());
    }

    long count(String table) throws SQLException {
        try (Connection connection = database.connect();
                Statement query = connection.createStatement();
                ResultSet row = query.executeQuery("select count(*) from " + table)) {
            row.next();
            return row.getLong(1);
        }
    }

    private void addPlan(long line, int index) {
        List<String> order = line(line).products().stream().map(Product::code).toList();
        long plan = scheduler
                .post("/lines/" + line + "/plans", Map.of("sequence", order))
                .id();

        if (index % APPROVE_EVERY == 0) {
            scheduler.post("/plans/" + plan + "/submit", Map.of()).json();
            manager.approve(plan).json();
        }
    }

    private void addEvents(long count) throws SQLException {
        Random random = new Random(1);
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            for (long left = count; left > 0; left -= BATCH) {
                ChainWriter.append(
                        connection,
                        Stream.generate(() -> filler(random))
                                .limit(Math.min(BATCH, left))
                                .toList(),
                        Clock.systemUTC());
                connection.commit();
            }
            statement.execute("analyze");
            connection.commit();
        }
    }

    private AuditEntry filler(Random random) {
        String actor = "user-" + random.nextInt(50);
        return random.nextBoolean()
                ? AuditEntry.of(actor, "login.succeeded", "Logged in from 192.0.2." + random.nextInt(255))
                : AuditEntry.of(actor, "line.renamed", "Renamed the line")
                        .onLine(anyLine(random))
                        .because("To match the signs on the floor")
                        .changing(
                                Map.of("name", "Line " + random.nextInt()), Map.of("name", "Line " + random.nextInt()));
    }
}
