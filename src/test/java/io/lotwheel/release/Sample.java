package io.lotwheel.release;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.support.Client;
import io.lotwheel.support.Node;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The work that is done on the demo before it is stored, so that the sample has rows in every table. */
final class Sample {
    static final String PASSWORD = "the password of the sample";

    private static final long PRESS = 1;
    private static final long SAUCES = 3;
    private static final List<String> EXPORTS = List.of(
            "/lines/3/products/export?",
            "/lines/3/changeovers/export?",
            "/lines/3/calendar/export?",
            "/lines/3/templates/stock?",
            "/lines/4/runs/export?",
            "/plans/4/export?table=runs&",
            "/plans/4/export?table=products&",
            "/plans/4/export?table=approvals&",
            "/plans/2/compare/4/export?table=products&",
            "/audit/export?");

    private final Client scheduler;
    private final Client manager;
    private final Client admin;

    Sample(Node node) {
        scheduler = node.as("scheduler", PASSWORD);
        manager = node.as("manager", PASSWORD);
        admin = node.as("admin", PASSWORD);
    }

    void work() {
        accounts();
        plans();
        recovery();
        assignment();
        admin.put("/rules/thresholds", Map.of("thresholds", Map.of("urgentHours", 12), "reason", "A longer night"))
                .json();
    }

    /** The headers of the exported tables. */
    Surface columns() {
        Surface columns = new Surface();
        for (String export : EXPORTS) {
            String header = scheduler
                    .get(export + "format=csv")
                    .text()
                    .lines()
                    .findFirst()
                    .orElseThrow();
            columns.add(export + "format=csv", header.replace("\uFEFF", "").split(",", -1));
        }
        return columns;
    }

    private void accounts() {
        scheduler.post("/me/tokens", Map.of("name", "ERP")).json();
        admin.post("/users", Map.of("name", "sauces-only", "roles", List.of("scheduler"), "lineIds", List.of(SAUCES)))
                .json();
    }

    private void plans() {
        scheduler.awaitSolve(
                scheduler
                        .post("/lines/" + PRESS + "/comparisons", Map.of("timeLimitSeconds", 10))
                        .id(),
                "done");
        scheduler
                .post("/plans/" + scheduler.submittedPlan(PRESS) + "/withdraw", Map.of())
                .json();
        long later = scheduler.submittedPlan(scheduler.newLine("A later start", Lines.bomberger()));
        String start = Instant.now().plus(Duration.ofDays(1500)).toString();
        manager.post("/plans/" + later + "/approve", Map.of("password", PASSWORD, "startsAt", start))
                .json();
        long imported = scheduler.post("/lines", Map.of("name", "Imported")).id();
        scheduler
                .upload("/lines/" + imported + "/products/import?filename=erp.csv&column=Offtake=demand:per-day", """
                        product,Offtake,rate_per_day,setup_days,setup_cost,holding_cost_per_day
                        Crème brûlée,100,900,0.1,50,0.01
                        Flan,200,900,0.1,50,0.01
                        """)
                .json();
        scheduler
                .post("/lines/" + imported + "/plans", Map.of("sequence", List.of("Flan", "Crème brûlée")))
                .json();
    }

    private void recovery() {
        JsonNode count =
                scheduler.get("/lines/" + SAUCES + "/stock-counts").json().at("/items/0/id");
        scheduler.get("/stock-counts/" + count + "/standing").json();
        long plan = scheduler
                .post("/stock-counts/" + count + "/recovery-plans?buyIn=true", Map.of("timeLimitSeconds", 20))
                .id();
        scheduler.post("/plans/" + plan + "/submit", Map.of()).json();
        manager.approve(plan).json();
    }

    private void assignment() {
        Product shared = Product.of("Shared", 100, 1000, 0.1, 900, 0.01);
        long dear = scheduler.newLine("Dear", new Line(List.of(Product.of("A", 300, 1000, 0.1, 50, 0.01), shared)));
        long cheap = scheduler.newLine(
                "Cheap",
                new Line(List.of(
                        Product.of("B", 200, 1000, 0.1, 50, 0.01), Product.of("Shared", 0, 800, 0.1, 20, 0.01))));
        String search = "/assignments/"
                + scheduler
                        .post("/assignments", Map.of("lineIds", List.of(dear, cheap)))
                        .id();
        await().atMost(Client.PATIENCE)
                .until(() -> scheduler.get(search).text("state").equals("done"));
        scheduler.post(search + "/accept", Map.of()).json();
    }
}
