package io.lotwheel.api.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.lotwheel.catalog.ProductRow;
import io.lotwheel.engine.Lines;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlanRoutesTest extends PlanningTestBase {
    private static Map<String, Object> product(String code, double demand) {
        return Map.of(
                "product",
                code,
                "demandPerDay",
                demand,
                "ratePerDay",
                100,
                "setupDays",
                0.1,
                "setupCost",
                20,
                "holdingCostPerDay",
                0.01);
    }

    @Test
    void fromANewLineToAnActivePlan() {
        int line = as(SCHEDULER)
                .body(Map.of("name", unique("Line")))
                .post("/lines")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        as(SCHEDULER)
                .body(Map.of(
                        "baseRevision",
                        0,
                        "products",
                        Lines.bomberger().products().stream()
                                .map(ProductRow::of)
                                .toList()))
                .put("/lines/{id}/products", line)
                .then()
                .statusCode(200)
                .body("revision", is(1), "changes.kind", everyItem(is("added")));
        as(AUDITOR).get("/lines/{id}/active-plan", line).then().statusCode(404);

        int solve = as(SCHEDULER)
                .body(Map.of("strategy", "power-of-two"))
                .post("/lines/{id}/solves", line)
                .then()
                .statusCode(202)
                .body("state", is("queued"))
                .extract()
                .path("id");
        int plan = await().atMost(Duration.ofSeconds(90))
                .pollInterval(Duration.ofMillis(300))
                .until(
                        () -> as(SCHEDULER).get("/solves/{id}", solve).jsonPath(),
                        status -> status.getString("state").equals("done"))
                .getInt("planId");
        JsonPath draft = as(AUDITOR)
                .get("/plans/{id}", plan)
                .then()
                .statusCode(200)
                .body(
                        "id",
                        is(plan),
                        "state",
                        is("draft"),
                        "schedule.strategy",
                        is("power-of-two"),
                        "schedule.optimal",
                        is(true))
                .body("workflow.whyNot.submit", containsString("scheduler"), "workflow", not(hasKey("plan")))
                .extract()
                .jsonPath();
        assertThat(draft.getDouble("schedule.costPerDay")).isCloseTo(32.07, within(0.005));
        assertThat(draft.getMap("schedule.runs[0]"))
                .containsOnlyKeys("product", "setupStart", "start", "end", "quantity");

        as(SCHEDULER).post("/plans/{id}/submit", plan).then().statusCode(200).body("state", is("submitted"));
        as(ADMIN)
                .body(Map.of("password", PASSWORD))
                .post("/plans/{id}/approve", plan)
                .then()
                .statusCode(403);
        as(MANAGER)
                .body(Map.of("comment", "Fine", "password", PASSWORD))
                .post("/plans/{id}/approve", plan)
                .then()
                .statusCode(200)
                .body("state", is("active"));
        as(AUDITOR).get("/lines/{id}/active-plan", line).then().statusCode(200).body("id", is(plan));
        as(AUDITOR)
                .queryParam("asOf", "2001-01-01T00:00:00Z")
                .get("/lines/{id}/active-plan", line)
                .then()
                .statusCode(404);
        as(MANAGER)
                .body(Map.of("comment", "No"))
                .post("/plans/{id}/reject", plan)
                .then()
                .statusCode(409)
                .contentType("application/problem+json");
    }

    @Test
    void everyReadingRouteAnswers() {
        long line = newLine();
        long active = active(line, DEAR);
        long plan = submitted(line, CHEAP);
        Actor user = newUser(Set.of(line), Role.MANAGER);
        String ofLine = "/lines/" + line;
        Map<String, String> paths = Map.ofEntries(
                Map.entry("/lines", "items[0].name"),
                Map.entry(ofLine, "load"),
                Map.entry(ofLine + "/products", "products[9].product"),
                Map.entry(ofLine + "/changeovers", "changeovers"),
                Map.entry(ofLine + "/revisions", "items[1].number"),
                Map.entry(ofLine + "/revisions/0", "workingTime.hoursPerDay"),
                Map.entry(ofLine + "/revisions/1/changes", "changes[9].fields[0].after"),
                Map.entry(ofLine + "/solves", "items"),
                Map.entry(ofLine + "/plans?state=active", "items[0].startsAt"),
                Map.entry("/plans?state=submitted&kind=schedule", "items[0].wheel.costPerDay"),
                Map.entry("/plans/" + plan + "/review", "againstActive.sentence"),
                Map.entry("/plans/" + active + "/compare/" + plan, "products[9].after.largestLot"),
                Map.entry("/inbox", "items[0].submittedBy"),
                Map.entry("/today", "toApprove[0].plan.id"),
                Map.entry("/history", "items[0].approvals[0].meaning"));

        paths.forEach((route, field) -> assertThat(
                        as(user).get(route).then().statusCode(200).extract().<Object>path(field))
                .as(route)
                .isNotNull());
        Stream.of(
                        "/lines/0",
                        "/lines/0/plans",
                        "/lines/0/active-plan",
                        "/plans/0",
                        "/solves/0",
                        ofLine + "/revisions/9")
                .forEach(route -> as(AUDITOR).get(route).then().statusCode(404));
    }

    @Test
    void aStaleEditIsA409ThatNamesTheOtherChangesAndCanBeMerged() {
        long line = catalog.create(SCHEDULER, unique("Line")).id();
        String route = "/lines/" + line + "/products";
        as(LEAD).body(Map.of("baseRevision", 0, "products", List.of(product("A", 10))))
                .put(route)
                .then()
                .statusCode(200);

        as(SCHEDULER)
                .body(Map.of("baseRevision", 0, "merge", true, "products", List.of(product("A", 11))))
                .put(route)
                .then()
                .statusCode(409)
                .body(
                        "latestRevision",
                        is(1),
                        "clashes",
                        contains("Product A"),
                        "revisionsSince.createdBy",
                        contains("lead"),
                        "theirChanges.item",
                        contains("A"));
        as(SCHEDULER)
                .body(Map.of("baseRevision", 0, "products", List.of(product("B", 5))))
                .put(route)
                .then()
                .statusCode(409)
                .body("clashes", empty());
        as(SCHEDULER)
                .body(Map.of("baseRevision", 0, "merge", true, "products", List.of(product("B", 5))))
                .put(route)
                .then()
                .statusCode(200);
        as(SCHEDULER)
                .body(Map.of(
                        "baseRevision", 2, "changeovers", List.of(Map.of("from", "A", "to", "B", "forbidden", true))))
                .put("/lines/{id}/changeovers", line)
                .then()
                .statusCode(200);

        as(AUDITOR)
                .get(route)
                .then()
                .body("products.product", containsInAnyOrder("A", "B"), "changeovers.forbidden", contains(true));
    }

    @Test
    void badInputIsA422ThatNamesTheCause() {
        String line = "/lines/" + newLine();
        List<List<String>> cases = List.of(
                List.of(
                        "PUT",
                        "/products",
                        "{\"baseRevision\":1,\"products\":[{\"product\":\"A\",\"ratePerDay\":1}]}",
                        "Product A has no demandPerDay"),
                List.of("PUT", "/products", "{\"baseRevision\":1,\"products\":[null]}", "products[0]"),
                List.of("PUT", "/products", "{\"products\":[]}", "baseRevision"),
                List.of(
                        "PUT",
                        "/changeovers",
                        "{\"baseRevision\":1,\"changeovers\":[{\"from\":\"P1\",\"to\":\"X\",\"setupDays\":1,\"setupCost\":1}]}",
                        "names X"),
                List.of(
                        "PUT",
                        "/working-time",
                        "{\"baseRevision\":1,\"workingTime\":{\"hoursPerDay\":25,\"daysPerWeek\":5,\"daysPerYear\":240}}",
                        "hours per day"),
                List.of("POST", "/solves", "{\"strategy\":\"magic\"}", "no strategy"),
                List.of("POST", "/solves", "{\"purpose\":\"fun\"}", "no purpose"),
                List.of("POST", "/solves", "{\"timeLimitSeconds\":-1}", "time limit"),
                List.of("POST", "/solves", "{\"maxRuns\":3}", "at least 10 runs"),
                List.of("POST", "/timings", "{\"sequence\":[\"P1\",\"Q\"]}", "Q"));

        cases.forEach(bad -> as(SCHEDULER)
                .body(bad.get(2))
                .request(bad.get(0), line + bad.get(1))
                .then()
                .statusCode(422)
                .body("detail", containsString(bad.get(3))));
    }
}
