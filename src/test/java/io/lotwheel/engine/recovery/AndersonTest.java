package io.lotwheel.engine.recovery;

import static io.lotwheel.engine.recovery.Situations.anderson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The figures of Anderson (1990) and Hanson (2013, chapter 4). */
class AndersonTest {
    private static final Situation FAST = anderson("anderson");
    private static final Situation SLOW = anderson("anderson-slow");

    @Test
    void order1232ReachesDay70WithThePublishedRuns() {
        RecoveryPlan plan = GivenOrder.plan(FAST, new Goal.HoldOut(70), List.of("P1", "P2", "P3", "P2"));

        assertThat(plan.verdict()).isEqualTo(Verdict.RECOVERABLE);
        assertThat(plan.days()).isEqualTo(70);
        assertThat(plan.runs().stream()
                        .mapToDouble(run -> run.end() - run.start())
                        .toArray())
                .containsExactly(new double[] {9.33, 9.63, 4.30, 19.87}, within(0.005));
    }

    @Test
    void order1232HoldsUntilDay74AndOrder1213UntilDay38Point75() {
        Goal delay = new Goal.LongestDelay();

        assertThat(GivenOrder.plan(FAST, delay, List.of("P1", "P2", "P3", "P2")).days())
                .isCloseTo(74, within(1e-9));
        assertThat(GivenOrder.plan(FAST, delay, List.of("P1", "P2", "P1", "P3")).days())
                .isCloseTo(38.75, within(1e-9));
    }

    @Test
    void anOrderThatFallsShortProvesNothing() {
        RecoveryPlan plan = GivenOrder.plan(FAST, new Goal.HoldOut(75), List.of("P1", "P2", "P3", "P2"));

        assertThat(plan.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(plan.optimal()).isFalse();
        assertThat(plan.days()).isCloseTo(74, within(1e-9));
    }

    @Test
    void theFastLineRejoinsItsRotation() {
        RecoveryPlan plan = plan(FAST, Goal.standard(FAST.line()));

        assertThat(plan.verdict()).isEqualTo(Verdict.RECOVERABLE);
        assertThat(plan.optimal()).isTrue();
        assertThat(plan.rejoinAt()).isNotNull();
    }

    @Test
    void theSlowLineRunsOutOnDay191Point019WhateverItDoes() {
        RecoveryPlan plan = plan(SLOW, Goal.standard(SLOW.line()));

        assertThat(plan.verdict()).isEqualTo(Verdict.STOCK_OUT);
        assertThat(plan.optimal()).isTrue();
        assertThat(plan.days()).isCloseTo(191.019, within(0.0005));
        assertThat(plan.runs().stream().map(run -> run.product().substring(1)).collect(Collectors.joining()))
                .isEqualTo("123212321232121212");
    }

    @Test
    void theSlowLineIsSavedByItsRemedies() {
        Goal goal = Goal.standard(SLOW.line());
        var remedies = plan(SLOW, goal).shortage().remedies();

        assertThat(remedies.extraCapacity()).isBetween(0.01, 0.11);
        assertThat(remedies.withPurchases().verdict()).isEqualTo(Verdict.RECOVERABLE);
        Situation bought = SLOW.plus(remedies.purchases().stream()
                .collect(Collectors.toMap(RecoveryPlan.Purchase::product, RecoveryPlan.Purchase::quantity)));
        assertThat(plan(bought, goal).verdict()).isEqualTo(Verdict.RECOVERABLE);
    }

    @Test
    void theSlowLineHoldsOutUntilDay191ButNot192() {
        assertThat(plan(SLOW, new Goal.HoldOut(191)).verdict()).isEqualTo(Verdict.RECOVERABLE);
        RecoveryPlan tooLong = plan(SLOW, new Goal.HoldOut(192));
        assertThat(tooLong.verdict()).isEqualTo(Verdict.STOCK_OUT);
        assertThat(tooLong.days()).isCloseTo(191.019, within(0.0005));
    }

    private static RecoveryPlan plan(Situation situation, Goal goal) {
        return Recovery.plan(situation, goal, SearchMethod.EXACT, Budget.ofSteps(3_000_000));
    }
}
