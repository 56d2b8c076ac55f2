package io.lotwheel.floor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.model.StockCurve;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On these lines a date has three working days, so the usual demand is 300 a date. */
@QuarkusTest
class ExpectedDemandTest extends FloorTestBase {
    private final LocalDate today = LocalDate.now(Calendars.BERLIN);

    private void upload(long line, String table, String rows) {
        as(SCHEDULER)
                .contentType("application/octet-stream")
                .body(("date,product,quantity\n" + rows).getBytes(StandardCharsets.UTF_8))
                .post("/lines/{id}/{table}/import?filename=rows.csv", line, table)
                .then()
                .statusCode(org.hamcrest.Matchers.lessThan(300));
    }

    private RunListDetail made(long line) {
        return lists.get(
                SCHEDULER,
                listDrafts
                        .make(SCHEDULER, line, new RunListOrder(14, null, null))
                        .id());
    }

    /** What leaves the stock from the start of one date to the start of another. */
    private static double drawn(RunListDetail list, String product, LocalDate from, LocalDate to) {
        ToDoubleFunction<LocalDate> until = date -> {
            double day = list.time().dayAt(date.atStartOfDay(Calendars.BERLIN).toInstant()) + 1e-9;
            double made = list.plainRuns().stream()
                    .filter(run -> run.product().equals(product))
                    .mapToDouble(run ->
                            run.quantity() * Math.max(0, Math.min(1, (day - run.start()) / (run.end() - run.start()))))
                    .sum();
            return made - list.projection().curves().get(product).at(day);
        };
        return until.applyAsDouble(to) - until.applyAsDouble(from);
    }

    @Test
    void aNewOrderShowsInTheStatusAndTheNextListBuildsAheadOfIt() {
        long line = running();
        count(line, Map.of("A", 900.0, "B", 900.0, "C", 900.0, "D", 900.0), "A");
        releases.release(SCHEDULER, made(line).summary().id(), null);
        assertThat(statuses.all(AUDITOR).get(line).kind()).isEqualTo(FloorStatus.Kind.COVERED);

        upload(line, "orders", today.plusDays(8) + ",B,4000\n");

        DatedShortage shortage = statuses.all(AUDITOR).get(line).shortages().get(0);
        assertThat(shortage.product()).isEqualTo("B");
        assertThat(shortage.at())
                .isCloseTo(today.plusDays(9).atStartOfDay(Calendars.BERLIN).toInstant(), within(1, ChronoUnit.SECONDS));
        RunListDetail list = made(line);
        assertThat(list.shortages()).isEmpty();
        assertThat(drawn(list, "B", today.plusDays(8), today.plusDays(9))).isGreaterThanOrEqualTo(3999);
    }

    @Test
    void aForecastReplacesTheUsualDemandAndOrdersUseItUp() {
        long line = running();
        count(line, Map.of("A", 900.0, "B", 900.0, "C", 900.0, "D", 900.0), "A");
        upload(
                line,
                "forecast",
                IntStream.range(3, 8)
                        .mapToObj(day -> today.plusDays(day) + ",A,500\n")
                        .collect(Collectors.joining()));
        upload(line, "orders", today.plusDays(5) + ",A,400\n");

        RunListDetail list = made(line);

        assertThat(drawn(list, "A", today.plusDays(3), today.plusDays(8))).isCloseTo(2500, within(1.0));
        assertThat(list.shortages()).isEmpty();
    }

    @Test
    void anOverdueOrderIsABacklogButIsNotCountedTwice() {
        long line = running();
        upload(line, "orders", today.minusDays(2) + ",A,250\n" + today.minusDays(2) + ",B,250\n");
        count(line, Map.of("A", 100.0, "B", -250.0, "C", 900.0, "D", 900.0), "A");

        Map<String, StockCurve> stock = made(line).projection().curves();

        assertThat(stock.get("A").at(1e-6)).isCloseTo(-150, within(0.1));
        assertThat(stock.get("B").at(1e-6)).isCloseTo(-250, within(0.1));
    }

    @Test
    void aListFollowsThePolicyOfAPlanThatPromisesAFillRate() {
        long line = open(FOUR);
        int solve = as(SCHEDULER)
                .body(Map.of(
                        "promise",
                        Map.of("variability", 0.5, "fillRate", 0.98, "order", "free"),
                        "timeLimitSeconds",
                        1))
                .post("/lines/{id}/solves", line)
                .then()
                .statusCode(202)
                .extract()
                .path("id");
        int plan = org.awaitility.Awaitility.await()
                .atMost(Duration.ofMinutes(3))
                .until(() -> as(SCHEDULER).get("/solves/{id}", solve).<Integer>path("planId"), Objects::nonNull);
        workflow.submit(SCHEDULER, plan, null);
        approve(MANAGER, plan, null);
        count(line, Map.of("A", -5.0, "B", 500.0, "C", 700.0, "D", 900.0), "A");

        RunListDetail list = made(line);

        assertThat(list.order()).isEqualTo("free");
        assertThat(releases.release(SCHEDULER, list.summary().id(), null).state())
                .isEqualTo(RunListState.RELEASED);
        FloorStatus status = statuses.of(AUDITOR, line);
        assertThat(status.kind()).isEqualTo(list.status().kind()).isEqualTo(FloorStatus.Kind.WITHIN_PROMISE);
        assertThat(status.sentence()).contains("stays within the promised fill rate of", "A already, 5 short");
    }
}
