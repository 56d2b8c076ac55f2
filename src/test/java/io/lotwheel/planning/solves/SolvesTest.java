package io.lotwheel.planning.solves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.lotwheel.audit.AuditFilter;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Paging;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.solves.SolveLedger.Attempt;
import io.lotwheel.planning.solves.SolveStatus.State;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SolvesTest extends PlanningTestBase {
    private static final SolveOrder ROTATION =
            SolveOrder.of(StrategyName.ROTATION).withTimeLimit(1);

    @Inject
    Solves solves;

    @Inject
    Offers offers;

    @Inject
    SolveLedger ledger;

    @Inject
    SolveJob job;

    private SolveStatus ended(SolveStatus solve) {
        return await().atMost(Duration.ofSeconds(90))
                .until(() -> solves.get(AUDITOR, solve.id()), SolveStatus::finished);
    }

    private static Offer result(List<Offer> results, String strategy) {
        return results.stream()
                .filter(offer -> offer.strategy().equals(strategy))
                .findFirst()
                .orElseThrow();
    }

    /** A solve with no job, so that the test decides when it runs. */
    private long unscheduled(long line, SolveOrder order) {
        return QuarkusTransaction.requiringNew()
                .call(() -> SolveRow.queue(
                                revisions.current(SCHEDULER, line),
                                SolveStatus.Kind.PLAN,
                                order.checked(),
                                SCHEDULER.name(),
                                Instant.now())
                        .id);
    }

    @Test
    void anOverrideIsRecordedAndTheChallengerIsOneStepFromADraft() {
        long line = newLine();
        SolveStatus solve = ended(solves.start(SCHEDULER, line, ROTATION));

        PlanSummary plan = plans.summary(AUDITOR, solve.planId());
        assertThat(plan.wheel().costPerDay()).isCloseTo(41.1657, within(1e-3));
        assertThat(plan.overridden()).isEqualTo("power-of-primes");
        assertThat(log.list(AUDITOR, AuditFilter.ofLine(line), Paging.FIRST)
                        .items()
                        .get(0)
                        .summary())
                .contains("overriding the rules' choice of power-of-primes");
        Offer challenger = offers.ofPlan(AUDITOR, plan.id()).get(0);
        assertThat(challenger.kind()).isEqualTo(Offer.Kind.CHALLENGER);

        PlanSummary adopted = offers.adopt(LEAD, challenger.id());
        assertThat(adopted.wheel().costPerDay())
                .isCloseTo(plan.wheel().costPerDay() - challenger.savingPerDay(), within(1e-4));
        assertThat(adopted.authors()).containsExactly("lead", "scheduler");
        assertThat(offers.adopt(SCHEDULER, challenger.id()).id()).isEqualTo(adopted.id());
        assertThat(offers.ofPlan(AUDITOR, plan.id()).get(0).planId()).isEqualTo(adopted.id());
    }

    @Test
    void aComparisonHasEveryStrategyOrItsReason() {
        long line = newLine(
                new Line(Lines.hanson(3, 0.7, 1).products(), List.of(new Changeover("P1", "P2", new Setup(0.1, 10)))));
        SolveStatus solve = ended(solves.compare(SCHEDULER, line, SolveOrder.DEFAULT.withTimeLimit(1)));

        List<Offer> results = offers.ofSolve(AUDITOR, solve.id());
        assertThat(results)
                .extracting(Offer::strategy)
                .containsExactly(Arrays.stream(StrategyName.values())
                        .map(StrategyName::id)
                        .toArray(String[]::new));
        Offer twoGroup = result(results, "two-group");
        assertThat(twoGroup.problem()).contains("cannot honour changeovers");
        assertThat(status(() -> offers.adopt(SCHEDULER, twoGroup.id()))).isEqualTo(409);
        assertThat(offers.adopt(SCHEDULER, results.get(0).id()).wheel())
                .isEqualTo(results.get(0).wheel());
        editProduct(line, "P1", product -> product.withDemand(1));
        assertThat(status(() ->
                        offers.adopt(SCHEDULER, result(results, "power-of-two").id())))
                .isEqualTo(409);
    }

    @Test
    void aHopelessRequestIsRefusedBeforeItIsQueued() {
        long overloaded = newLine(Lines.atLoad(Lines.bomberger(), 1.2));
        long empty = catalog.create(SCHEDULER, unique("Empty")).id();

        assertThatThrownBy(() -> solves.start(SCHEDULER, overloaded, ROTATION)).hasMessageContaining("overloaded");
        assertThatThrownBy(() -> solves.start(SCHEDULER, empty, ROTATION)).hasMessageContaining("no products");
        assertThatThrownBy(() -> solves.start(SCHEDULER, newLine(), ROTATION.withTimeLimit(601)))
                .hasMessageContaining("at most 600 seconds");
        assertThat(solves.list(AUDITOR, overloaded, Paging.FIRST).items()).isEmpty();
    }

    @Test
    void aRevivedJobMakesExactlyOnePlan() {
        long line = newLine();
        long id = unscheduled(line, SolveOrder.of(StrategyName.POWER_OF_TWO));
        Attempt presumedDead = ledger.begin(id).orElseThrow();
        Attempt revived = ledger.begin(id).orElseThrow();

        assertThat(ledger.report(presumedDead, null, 0.5)).isFalse();
        ledger.finish(presumedDead, new SolveResult(DEAR, List.of()));
        ledger.finish(revived, new SolveResult(CHEAP, List.of()));
        job.run(id, () -> false);

        assertThat(plans.list(AUDITOR, PlanFilter.ofLine(line), Paging.FIRST).items())
                .extracting(PlanSummary::strategy)
                .containsExactly("power-of-two");
    }

    @Test
    void aShutdownLeavesTheSolveToBeRunAgainButNotForEver() {
        long id =
                unscheduled(newLine(), SolveOrder.of(StrategyName.POWER_OF_TWO).withTimeLimit(0.05));
        for (int i = 0; i < SearchTask.MAX_ATTEMPTS; i++) {
            assertThatThrownBy(() -> job.run(id, () -> true)).hasMessageContaining("will be run again");
            assertThat(solves.get(AUDITOR, id).state()).isEqualTo(State.RUNNING);
        }
        job.run(id, () -> false);

        assertThat(solves.get(AUDITOR, id).message()).contains("interrupted 5 times");
    }

    @Test
    void progressGoesOutAndACancelComesInThroughTheDatabase() {
        long line = newLine();
        long id = unscheduled(line, ROTATION.withTimeLimit(600));
        Attempt attempt = ledger.begin(id).orElseThrow();
        try (SolveWatch watch = new SolveWatch(ledger, attempt, () -> false)) {
            watch.budget().report("Searching", 35.5);
            await().until(() -> solves.get(AUDITOR, id).bestCostPerDay(), Double.valueOf(35.5)::equals);
            solves.cancel(LEAD, id);
            await().until(watch.budget()::cancelled);
        }
        ledger.finish(attempt, new SolveResult(DEAR, List.of()));

        assertThat(solves.get(AUDITOR, id).state()).isEqualTo(State.CANCELLED);
        assertThat(plans.list(AUDITOR, PlanFilter.ofLine(line), Paging.FIRST).items())
                .isEmpty();
        assertThat(status(() -> solves.cancel(LEAD, id))).isEqualTo(409);
    }

    @Test
    void finishingEarlyKeepsTheBestPlan() {
        SolveStatus solve = solves.start(
                SCHEDULER,
                newLine(Lines.hanson(40, 0.9, 1)),
                SolveOrder.of(StrategyName.TIME_VARYING).withTimeLimit(600));
        status(() -> solves.finishNow(SCHEDULER, solve.id()));

        assertThat(plans.get(AUDITOR, ended(solve).planId()).requireSolution().costPerDay())
                .isPositive();
    }

    @Test
    void aFullQueueAnswers429() throws SQLException {
        long line = newLine();
        sql(
                "insert into solve (line_id, revision, kind, state, request, requested_by, requested_at, attempts, progress, finish_early)"
                        + " select " + line
                        + ", 1, 'PLAN', 'QUEUED', '{}', 'scheduler', now(), 0, 0, false from generate_series(1, 100)");
        try {
            assertThat(status(() -> solves.start(SCHEDULER, line, ROTATION))).isEqualTo(429);
        } finally {
            sql("delete from solve where line_id = " + line);
        }
    }

    @Test
    void solvingAgainRepeatsTheRequestOnCurrentData() {
        long line = newLine();
        SolveOrder order = new SolveOrder("power-of-two", null, 0.5, 7L, 200.0, null, null);
        long first = ended(solves.start(SCHEDULER, line, order)).planId();
        editProduct(line, "P1", product -> product.withDemand(380));

        SolveStatus again = ended(solves.solveAgain(LEAD, first));

        assertThat(again.request()).isEqualTo(order.checked());
        assertThat(plans.summary(AUDITOR, again.planId()))
                .extracting(PlanSummary::version, PlanSummary::revision, PlanSummary::seed)
                .containsExactly(2, 2, 7L);
    }
}
