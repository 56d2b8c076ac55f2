package io.lotwheel.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.lotwheel.kernel.Paging;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.planning.Wheels;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryTest extends PlanningTestBase {
    private final Instant monday = Instant.now().plus(Duration.ofDays(10)).truncatedTo(ChronoUnit.SECONDS);
    private final Instant friday = monday.plus(Duration.ofDays(4));

    @Inject
    History history;

    @Inject
    Wheels wheels;

    private Long activeAt(long line, Instant moment) {
        return plans.activeAt(AUDITOR, line, moment).map(Plan::id).orElse(null);
    }

    private long approvedFor(long line, Instant start) {
        return approve(MANAGER, submitted(line, DEAR), start).plan().id();
    }

    @Test
    void plansWithLaterStartsQueueUpAndCloseRanksWhenOneIsWithdrawn() {
        long line = newLine();
        Instant before = Instant.now();
        long now = active(line, DEAR);
        long fromMonday = approvedFor(line, monday);
        long fromFriday = approvedFor(line, friday);

        assertThat(Stream.of(before, monday.minusMillis(1), monday, friday).map(moment -> activeAt(line, moment)))
                .containsExactly(null, now, fromMonday, fromFriday);
        assertThat(history.activeDuring(AUDITOR, line, monday, friday, Paging.FIRST)
                        .items())
                .extracting(
                        found -> found.plan().id(),
                        found -> found.approvals().get(0).actor())
                .containsExactly(tuple(fromMonday, "manager"));
        assertThat(status(() -> workflow.withdraw(SCHEDULER, fromMonday, null))).isEqualTo(403);
        workflow.withdraw(MANAGER, fromMonday, "Not yet");
        assertThat(Stream.of(monday, friday).map(moment -> activeAt(line, moment)))
                .containsExactly(now, fromFriday);
    }

    @Test
    void aPlanThatStartsSoonerReplacesOneThatHasNotStarted() {
        long line = newLine();
        long first = active(line, DEAR);
        long fromFriday = approvedFor(line, friday);
        long fromMonday = approvedFor(line, monday);

        assertThat(plans.summary(AUDITOR, fromFriday))
                .extracting(PlanSummary::state, PlanSummary::startsAt)
                .containsExactly(PlanState.SUPERSEDED, null);
        assertThat(activeAt(line, friday)).isEqualTo(fromMonday);
        assertThat(plans.summary(AUDITOR, first).endsAt()).isEqualTo(monday);
    }

    @Test
    void theLatestStartThatAnySignerNamedHoldsAndNoneMayBeInThePast() {
        long line = newLine();
        active(line, CHEAP);
        long plan = submitted(line, DEAR);

        assertThat(status(() -> approve(MANAGER, plan, Instant.now().minusSeconds(60))))
                .isEqualTo(422);
        approve(MANAGER, plan, friday);
        assertThat(approve(MANAGER2, plan, null).plan())
                .extracting(PlanSummary::state, PlanSummary::startsAt)
                .containsExactly(PlanState.APPROVED, friday);
    }

    @Test
    void aLaterStartTakesEffectOnTimeEvenIfTheJobIsLate() {
        long line = newLine();
        long old = active(line, DEAR);
        long next = submitted(line, DEAR);
        Instant start =
                approve(MANAGER, next, Instant.now().plusSeconds(4)).plan().startsAt();

        QuarkusTransaction.requiringNew().run(() -> {
            catalog.lock(line); // The job cannot record anything while this is held.
            await().until(() -> Instant.now().isAfter(start));
            assertThat(plans.active(AUDITOR, line).orElseThrow().summary())
                    .extracting(PlanSummary::id, PlanSummary::state)
                    .containsExactly(next, PlanState.ACTIVE);
            assertThat(state(old)).isEqualTo(PlanState.SUPERSEDED);
        });

        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(actions(line)).endsWith("plan.superseded", "plan.activated"));
        assertThat(plans.summary(AUDITOR, next).startsAt()).isEqualTo(start);
    }

    @Test
    void aComparisonShowsCostLotsAndTheDataThatChanged() {
        long line = newLine();
        long before = draft(SCHEDULER, line, DEAR);
        long cheap = draft(SCHEDULER, line, CHEAP);
        editProduct(line, "P1", product -> product.withFamily("Dark"));

        PlanComparison comparison = history.compare(
                AUDITOR, before, wheels.bringBack(SCHEDULER, cheap).id());

        assertThat(comparison.sentence()).isEqualTo("Plan 3 saves 9.09 a day (22.1%) against plan 1.");
        assertThat(comparison.products())
                .hasSize(10)
                .allMatch(pair -> pair.before().runs() == 1)
                .anyMatch(pair -> pair.after().runs() == 8);
        assertThat(comparison.data().describe()).isEqualTo("Product P1: family none → Dark");
        assertThat(history.costOverVersions(AUDITOR, line))
                .extracting(PlanSummary::version)
                .containsExactly(1, 2, 3);
    }
}
