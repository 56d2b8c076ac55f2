package io.lotwheel.floor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.equalTo;

import io.lotwheel.access.Tokens;
import io.lotwheel.access.internal.TokenScope;
import io.lotwheel.actuals.internal.FloorEntry;
import io.lotwheel.actuals.internal.FloorRecord;
import io.lotwheel.actuals.internal.FloorRecords;
import io.lotwheel.actuals.internal.Reason;
import io.lotwheel.adherence.internal.Adherence;
import io.lotwheel.adherence.internal.AdherenceReport;
import io.lotwheel.adherence.internal.Drift;
import io.lotwheel.adherence.internal.Feeds;
import io.lotwheel.adherence.internal.QuietFeed;
import io.lotwheel.adherence.internal.ReplanAdvice;
import io.lotwheel.adherence.internal.Replanning;
import io.lotwheel.demand.internal.DemandJournal;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.internal.Backdating;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class ActualsTest extends FloorTestBase {
    @Inject
    FloorLog floorLog;

    @Inject
    FloorRecords records;

    @Inject
    FloorHistory history;

    @Inject
    Adherence adherence;

    @Inject
    Replanning replanning;

    @Inject
    Feeds feeds;

    @Inject
    DemandJournal journal;

    @Inject
    Tokens tokens;

    private static <T> T at(Instant moment, Supplier<T> work) {
        return QuarkusTransaction.requiringNew().call(() -> Backdating.at(moment, work));
    }

    private long listed() {
        long line = running();
        count(
                line,
                Map.of("A", 700.0, "B", 700.0, "C", 700.0, "D", 700.0),
                order(line).get(0));
        release(line);
        return line;
    }

    private long release(long line) {
        long id = listDrafts.make(SCHEDULER, line, RunListOrder.DEFAULT).id();
        if (releases.release(SCHEDULER, id, null).state() == RunListState.SUBMITTED) {
            releases.release(MANAGER, id, null);
        }
        return id;
    }

    private double stock(long line, String product) {
        return history.stock(AUDITOR, line).orElseThrow().products().stream()
                .filter(one -> one.product().equals(product))
                .findFirst()
                .orElseThrow()
                .stock();
    }

    private static FloorEntry correction(FloorRecord.Kind kind, long id, Double quantity, String note) {
        return new FloorEntry(kind, null, null, null, null, quantity, null, null, note, id);
    }

    @Test
    void anOperatorRecordsRunsAndACorrectionOnlyAdds() {
        long line = listed();
        Actor operator = newUser(Role.OPERATOR);
        List<FloorLog.Order> pending = floorLog.board(operator, line).pending();
        String second = pending.get(1).order();
        String product = pending.get(1).run().product();

        assertThatThrownBy(() -> floorLog.record(operator, line, FloorEntry.started(second, null, null, null)))
                .hasMessageContaining("not the run that is due");
        as(operator)
                .body(Map.of("kind", "started", "order", second, "reason", "rush-order", "setupHours", 1))
                .post("/lines/" + line + "/floor-records")
                .then()
                .statusCode(201)
                .body("inOrder", equalTo(false));
        assertThat(status(() -> floorLog.record(
                        operator, line, FloorEntry.started(pending.get(0).order(), null, null, null))))
                .isEqualTo(409);
        assertThatThrownBy(() -> floorLog.record(operator, line, FloorEntry.done(second, null, 1e6)))
                .hasMessageContaining("more than twice");
        FloorRecord done = floorLog.record(operator, line, FloorEntry.done(second, null, 300));
        assertThat(status(() -> floorLog.record(operator, line, FloorEntry.done(second, null, 300))))
                .isEqualTo(409);
        assertThat(stock(line, product)).isCloseTo(1000, within(5.0));
        assertThat(floorLog.board(operator, line).pending().get(0).order())
                .isEqualTo(pending.get(0).order());

        assertThat(status(() -> floorLog.record(operator, line, correction(null, done.id(), 200.0, null))))
                .isEqualTo(422);
        FloorRecord better = floorLog.record(operator, line, correction(null, done.id(), 200.0, "Miscounted"));
        assertThat(stock(line, product)).isCloseTo(900, within(5.0));
        assertThat(status(() -> floorLog.record(operator, line, correction(null, done.id(), 100.0, "Again"))))
                .isEqualTo(409);
        floorLog.record(
                operator, line, correction(FloorRecord.Kind.WITHDRAWAL, better.id(), null, "It is still running"));
        assertThat(floorLog.board(operator, line).underWay().order()).isEqualTo(second);
        assertThat(records.list(AUDITOR, line, Paging.FIRST).items())
                .extracting(FloorRecord::stands)
                .containsExactly(false, false, false, true);
        assertThat(actions(line)).contains("floor.recorded", "floor.corrected");
        assertThatThrownBy(() -> sql("delete from floor_record")).isInstanceOf(SQLException.class);
        assertThat(status(() -> listDrafts.make(operator, line, RunListOrder.DEFAULT)))
                .isEqualTo(403);
    }

    @Test
    void aBreakdownWarnsAtOnceAndTheNextListWaitsForIt() {
        long line = listed();
        assertThat(statuses.all(AUDITOR).get(line).kind()).isEqualTo(FloorStatus.Kind.COVERED);
        Instant until = Instant.now().plus(Duration.ofDays(3));

        FloorRecord down = floorLog.record(SCHEDULER, line, FloorEntry.downtime(null, until, Reason.BREAKDOWN, null));

        assertThat(statuses.all(AUDITOR).get(line).kind()).isEqualTo(FloorStatus.Kind.RUNS_OUT);
        assertThat(listDrafts.preview(SCHEDULER, line).runs().get(0).setupStart())
                .isAfter(until.minusSeconds(60));
        floorLog.record(SCHEDULER, line, correction(FloorRecord.Kind.WITHDRAWAL, down.id(), null, "Wrong line"));
        assertThat(statuses.of(AUDITOR, line).kind()).isEqualTo(FloorStatus.Kind.COVERED);
    }

    private void store(long line, Subject subject, LocalDate first, int days, Map<String, Double> daily) {
        Map<String, Series> figures = new HashMap<>();
        daily.forEach((code, units) -> {
            var series = new Series.Builder();
            first.datesUntil(first.plusDays(days)).forEach(date -> series.add(DateRange.of(date, 1), units));
            figures.put(code, series.build(List.of(DateRange.of(first, days))));
        });
        journal.add(SCHEDULER, line, subject, "test", new DatedQuantities(figures), null);
    }

    @Test
    void importsGiveTheWeeksFiguresAndADriftLeadsToADraft() {
        ZoneId zone = Calendars.everyDay("00:00", "00:00").zone();
        LocalDate monday = LocalDate.now(zone).with(DayOfWeek.MONDAY).minusWeeks(5);
        Instant start = monday.atStartOfDay(zone).toInstant();
        long line = at(start.minusSeconds(60), this::running);
        at(start, () -> count(line, Map.of("A", 1050.0, "B", 300.0, "C", 300.0, "D", 300.0), "A"));
        assertThat(adherence.report(AUDITOR, line, 13).missing())
                .anyMatch(sentence -> sentence.startsWith("The fill rate is not known for this period"));
        assertThat(replanning.advice(AUDITOR, line).planAgain()).isFalse();

        store(line, Subject.PRODUCTION, monday, 35, Map.of("A", 0.0, "B", 100.0, "C", 100.0, "D", 100.0));
        store(line, Subject.HISTORY, monday, 35, Map.of("A", 175.0, "B", 100.0, "C", 100.0, "D", 100.0));

        AdherenceReport.Week first = adherence.report(AUDITOR, line, 6).items().get(5);
        assertThat(first.week()).isEqualTo(monday);
        assertThat(first.fillRate().actual()).isCloseTo(1 - 175 / (7 * 475.0), within(1e-6));
        assertThat(first.orderKept().actual()).isNull();
        assertThat(first.products())
                .filteredOn(one -> one.product().equals("B"))
                .extracting(AdherenceReport.Quantities::made)
                .containsExactly(700.0);
        as(AUDITOR)
                .get("/lines/" + line + "/adherence")
                .then()
                .statusCode(200)
                .body("items[5].week", equalTo(monday.toString()));
        assertThat(statuses.of(AUDITOR, line).shortages())
                .extracting(DatedShortage::product)
                .contains("A");

        ReplanAdvice advice = replanning.advice(AUDITOR, line);
        assertThat(advice.findings())
                .extracting(ReplanAdvice.Finding::figure)
                .contains(Drift.Figure.DEMAND, Drift.Figure.FILL_RATE);
        assertThat(advice.atStakePerDay()).isPositive();
        long solve = as(SCHEDULER)
                .post("/lines/" + line + "/replanning")
                .then()
                .statusCode(202)
                .extract()
                .jsonPath()
                .getLong("id");
        as(SCHEDULER).post("/solves/" + solve + "/cancel");
        assertThat(revisions.current(AUDITOR, line).line().products())
                .extracting(Product::demandPerDay)
                .containsExactly(175.0, 100.0, 100.0, 100.0);
    }

    @Test
    void aDailyFeedThatStopsIsNoticed() {
        long line = open(FOUR);
        for (int ago = 9; ago > 3; ago--) {
            at(
                    Instant.now().minus(Duration.ofDays(ago)),
                    () -> count(line, Map.of("A", 1.0, "B", 1.0, "C", 1.0, "D", 1.0), "A"));
        }
        assertThat(feeds.quiet(AUDITOR, line)).extracting(QuietFeed::table).containsExactly("stock");
        count(line, Map.of("A", 1.0, "B", 1.0, "C", 1.0, "D", 1.0), "A");
        assertThat(feeds.quiet(AUDITOR, line)).isEmpty();
    }

    @Test
    void theFeedScriptChangesNothingTheSecondTime(@TempDir Path folder) throws Exception {
        long line = listed();
        String token = tokens.issue(newUser(Role.SCHEDULER), "Feed", 1, TokenScope.IMPORT)
                .secret();
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        Files.writeString(folder.resolve("stock & more.csv"), "product,stock\nA,650\nB,650\nC,650\nD,650\n");
        Files.writeString(
                folder.resolve("sales.csv"),
                "date,product,quantity\n" + today.minusDays(2) + ",A,90\n" + today.minusDays(1) + ",A,80\n");
        Files.writeString(folder.resolve("orders.csv"), "date,product,quantity\n" + today.plusDays(3) + ",B,50\n");
        String[] all = {
            "--stock",
            "stock & more.csv",
            "--sales",
            "sales.csv",
            "--orders",
            "orders.csv",
            "--planned-orders",
            "planned.csv"
        };

        assertThat(feed(folder, line, token, 0, all))
                .contains("stock: imported", "sales: imported", "orders: imported");
        assertThat(Files.readString(folder.resolve("planned.csv")))
                .contains(floorLog.board(AUDITOR, line).pending().get(0).order());
        List<String> trail = actions(line);
        assertThat(feed(folder, line, token, 0, all)).doesNotContain("imported").contains("stock: nothing new");
        assertThat(actions(line)).isEqualTo(trail);

        Files.writeString(folder.resolve("stock & more.csv"), "product,stock\nA,many\n");
        assertThat(feed(folder, line, token, 1, all))
                .contains("stock: failed with status 422", "planned orders: written");
    }

    private static String feed(Path folder, long line, String token, int exit, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(Path.of("bin/feed").toAbsolutePath().toString(), Long.toString(line)));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "LOTWHEEL_URL",
                        "http://127.0.0.1:" + RestAssured.port,
                        "LOTWHEEL_TOKEN",
                        token,
                        "no_proxy",
                        "127.0.0.1"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exit);
        return output;
    }
}
