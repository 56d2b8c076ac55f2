package io.lotwheel.planning.solves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.Wheels;
import io.lotwheel.support.ServiceTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PromiseRoutesTest extends ServiceTestBase {
    @Inject
    Catalog catalog;

    @Inject
    Revisions revisions;

    @Inject
    Plans plans;

    @Inject
    Wheels wheels;

    private long lineId;

    @BeforeEach
    void newLine() {
        var time = new WorkingTime(8, 7, 365);
        lineId = catalog.create(SCHEDULER, unique("Promise"), "EUR", time).id();
        revisions.save(
                SCHEDULER,
                lineId,
                0,
                MasterData.empty(time)
                        .withCalendar(Calendars.everyDay("06:00", "14:00"))
                        .withProducts(List.of(
                                Product.of("A", 100, 500, 0.1, 100, 0.02), Product.of("B", 50, 400, 0.1, 80, 0.05))),
                null);
    }

    private void sell(int fromDay, int days) {
        var random = new Random(fromDay);
        var text = new StringBuilder("date,A,B\n");
        for (int day = fromDay; day < fromDay + days; day++) {
            text.append(LocalDate.of(2023, 1, 1).plusDays(day) + "," + random.nextInt(201) + "," + random.nextInt(101)
                    + "\n");
        }
        as(SCHEDULER)
                .contentType(ContentType.BINARY)
                .body(text.toString().getBytes(UTF_8))
                .post("/lines/" + lineId + "/history/import")
                .then()
                .statusCode(200);
    }

    private Response ask(Map<String, Object> promise) {
        return as(SCHEDULER)
                .body(Map.of("timeLimitSeconds", 2, "promise", promise))
                .post("/lines/" + lineId + "/solves");
    }

    private JsonPath plan(Map<String, Object> promise) {
        long solve = ask(promise).then().statusCode(202).extract().jsonPath().getLong("id");
        JsonPath done = await().atMost(Duration.ofMinutes(3))
                .until(
                        () -> as(SCHEDULER).get("/solves/" + solve).jsonPath(),
                        status -> status.get("finishedAt") != null);
        assertThat(done.getString("state")).as(done.getString("message")).isEqualTo("done");
        return as(SCHEDULER).get("/plans/" + done.getLong("planId")).jsonPath();
    }

    @Test
    void aPromiseNamesItsHistoryIsSignedAndOutlivesNewSales() {
        long steady = wheels.save(SCHEDULER, lineId, List.of("A", "B"), null).id();
        as(SCHEDULER).post("/plans/" + steady + "/submit").then().statusCode(200);
        as(MANAGER)
                .body(Map.of("password", PASSWORD))
                .post("/plans/" + steady + "/approve")
                .then()
                .statusCode(200);
        sell(0, 300);
        JsonPath plan = plan(Map.of("fillRate", 0.97));
        long id = plan.getLong("id");

        assertThat(plan.getDouble("schedule.expected.targetFillRate")).isEqualTo(0.97);
        assertThat(plan.getDouble("promise.fillRate"))
                .isEqualTo(plan.getDouble("schedule.expected.fillRate"))
                .isBetween(0.8, 0.97);
        assertThat(plan.getMap("schedule.policy.targets")).containsOnlyKeys("A", "B");
        assertThat(plan.getString("realDemand.history.lastDay")).isEqualTo("2023-10-27");
        assertThat(plan.getDouble("realDemand.otherOrder.costPerDay")).isPositive();
        assertThat(plan.getString("realDemand.backtest.firstDay")).isEqualTo("2023-07-20");
        assertThat(plan.getMap("realDemand.backtest.results")).containsKeys("plan", "fixedLots", "activePlan");
        assertThat(plan.getString("headline")).startsWith("Promises a fill rate of");
        assertThat(as(MANAGER)
                        .get("/plans/" + steady + "/compare/" + id)
                        .jsonPath()
                        .getString("sentence"))
                .contains("Plan 2 promises a fill rate of", "Plan 1 promises no fill rate");
        as(MANAGER).get("/plans/" + id + "/export?format=xlsx").then().statusCode(200);

        as(SCHEDULER).post("/plans/" + id + "/submit").then().statusCode(200);
        sell(300, 7);
        as(MANAGER)
                .body(Map.of("password", PASSWORD))
                .post("/plans/" + id + "/approve")
                .then()
                .statusCode(200);
        // Its safety stock may make it so much dearer than the steady plan that the rules ask for a second manager.
        if (plans.summary(SCHEDULER, id).state() == PlanState.SUBMITTED) {
            as(MANAGER2)
                    .body(Map.of("password", PASSWORD))
                    .post("/plans/" + id + "/approve")
                    .then()
                    .statusCode(200);
        }
        assertThat(plans.summary(SCHEDULER, id).state()).isEqualTo(PlanState.ACTIVE);
        assertThat(as(AUDITOR).get("/audit/verify").jsonPath().getBoolean("intact"))
                .isTrue();

        as(SCHEDULER)
                .body(Map.of("stock", Map.of("A", 900, "B", 400), "setUpFor", "A"))
                .post("/lines/" + lineId + "/stock-counts")
                .then()
                .statusCode(201);
        assertThat(as(SCHEDULER)
                        .post("/lines/" + lineId + "/run-lists")
                        .then()
                        .statusCode(201)
                        .extract()
                        .jsonPath()
                        .getString("order"))
                .isEqualTo(plan.getString("schedule.policy.order"));

        assertThat(wheels.bringBack(SCHEDULER, id).promise())
                .isEqualTo(plans.summary(SCHEDULER, id).promise());
        PlanSummary edited = wheels.save(SCHEDULER, lineId, List.of("A", "B"), id);
        assertThat(edited.promise()).isNull();
        assertThat(plans.get(SCHEDULER, edited.id()).reasons())
                .anyMatch(reason -> reason.contains("the promise of plan 2"));
    }

    @Test
    void withoutAHistoryThePlannerGivesAVariability() {
        assertThat(ask(Map.of()).then().statusCode(422).extract().asString()).contains("give a variability");
        assertThat(ask(Map.of("variability", 0.5, "fillRate", 98))
                        .then()
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("Write 98% as 0.98");
        ask(Map.of("variability", 0.5, "breakdownHours", 4)).then().statusCode(422);

        JsonPath plan = plan(Map.of("variability", 0.5, "order", "keep", "breakdownsPerMonth", 1, "breakdownHours", 4));

        assertThat(plans.get(SCHEDULER, plan.getLong("id")).policy().order().id())
                .isEqualTo("keep");
        assertThat(plan.getList("schedule.expected.notes", String.class)).anyMatch(note -> note.contains("no history"));
        assertThat(plan.getMap("realDemand")).containsOnlyKeys("asked");
    }
}
