package io.lotwheel.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import io.lotwheel.engine.model.Line;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlantRoutesTest extends PlanningTestBase {
    private static final String PRODUCTS = """
            SKU,Description,Demand / week,Rate / hour,OEE,Setup (min),Holding cost / year,Allergen
            7,Oat 100% bar,500,100,80%,30,12,None
            8,Nut bar,250,100,80%,45,12,Nuts
            """;

    private static ValidatableResponse upload(long line, String route, String file) {
        return as(SCHEDULER)
                .contentType("text/csv")
                .body(file.getBytes(StandardCharsets.UTF_8))
                .post("/lines/" + line + "/" + route)
                .then();
    }

    private static ValidatableResponse put(long line, String route, String json) {
        return as(SCHEDULER)
                .contentType("application/json")
                .body(json)
                .put("/lines/" + line + "/" + route)
                .then();
    }

    private static ValidatableResponse get(String route) {
        return as(AUDITOR).get(route).then().statusCode(200);
    }

    private long bakery() {
        long line = catalog.create(SCHEDULER, unique("Bakery")).id();
        upload(line, "products/import", PRODUCTS).statusCode(422).body(containsString("hourlyCost"));
        upload(line, "products/import?hourlyCost=200", PRODUCTS).statusCode(200).body("added", contains("7", "8"));
        return line;
    }

    @Test
    void rulesSettingsAndUnitsAreImportedEditedAndExported() {
        long line = bakery();
        upload(line, "changeover-rules/import", "Attribute,From,To,Minutes\nAllergen,Nuts,*,120\n")
                .statusCode(200)
                .body("added", contains("Allergen: Nuts → *"));
        get("/lines/" + line + "/changeover-reasons?from=8&to=7").body("setupDays", is(0.25f), "setupCost", is(400f));
        upload(
                        line,
                        "changeovers/import",
                        get("/lines/" + line + "/changeover-rules/export?format=csv")
                                .extract()
                                .asString())
                .statusCode(200)
                .body("changes", empty());

        put(line, "settings", "{\"baseRevision\":2,\"settings\":{\"cleaningHours\":2}}")
                .statusCode(422);
        put(line, "settings", "{\"baseRevision\":2,\"settings\":{\"hourlyCost\":2000,\"combine\":\"sum\"}}")
                .statusCode(200)
                .body("warnings[0]", containsString("hourly cost changes threefold"));
        get("/lines/" + line + "/changeover-reasons?from=8&to=7").body("setupCost", is(5000f));
        put(line, "units", "{\"baseRevision\":3,\"units\":{\"demand\":\"minutes\"}}")
                .statusCode(422);
        put(line, "units", "{\"baseRevision\":3,\"units\":{\"demand\":\"per-year\"}}")
                .statusCode(200)
                .body("revision", is(4));
        put(line, "changeover-rules", "{\"baseRevision\":4,\"changeoverRules\":[]}")
                .statusCode(200);
        get("/lines/" + line + "/products")
                .body(
                        "changeoverRules",
                        empty(),
                        "units.demand",
                        is("per-year"),
                        "products[1].attributes.Allergen",
                        is("Nuts"),
                        "products[0].ratePerDay",
                        is(800f));
    }

    @Test
    void laterFilesKeepWhatTheyDoNotMention() {
        long line = bakery();
        Line before = revisions.current(AUDITOR, line).line();
        upload(line, "products/import", PRODUCTS).statusCode(200).body("changes", empty());
        String bare =
                "SKU,Demand / week,Rate / hour,Setup (min),Holding cost / year\n7,500,100,30,12\n8,250,100,45,12\n";
        upload(line, "products/import?dryRun=true", bare)
                .body("warnings.message", hasItem(containsString("attribute Allergen, which is cleared")));
        upload(line, "products/import?keepMissing=true", bare).statusCode(200).body("changes", empty());
        upload(line, "products/import", "SKU,Forecast / week\n8,300\n")
                .statusCode(200)
                .body("changed", contains("8"), "removed", empty(), "warnings", empty());
        assertThat(revisions.current(AUDITOR, line).line().products())
                .containsExactly(before.product(0), before.product(1).withDemand(60));
    }

    @Test
    void theTrailIsSearchedByNameAndItsWildcardsAreText() {
        long line = bakery();
        upload(line, "products/import", "SKU,Forecast / week\n8,300\n").statusCode(200);
        Function<String, ValidatableResponse> find = words -> as(AUDITOR)
                .queryParam("line", line)
                .queryParam("find", words)
                .get("/audit")
                .then();
        find.apply("NUT BAR")
                .body(
                        "items",
                        hasSize(2),
                        "items[0].summary",
                        containsString("Nut bar (8): demand (per week) 250 → 300"));
        find.apply("100% bar").body("items", hasSize(1));
        find.apply("N_t%bar").body("items", empty());
    }
}
