package io.lotwheel.engine.cyclic.basicperiod;

import static io.lotwheel.engine.RandomLines.NO_LIMIT;
import static io.lotwheel.engine.StrategyName.POWER_OF_PRIMES;
import static io.lotwheel.engine.StrategyName.POWER_OF_TWO;
import static io.lotwheel.engine.StrategyName.ROTATION;
import static io.lotwheel.engine.model.Figures.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Plans;
import io.lotwheel.engine.RandomLines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WheelSearchTest {

    private static Product plain(String code) {
        return Product.of(code, 10, 100, 0.1, 100, 0.1);
    }

    @Test
    void anEmptyBudgetStillGivesAFairWheelAndSaysThatItIsUnproven() {
        Solution solution = Plans.solve(Lines.bomberger(), POWER_OF_PRIMES, 0);

        assertThat(solution.costPerDay()).isLessThan(41.17);
        assertThat(solution.optimal()).isFalse();
        assertThat(solution.notes()).anyMatch(note -> note.contains("stopped before it had a proof"));
    }

    @Test
    void aCancelledSearchReturnsWhatItHas() {
        Budget cancelled = Budget.ofSteps(Long.MAX_VALUE).withCancelSignal(() -> true);

        Solution solution = Solver.solve(Lines.hanson(40, 0.95, 1), POWER_OF_PRIMES, SolveOptions.NONE, cancelled);

        assertThat(solution.optimal()).isFalse();
    }

    @Test
    void progressFallsToTheFinalCost() {
        List<Double> reported = new ArrayList<>();
        Budget budget = Budget.ofSteps(1_000_000).withListener(progress -> reported.add(progress.best()));

        Solution solution = Solver.solve(Lines.bomberger(), POWER_OF_TWO, SolveOptions.NONE, budget);

        assertThat(reported.get(0)).isCloseTo(41.1657, within(1e-4));
        assertThat(reported.get(reported.size() - 2)).isCloseTo(solution.costPerDay(), within(1e-9));
    }

    @Test
    void threeHundredProductsGetAGoodWheelOfAUsableSize() {
        Solution solution = Plans.solve(Lines.hanson(300, 0.9, 1), POWER_OF_PRIMES, 3_000_000);

        assertThat(solution.gap()).isLessThan(0.025);
        assertThat(solution.schedule().runs()).hasSizeLessThanOrEqualTo(3000);
        assertThat(solution.optimal()).isFalse();
    }

    @Test
    void aLargeLineStopsEarlyWhenNothingMoreIsToBeHad() {
        Budget budget = Budget.ofSteps(100_000_000);

        Solver.solve(Lines.hanson(250, 0.5, 1), POWER_OF_TWO, SolveOptions.NONE, budget);

        assertThat(budget.fractionUsed()).isLessThan(0.1);
    }

    @Test
    void aWheelThatTheCapOnRunsMadeDearerIsNotCalledOptimal() {
        Solution solution = Plans.solve(Lines.hanson(30, 0.6, 30), POWER_OF_PRIMES);

        assertThat(solution.optimal()).isFalse();
        assertThat(solution.notes())
                .anyMatch(note -> note.contains("more than 2000 runs"))
                .anyMatch(note -> note.contains("against power-of-two"));
    }

    @Test
    void theSameSeedAndStepsGiveTheSameWheel() {
        Line line = Lines.hanson(40, 0.93, 2);

        assertThat(Plans.solve(line, POWER_OF_PRIMES, 200_000)).isEqualTo(Plans.solve(line, POWER_OF_PRIMES, 200_000));
    }

    @Test
    void aTieGoesToTheWheelWithFewerRuns() {
        Line line = new Line(List.of(plain("A"), Product.of("indifferent", 1, 100, 0, 0, 0)));

        assertThat(Plans.multipliers(Plans.solve(line, POWER_OF_PRIMES))).containsExactly(1, 1);
    }

    @Test
    void identicalProductsGetTheRotation() {
        Line line = new Line(IntStream.range(0, 40)
                .mapToObj(i -> Product.of("P" + i, 1, 100, 0.1, 100, 0.1))
                .toList());

        Solution solution = Plans.solve(line, POWER_OF_PRIMES);

        assertThat(Plans.multipliers(solution)).containsOnly(1);
        assertThat(solution.optimal()).isTrue();
    }

    @Test
    void meetsLimitsThatNoRotationMeets() {
        Line line = new Line(List.of(
                plain("fresh").withLimits(new Limits(0, 0, NO_LIMIT, 5)),
                plain("batch").withLimits(new Limits(0, 170, 170, NO_LIMIT))));

        Solution solution = Plans.solve(line, POWER_OF_TWO);

        assertThat(Plans.multipliers(solution)).containsExactly(1, 4);
        assertThat(solution.pattern().periodDays()).isCloseTo(4.25, within(1e-9));
        assertThat(solution.optimal()).isTrue();
        assertThat(Plans.solve(line, ROTATION).notes()).anyMatch(note -> note.contains("whole batches"));
        Line unbatched =
                new Line(List.of(line.product(0), plain("batch").withLimits(new Limits(0, 170, 180, NO_LIMIT))));
        assertThatThrownBy(() -> Plans.solve(unbatched, ROTATION))
                .hasMessageContainingAll("fresh must run at least every 5 days", "batch lasts 17 days", "power-of-two");
    }

    @Test
    void refusesByNameWhereNoWheelOfTheClassMeetsTheLimits() {
        Line line = new Line(List.of(
                plain("fresh").withLimits(new Limits(0, 0, NO_LIMIT, 5)),
                Product.of("batch", 1, 100, 0.1, 100, 0.1).withLimits(new Limits(0, 60, NO_LIMIT, NO_LIMIT))));

        assertThatThrownBy(() -> Plans.solve(line, POWER_OF_TWO))
                .hasMessageContainingAll("meets the limits", "fresh", "batch", "time-varying");
    }

    @Test
    void withChangeoversItBeatsTheRotationAndClaimsNoProof() {
        Line line = new RandomLines(1).withFamilies(Lines.atLoad(Lines.bomberger(), 0.8), 3);

        Solution solution = Plans.solve(line, POWER_OF_TWO, 1_000_000);

        assertThat(solution.costPerDay()).isLessThan(Plans.solve(line, ROTATION).costPerDay());
        assertThat(solution.optimal()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.8824156545, 32.0712", "0.95, 37.9050"})
    void aChangeoverThatChangesNothingLeadsToTheProvenWheel(double load, double proven) {
        Line line = Lines.atLoad(Lines.bomberger(), load);
        Changeover same = new Changeover("P1", "P2", line.product("P2").ownSetup());

        Solution solution = Plans.solve(new Line(line.products(), List.of(same)), POWER_OF_TWO);

        assertThat(solution.costPerDay()).isCloseTo(proven, within(1e-4));
    }

    @Test
    void withChangeoversSlowMoversMayRunLessThanOnceInEightPeriods() {
        Line line = new Line(
                List.of(
                        Product.of("fast", 400, 1000, 0.01, 10, 0.1),
                        Product.of("slow", 1, 1000, 0.01, 40, 0.1),
                        Product.of("slower", 1, 1000, 0.01, 40, 0.05)),
                List.of(new Changeover("slow", "slower", new Setup(0.01, 20))));

        Solution solution = Plans.solve(line, POWER_OF_TWO, 1_000_000);

        assertThat(Plans.multipliers(solution)).containsExactly(1, 32, 32);
        assertThat(solution.gap()).isLessThan(0.01);
    }

    @Test
    void findsTheNarrowRangeOfPeriodsThatHundredsOfLimitsLeave() {
        Line free = Lines.hanson(300, 0.7, 1);
        EvenPattern known = Plans.solve(free, POWER_OF_TWO, 0).pattern();
        var random = new RandomLines(1);
        Line line = free.withProducts(known.slots().stream()
                .map(slot -> {
                    Product product = free.product(slot.product());
                    double cover = 1.3 * known.periodDays() * slot.multiplier();
                    return product.withLimits(
                            random.between(0, 1) == 0
                                    ? new Limits(0, 0.999 * cover * product.demandPerDay(), NO_LIMIT, NO_LIMIT)
                                    : new Limits(0, 0, NO_LIMIT, 1.001 * cover));
                })
                .toList());

        assertThat(Plans.solve(line, POWER_OF_TWO, 300_000).gap()).isLessThan(0.05);
    }

    @Test
    void runsAProductTwiceWhereForbiddenChangeoversLeaveNoRotation() {
        Line line = new Line(
                List.of(plain("flush"), plain("nut"), plain("milk")),
                List.of(
                        new Changeover("nut", "milk", Setup.FORBIDDEN),
                        new Changeover("milk", "nut", Setup.FORBIDDEN)));

        Solution solution = Plans.solve(line, POWER_OF_TWO, 300_000);

        assertThat(solution.schedule().runs())
                .extracting(Run::product)
                .containsExactlyInAnyOrder("flush", "nut", "flush", "milk");
        assertThatThrownBy(() -> Plans.solve(line, ROTATION)).hasMessageContainingAll("forbidden", "nut", "milk");
    }
}
