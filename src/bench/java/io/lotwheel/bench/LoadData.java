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
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plant's history. Lines, plans and approvals go through the API; filler events go straight into the audit chain. */
final class LoadData {
    private static final int PRODUCTS = 20;
    private static final int APPROVE_EVERY = 5;
    private static final int BATCH = 5000;

    private final Client scheduler;
    private final Client manager;
    private final DatabaseLogin database;
    private final Map<Long, Line> lines = new LinkedHashMap<>();
    private final List<Long> plans = Collections.synchronizedList(new ArrayList<>());
    private int plansPerLine;

    LoadData(Client admin, DatabaseLogin database, int lineCount) {
        this.scheduler = admin.newUser("scheduler", "scheduler");
        this.manager = admin.newUser("manager", "manager");
        this.database = database;
        for (int i = 0; i < lineCount; i++) {
            Line line = Lines.hanson(PRODUCTS, 0.8, i);
            lines.put(scheduler.newLine("Line " + i, line), line);
        }
    }

    Client scheduler() {
        return scheduler;
    }

    long anyLine(Random random) {
        return lines.keySet().stream()
                .skip(random.nextInt(lines.size()))
                .findFirst()
                .orElseThrow();
    }

    long anyPlan(Random random) {
        return plans.get(random.nextInt(plans.size()));
    }

    void growTo(int planCount, long eventCount) throws SQLException {
        int wanted = Math.max(1, planCount / lines.size());
        lines.keySet().parallelStream()
                .forEach(line -> IntStream.range(plansPerLine, wanted).forEach(index -> addPlan(line, index)));
        plansPerLine = wanted;
        addEvents(eventCount - count("audit_event"));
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
        List<String> order =
                lines.get(line).products().stream().map(Product::code).toList();
        long plan = scheduler
                .post("/lines/" + line + "/plans", Map.of("sequence", order))
                .id();
        plans.add(plan);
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
