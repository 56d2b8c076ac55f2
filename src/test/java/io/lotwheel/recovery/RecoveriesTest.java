package io.lotwheel.recovery;

import static io.lotwheel.engine.recovery.Situations.stock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.Situations;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCounts;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecoveriesTest extends PlanningTestBase {
    private static final Instant MONDAY = Instant.parse("2024-01-08T06:00:00Z");

    @Inject
    StockCounts counts;

    @Inject
    Recoveries recoveries;

    private long count(long line, Situation situation) {
        return counts.add(
                        SCHEDULER,
                        line,
                        new CountEntry(
                                situation.stock(), Map.of(), situation.setUpFor(), situation.downDays(), MONDAY, null))
                .id();
    }

    private void workDays(long line, int perWeek) {
        Revision base = revisions.current(SCHEDULER, line);
        List<WorkCalendar.Shift> shifts = Stream.of(DayOfWeek.values())
                .limit(perWeek)
                .map(day -> new WorkCalendar.Shift(day, LocalTime.of(6, 0), LocalTime.of(14, 0)))
                .toList();
        revisions.save(
                SCHEDULER,
                line,
                base.number(),
                base.data().withCalendar(new WorkCalendar(ZoneOffset.UTC, shifts, List.of())),
                null);
    }

    private static Situation breakdown(double downDays) {
        return Situations.breakdown(Lines.bomberger(), DEAR.solution().schedule(), 20, 1, downDays);
    }

    @Test
    void aRecoveryPlanIsTiedToItsCountAndToThePlanThatItRejoins() {
        long line = newLine();
        long schedule = active(line, DEAR);
        long count = count(line, breakdown(1.25));

        int id = as(SCHEDULER)
                .body(Map.of("timeLimitSeconds", 1))
                .post("/stock-counts/{id}/recovery-plans", count)
                .then()
                .statusCode(201)
                .body("kind", is("recovery"), "state", is("draft"), "recovery.verdict", is("recoverable"))
                .body("stockCountId", is((int) count), "rejoinsPlanId", is((int) schedule))
                .body(
                        "reasons",
                        hasItem(containsString("beam search")),
                        "headline",
                        startsWith("The line can rejoin plan 1"))
                .extract()
                .path("id");

        assertThat(recoveries.saved(AUDITOR, plans.get(AUDITOR, id)).cycle().cycleDays())
                .isCloseTo(42.754, within(1e-3));
        assertThat(actions(line)).endsWith("stock.counted", "plan.created");
        as(MANAGER).post("/stock-counts/{id}/recovery-plans", count).then().statusCode(403);
    }

    @Test
    void aStockOutIsUrgentAndCanGiveWayToItsPurchasePlan() {
        long count = count(newLine(Lines.example("anderson-slow")), Situations.anderson("anderson-slow"));

        as(AUDITOR)
                .post("/stock-counts/{id}/recovery", count)
                .then()
                .body("verdict", is("stock-out"), "urgent", is(true), "stockOut.products", is(List.of("P1", "P3")))
                .body("reasons", hasItem(startsWith("The line has no active plan")));
        as(SCHEDULER)
                .post("/stock-counts/{id}/recovery-plans?buyIn=true", count)
                .then()
                .body("recovery.verdict", is("recoverable"), "urgent", is(true), "headline", startsWith("Buy in "));
    }

    @Test
    void anAnswerCannotBeSavedOnceTheCountOrTheDataHasMovedOn() {
        long line = newLine(Lines.example("anderson"));
        Situation situation = Situations.anderson("anderson");
        RecoveryAnswer first = recoveries.search(SCHEDULER, count(line, situation), RecoveryOrder.holdOut(70));
        RecoveryAnswer second = recoveries.search(SCHEDULER, count(line, situation), RecoveryOrder.holdOut(70));

        assertThat(status(() -> recoveries.save(SCHEDULER, first))).isEqualTo(409);
        editProduct(line, "P1", product -> product.withDemand(1.1));
        assertThat(status(() -> recoveries.save(SCHEDULER, second))).isEqualTo(409);
    }

    @Test
    void aDateIsTurnedIntoWorkingDaysByTheCalendar() {
        long line = newLine(Lines.example("anderson"));
        long count = count(line, Situations.anderson("anderson"));
        RecoveryOrder fourWeeks = RecoveryOrder.holdOut(Instant.parse("2024-02-05T00:00:00Z"));
        assertThat(status(() -> recoveries.search(AUDITOR, count, fourWeeks))).isEqualTo(422);

        workDays(line, 5);

        assertThat(recoveries.search(AUDITOR, count, fourWeeks).document().days())
                .isEqualTo(20);
    }

    @Test
    void aPlanThatNoLongerFitsTheDataIsNotRejoined() {
        long line = newLine();
        long schedule = active(line, DEAR);
        long count = count(line, breakdown(0));
        editProduct(line, "P1", product -> product.withDemand(product.demandPerDay() / 2));

        RecoveryAnswer answer = recoveries.search(AUDITOR, count, RecoveryOrder.DEFAULT.withTimeLimit(0.2));

        assertThat(answer.rejoinsPlanId()).isNull();
        assertThat(answer.document().reasons().get(0)).startsWith("Plan 1 no longer fits the line's data");
        assertThat(status(() -> recoveries.search(AUDITOR, count, RecoveryOrder.into(schedule))))
                .isEqualTo(409);
    }

    @Test
    void aTargetInTheCountIsTheGoalAndBadQuestionsAreRefused() {
        long line = newLine(Lines.example("anderson"));
        long count = counts.add(SCHEDULER, line, new CountEntry(stock(14, 40, 40), stock(24), "P1", 0, null, null))
                .id();

        assertThat(recoveries
                        .search(AUDITOR, count, RecoveryOrder.DEFAULT)
                        .document()
                        .days())
                .isCloseTo(2, within(1e-9));
        Stream.of(
                        Map.of("timeLimitSeconds", 600),
                        Map.of("holdOutDays", -1),
                        Map.of("holdOutDays", 5, "rejoinsPlanId", 1),
                        Map.of("sequence", List.of("P7")),
                        Map.of("rejoinsPlanId", draft(SCHEDULER, newLine(), DEAR)))
                .forEach(body -> as(SCHEDULER)
                        .body(body)
                        .post("/stock-counts/{id}/recovery", count)
                        .then()
                        .statusCode(422));
    }

    @Test
    void aRecoveryIntoTheRotationDoesNotDisplaceAPlanThatHasStartedSince() {
        long line = newLine();
        RecoveryAnswer intoRotation =
                recoveries.search(SCHEDULER, count(line, breakdown(0)), RecoveryOrder.DEFAULT.withTimeLimit(0.2));
        long draft = recoveries.save(SCHEDULER, intoRotation).id();

        active(line, CHEAP);

        assertThat(status(() -> recoveries.save(SCHEDULER, intoRotation))).isEqualTo(409);
        assertThat(status(() -> workflow.submit(SCHEDULER, draft, null))).isEqualTo(409);
        assertThat(workflow.standing(AUDITOR, draft).outdated()).contains("plan 2 has become active since it was made");
    }

    @Test
    void aChangeOfTheCalendarDoesNotMoveTheDaysBeforeIt() {
        long line = newLine(Lines.example("anderson"));
        long count = count(line, Situations.anderson("anderson"));
        workDays(line, 5);
        workDays(line, 7);
        Instant fourWeeksOn = Instant.parse("2024-02-05T00:00:00Z");

        RecoveryAnswer answer = recoveries.search(SCHEDULER, count, RecoveryOrder.holdOut(fourWeeksOn));
        RecoveryAnswer saved = recoveries.saved(
                AUDITOR, plans.get(AUDITOR, recoveries.save(SCHEDULER, answer).id()));

        assertThat(answer.document().days()).isEqualTo(20);
        assertThat(saved.clock().orElseThrow().dayAt(fourWeeksOn)).isEqualTo(20);
    }
}
