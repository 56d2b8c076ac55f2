package io.lotwheel.demand.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.support.ServiceTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemandRoutesTest extends ServiceTestBase {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);
    private static final String HEADER = "date,product,quantity\n";

    @Inject
    Catalog catalog;

    @Inject
    Revisions revisions;

    @Inject
    DataSource database;

    private long lineId;
    private String line;

    @BeforeEach
    void newLine() {
        var time = new WorkingTime(8, 7, 365);
        lineId = catalog.create(SCHEDULER, unique("Demand"), "EUR", time).id();
        line = "/lines/" + lineId;
        revisions.save(
                SCHEDULER,
                lineId,
                0,
                MasterData.empty(time)
                        .withProducts(
                                List.of(Product.of("A", 10, 100, 0.1, 50, 0.1), Product.of("B", 5, 100, 0.1, 20, 0.5))),
                null);
    }

    private static String rows(String product, int from, int to, IntUnaryOperator units) {
        return IntStream.range(from, to)
                .mapToObj(day -> MONDAY.plusDays(day) + "," + product + "," + units.applyAsInt(day) + "\n")
                .collect(Collectors.joining());
    }

    private Response upload(String table, String query, String file) {
        return as(SCHEDULER)
                .contentType(ContentType.BINARY)
                .body(file.getBytes(UTF_8))
                .post(line + "/" + table + "/import?" + query);
    }

    private JsonPath store(String table, String rows) {
        return upload(table, "filename=sales.csv", HEADER + rows)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    private double total(String table) {
        return as(AUDITOR)
                .get(line + "/demand/figures?limit=500&table=" + table)
                .jsonPath()
                .getList("items.quantity", Double.class)
                .stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    @Test
    void overlappingImportsReplaceTheirDaysAndCanBeWithdrawn() {
        assertThat(upload("history", "dryRun=true", HEADER + rows("A", 0, 30, day -> 10))
                        .jsonPath()
                        .getBoolean("changed"))
                .isTrue();
        assertThat(total("history")).isZero();
        store("history", rows("A", 0, 30, day -> 10));
        JsonPath second = store("history", rows("A", 20, 40, day -> 12));

        assertThat(second.getInt("replacedDays")).isEqualTo(10);
        assertThat(total("history")).isEqualTo(20 * 10 + 20 * 12);
        assertThat(store("history", rows("A", 20, 40, day -> 12)).getBoolean("changed"))
                .isFalse();
        assertThat(as(AUDITOR).get(line + "/demand/entries").jsonPath().getList("items"))
                .hasSize(2);
        assertThat(catalog.line(SCHEDULER, lineId).revision()).isEqualTo(1);

        String withdraw = line + "/demand/entries/" + second.getLong("entryId") + "/withdraw";
        as(SCHEDULER).body(Map.of()).post(withdraw).then().statusCode(422);
        as(SCHEDULER)
                .body(Map.of("reason", "The wrong plant"))
                .post(withdraw)
                .then()
                .statusCode(200);
        as(SCHEDULER).body(Map.of("reason", "Again")).post(withdraw).then().statusCode(409);
        assertThat(total("history")).isEqualTo(300);
        assertThat(as(AUDITOR).get("/audit?line=" + lineId).jsonPath().getList("items.action"))
                .contains("demand.imported", "demand.withdrawn");
        assertThat(as(AUDITOR).get("/audit/verify").jsonPath().getBoolean("intact"))
                .isTrue();
    }

    @Test
    void newOrdersReplaceAllEarlierOnes() {
        store("orders", rows("A", 0, 2, day -> 10));
        store("orders", rows("B", 5, 6, day -> 7));
        assertThat(total("orders")).isEqualTo(7);
        store("orders", "");
        assertThat(total("orders")).isZero();
    }

    @Test
    void anExcludedOutlierLeavesTheLevelThatBecomesTheDemand() {
        store("history", rows("A", 0, 100, day -> day == 50 ? 2020 : 20));
        JsonPath before = as(MANAGER).get(line + "/demand").jsonPath();
        assertThat(before.getDouble("products[0].pattern.level")).isEqualTo(40);
        assertThat(before.getList("withoutHistory")).containsExactly("B");

        Map<String, Object> outlier = Map.of(
                "product", "A", "date", before.getString("products[0].outliers[0].period.first"), "reason", "A tender");
        as(MANAGER).body(outlier).post(line + "/demand/exclusions").then().statusCode(403);
        as(SCHEDULER).body(outlier).post(line + "/demand/exclusions").then().statusCode(201);
        as(SCHEDULER).body(outlier).post(line + "/demand/exclusions").then().statusCode(409);
        as(SCHEDULER).post(line + "/demand/adopt").then().statusCode(200);

        assertThat(revisions.current(SCHEDULER, lineId).line().products())
                .extracting(Product::demandPerDay)
                .containsExactly(20.0, 5.0);
    }

    @Test
    void theRulesAdviseMakingASeldomOrderedProductToOrder() {
        store("history", rows("A", 0, 364, day -> 10) + rows("B", 0, 364, day -> day % 60 == 5 ? 300 : 0));
        JsonPath report = as(AUDITOR).get(line + "/demand").jsonPath();

        assertThat(report.getList("products.demandClass")).containsExactly("AX", "AZ");
        assertThat(report.getList("products.advice.makeToOrder")).containsExactly(true);
        assertThat(report.getString("products[1].advice.reason")).contains("Made to order");
    }

    @Test
    void anOpenQuestionStoresNothingAndNamesItsParameter() {
        String file = HEADER + "01/02/2024,A,5\n";
        Response asked = upload("history", "dryRun=false", file);

        assertThat(asked.statusCode()).isEqualTo(422);
        assertThat(asked.jsonPath().getString("detail")).contains("dates=day-first");
        assertThat(upload("history", "dates=day-first", file).jsonPath().getString("covered[0].first"))
                .isEqualTo("2024-02-01");
    }

    @Test
    void aHistoryMayBeLargerThanOtherRequests() {
        String padded = "2024-01-01,A,1," + "x".repeat(1000) + "\n";

        upload("history", "dryRun=false", "date,product,quantity,note\n" + padded.repeat(34_000))
                .then()
                .statusCode(200);
        assertThat(total("history")).isEqualTo(34_000);
    }

    @Test
    void theDatabaseRefusesToChangeAnEntry() throws Exception {
        store("production", rows("A", 0, 2, day -> 10));
        try (var connection = database.getConnection();
                var statement = connection.createStatement()) {
            for (String table : List.of("demand_entry", "demand_content")) {
                assertThatThrownBy(() -> statement.execute("delete from " + table))
                        .hasMessageContaining("append-only");
            }
        }
    }
}
