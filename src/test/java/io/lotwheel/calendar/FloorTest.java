package io.lotwheel.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import biweekly.Biweekly;
import biweekly.ICalendar;
import io.lotwheel.catalog.CalendarRow;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.recovery.Recoveries;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCounts;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FloorTest extends PlanningTestBase {
    private static final String ODD_NAME = "Red; \"hot\", \\ BEGIN:VEVENT";

    /** Its best rotation takes ten days: for each product, half a day of setup and two days of production. */
    private static final Line LINE = new Line(List.of(
            Product.of(ODD_NAME, 10, 50, 0.5, 400, 1).withPackSize(8), Product.of("Blue", 10, 50, 0.5, 400, 1)));

    private final LocalDate monday =
            LocalDate.now(Calendars.BERLIN).plusDays(1).with(TemporalAdjusters.next(DayOfWeek.MONDAY));

    @Inject
    Floor floor;

    @Inject
    StockCounts counts;

    @Inject
    Recoveries recoveries;

    @Test
    void runsFollowTheShiftsAndSkipAHoliday() {
        var holiday = new WorkCalendar.Closure(
                monday.plusDays(1).atStartOfDay(), monday.plusDays(2).atStartOfDay(), "Holiday");
        long line = lineWith(Calendars.weekdays("06:00", "14:00", holiday));
        approve(MANAGER, rotation(line), at(0, 0));

        List<DatedRun> runs = floor.during(AUDITOR, line, at(0, 0), 16, false).runs();

        assertThat(runs.get(0))
                .extracting(DatedRun::setupStart, DatedRun::start, DatedRun::end)
                .containsExactly(at(0, 6), at(0, 10), at(3, 10));
        assertThat(runs.get(2).setupStart()).isEqualTo(at(15, 6));
        assertThat(floor.during(AUDITOR, line, at(15, 7), 1, false).runs()).containsExactly(runs.get(2));
    }

    @Test
    void theApiGivesWholePacksAndACalendarFileInWhichNamesStayText() {
        long line = lineWith(Calendars.weekdays("06:00", "14:00"));
        approve(MANAGER, rotation(line), at(0, 0));
        String query = "?days=28&from=" + at(0, 0);

        as(AUDITOR)
                .get("/lines/" + line + "/runs" + query)
                .then()
                .body("zone", equalTo("Europe/Berlin"))
                .body("items.findAll { it.packs != null }.packs", equalTo(List.of(13, 12)));
        ICalendar file = Biweekly.parse(
                        as(AUDITOR).get("/lines/" + line + "/runs.ics" + query).asString())
                .first();
        assertThat(file.getEvents())
                .hasSize(4)
                .anyMatch(event -> event.getSummary().getValue().equals(ODD_NAME + ": 104 units (13 packs)"));
        assertThat(file.getEvents().get(0).getDateStart().getValue().toInstant())
                .isEqualTo(at(0, 6));
        as(AUDITOR)
                .get("/lines/" + line + "/runs/export" + query + "&format=csv")
                .then()
                .body(containsString(monday + " 06:00"));
    }

    @Test
    void theListEndsWhereAnotherPlanTakesOver() {
        long line = lineWith(Calendars.weekdays("06:00", "14:00"));
        approve(MANAGER, rotation(line), at(0, 0));
        long successor = approve(MANAGER, rotation(line), at(14, 0)).plan().id();

        DatedRuns list = floor.during(AUDITOR, line, at(0, 0), 60, false);

        assertThat(list.runs()).hasSize(2);
        assertThat(list.notes()).singleElement().asString().contains("takes over");
        assertThat(floor.during(AUDITOR, line, at(14, 0), 1, false).plan().id()).isEqualTo(successor);
    }

    @Test
    void anApprovedRecoveryComesFirstAndLeadsBackIntoTheCycle() {
        long line = lineWith(Calendars.everyDay("00:00", "00:00"));
        approve(MANAGER, rotation(line), null);
        var count = counts.add(
                SCHEDULER, line, new CountEntry(Map.of(ODD_NAME, 25.0, "Blue", 16.0), Map.of(), "Blue", 1, null, null));
        long recovery = recoveries
                .save(SCHEDULER, recoveries.search(SCHEDULER, count.id(), RecoveryOrder.DEFAULT))
                .id();
        workflow.submit(SCHEDULER, recovery, null);
        approve(MANAGER, recovery, null);

        DatedRuns list = floor.during(AUDITOR, line, null, 28, true);

        assertThat(list.plan().id()).isEqualTo(recovery);
        assertThat(list.runs().get(0).recovery()).isTrue();
        assertThat(Duration.between(count.countedAt(), list.runs().get(0).setupStart()))
                .isBetween(Duration.ofMinutes(479), Duration.ofMinutes(481));
        assertThat(list.runs().get(list.runs().size() - 1).recovery()).isFalse();
    }

    @Test
    void saysWhatIsMissing() {
        long line = newLine(LINE);
        as(AUDITOR)
                .get("/lines/" + line + "/runs")
                .then()
                .statusCode(409)
                .body("detail", containsString("no active plan"));
        approve(MANAGER, rotation(line), null);
        as(AUDITOR)
                .get("/lines/" + line + "/runs")
                .then()
                .statusCode(409)
                .body("detail", containsString("no calendar"));
        as(AUDITOR).get("/lines/" + line + "/runs?days=0").then().statusCode(422);
        as(SCHEDULER)
                .body(Map.of("baseRevision", 1, "calendar", Map.of("zone", "Mars/Base", "shifts", List.of())))
                .put("/lines/" + line + "/calendar")
                .then()
                .statusCode(422)
                .body("detail", containsString("Mars/Base"));
    }

    private long lineWith(WorkCalendar calendar) {
        long line = newLine(LINE);
        as(SCHEDULER)
                .body(Map.of("baseRevision", 1, "calendar", CalendarRow.of(calendar)))
                .put("/lines/" + line + "/calendar")
                .then()
                .statusCode(200);
        as(AUDITOR).get("/lines/" + line + "/calendar").then().body("calendar.shifts[0].day", equalTo("monday"));
        return line;
    }

    private long rotation(long line) {
        return submitted(line, Planner.named(LINE, StrategyName.ROTATION, SolveOptions.NONE, Budget.ofSteps(1000)));
    }

    private Instant at(int daysAfterMonday, int hour) {
        LocalDateTime time = monday.plusDays(daysAfterMonday).atTime(hour, 0);
        return time.atZone(Calendars.BERLIN).toInstant();
    }
}
