package io.lotwheel.stock;

import static io.lotwheel.engine.recovery.Situations.stock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StockCountsTest extends PlanningTestBase {
    @Inject
    StockCounts counts;

    @Inject
    Standings standings;

    private long count(long line, Map<String, Double> stock, Instant at) {
        return counts.add(SCHEDULER, line, new CountEntry(stock, Map.of(), "P1", 0, at, null))
                .id();
    }

    private List<StockWarning> warnings(long line) {
        return standings.warnings(new Actor("reader", Set.of(Role.AUDITOR), Set.of(line)));
    }

    @Test
    void aCountIsAuditedAndNeverChanges() {
        long line = newLine(Lines.example("anderson"));

        int id = as(SCHEDULER)
                .body(Map.of("stock", stock(14, 11, 27), "setUpFor", "P1", "downDays", 0.5, "note", "Belt tore"))
                .post("/lines/{id}/stock-counts", line)
                .then()
                .statusCode(201)
                .body("coverDays.P2", is(11f), "createdBy", is("scheduler"))
                .extract()
                .path("id");

        assertThat(actions(line)).endsWith("stock.counted");
        assertThatThrownBy(() -> sql("update stock_count set down_days = 0 where id = " + id))
                .hasMessageContaining("stock_count");
        as(AUDITOR).get("/lines/{id}/stock-counts", line).then().body("items.note", is(List.of("Belt tore")));
        as(AUDITOR)
                .get("/stock-counts/{id}/region?x=P2&y=P3", id)
                .then()
                .body("safeEdge", not(empty()), "count.y", is(27f));
    }

    @Test
    void aFileIsReadAsEveryOtherSheet() {
        long line = newLine(Lines.example("anderson"));

        as(SCHEDULER)
                .contentType("application/octet-stream")
                .body("SKU;Stock\nP3;27\nP1;13,75\nP2;11\n".getBytes(StandardCharsets.UTF_8))
                .post("/lines/{id}/stock-counts/import?filename=count.csv&setUpFor=P2&downDays=1.5", line)
                .then()
                .statusCode(201)
                .body("stock.P1", is(13.75f), "setUpFor", is("P2"), "downDays", is(1.5f));
    }

    @Test
    void aBadCountIsRefusedByNameAndLeavesNothing() {
        long line = newLine(Lines.example("anderson"));
        Map<String, Map<String, Object>> bodies = Map.of(
                "no stock figure for P3", Map.of("stock", stock(1, 1), "setUpFor", "P1"),
                "no product P4", Map.of("stock", stock(1, 1, 1, 1), "setUpFor", "P1"),
                "P2: the target must be zero or more",
                        Map.of("stock", stock(1, 1, 1), "target", stock(1, -1, 1), "setUpFor", "P1"),
                "cannot be set up for X", Map.of("stock", stock(1, 1, 1), "setUpFor", "X"),
                "downtime must be", Map.of("stock", stock(1, 1, 1), "setUpFor", "P1", "downDays", -1),
                "Check its date",
                        Map.of("stock", stock(1, 1, 1), "setUpFor", "P1", "countedAt", "2999-01-01T00:00:00Z"));

        bodies.forEach((cause, body) -> as(SCHEDULER)
                .body(body)
                .post("/lines/{id}/stock-counts", line)
                .then()
                .statusCode(422)
                .body("detail", containsString(cause)));

        assertThat(counts.latest(AUDITOR, line)).isEmpty();
    }

    @Test
    void onlyTheLinesSchedulersCountAndAnOlderCountCannotReplaceANewer() {
        long line = newLine(Lines.example("anderson"));
        long id = count(line, stock(14, 11, 27), null);
        CountEntry entry = new CountEntry(stock(1, 1, 1), Map.of(), "P1", 0, null, null);
        Actor stranger = new Actor("stranger", Set.of(Role.SCHEDULER), Set.of(line + 1_000_000));

        assertThat(Stream.of(MANAGER, AUDITOR, ADMIN, stranger).map(who -> status(() -> counts.add(who, line, entry))))
                .containsOnly(403);
        assertThat(status(() -> standings.of(stranger, id))).isEqualTo(403);
        assertThat(status(() -> count(line, stock(1, 1, 1), Instant.now().minus(Duration.ofHours(1)))))
                .isEqualTo(409);
    }

    @Test
    void theWarningFollowsTheLatestCountAndTheLinesData() {
        long line = newLine(Lines.example("anderson"));

        assertThat(standings.of(AUDITOR, count(line, stock(0.5, 90, 90), null)))
                .isEqualTo(new StockStanding(
                        Position.NEAR_EDGE,
                        4.0,
                        "This stock can absorb only 4 working hours of breakdown. P1 has the least cover."));
        assertThat(warnings(line)).extracting(StockWarning::position).containsExactly(Position.NEAR_EDGE);

        long ample = count(line, stock(60, 90, 90), null);
        assertThat(standings.of(AUDITOR, ample).position()).isEqualTo(Position.INSIDE);
        assertThat(warnings(line)).isEmpty();

        editProduct(line, "P2", product -> product.withDemand(1.9));
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(warnings(line))
                        .singleElement()
                        .matches(warning -> warning.position() == Position.OUTSIDE && warning.current()));

        Revision base = revisions.current(SCHEDULER, line);
        List<Product> more = Stream.concat(
                        base.line().products().stream(), Stream.of(Product.of("New", 1, 99, 1, 0, 1)))
                .toList();
        revisions.save(SCHEDULER, line, base.number(), base.data().withProducts(more), null);
        assertThat(standings.of(AUDITOR, ample).sentence()).startsWith("The count has no figure for New.");
    }
}
