package io.lotwheel.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.whatif.Adjustment.Figure;
import io.lotwheel.whatif.SetupRanking.Saving;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final MasterData BOMBERGER =
            MasterData.empty(WorkingTime.DEFAULT).withLine(Lines.bomberger());

    private static Solution solve(Line line, StrategyName strategy) {
        return Solver.solve(
                line, strategy, SolveOptions.NONE, Budget.ofSteps(20_000).withThreads(1));
    }

    private static Line changed(Figure figure, double percent) {
        return Scenario.of(new Adjustment(null, figure, percent, null))
                .applyTo(BOMBERGER)
                .line();
    }

    @Property(tries = 200, seed = "21")
    void exactlyTheSetupsThatLeadToTheChosenProductsChange(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<Product> products = Lines.hanson(6, 0.5, seed).products().stream()
                .map(product -> product.withFamily(List.of("", "F", "G", "P1").get(random.nextInt(4))))
                .toList();
        List<String> names = Line.namesOf(products).stream().sorted().toList();
        List<Changeover> entries = new ArrayList<>();
        names.forEach(from -> names.stream()
                .filter(to -> random.nextInt(3) == 0)
                .forEach(to -> entries.add(new Changeover(
                        from, to, random.nextInt(9) == 0 ? Setup.FORBIDDEN : new Setup(random.nextDouble(), 5)))));
        Collections.shuffle(entries, new Random(seed));
        Line line = new Line(products, entries);
        Set<String> chosen = products.stream()
                .map(Product::code)
                .filter(code -> random.nextBoolean())
                .collect(Collectors.toSet());

        Line changed = Setups.changed(line, chosen, setup -> new Setup(setup.days() / 2, setup.cost()));

        for (int from = 0; from < line.size(); from++) {
            for (int to = 0; to < line.size(); to++) {
                Setup before = line.setup(from, to);
                assertThat(changed.setup(from, to))
                        .isEqualTo(
                                chosen.contains(line.product(to).code())
                                        ? new Setup(before.days() / 2, before.cost())
                                        : before);
            }
        }
    }

    @Test
    void moreWorkingTimeKeepsYearlyDemandAndHourlyRates() {
        Product product = Product.of("A", 120, 800, 0.5, 90, 0.012).withLimits(new Limits(10, 20, NONE, 10));
        MasterData changed =
                new Scenario(null, 16.0, 6.0, null, null).applyTo(BOMBERGER.withProducts(List.of(product)));
        assertThat(changed.workingTime()).isEqualTo(new WorkingTime(16, 6, 288));
        assertThat(changed.line().product("A"))
                .isEqualTo(Product.of("A", 100, 1600, 0.25, 90, 0.01).withLimits(new Limits(10, 20, NONE, 12)));
    }

    @Test
    void theSameHoursSpreadOverMoreDaysCostTheSameAYear() {
        MasterData changed = new Scenario(null, 40.0 / 7, 7.0, null, null).applyTo(BOMBERGER);
        assertThat(solve(changed.line(), StrategyName.POWER_OF_TWO).costPerDay()
                        * changed.workingTime().daysPerYear())
                .isCloseTo(32.0712 * 240, within(0.05));
    }

    @Test
    void changesApplyInOrderToAProductOrAFamily() {
        MasterData data = BOMBERGER.withProducts(
                List.of(Product.of("A", 10, 99, 1, 1, 1).withFamily("F"), Product.of("B", 10, 99, 1, 1, 1)));
        Line line = Scenario.of(
                        new Adjustment("F", Figure.DEMAND, null, 20.0), new Adjustment(null, Figure.DEMAND, 50.0, null))
                .applyTo(data)
                .line();
        assertThat(line.products()).map(Product::demandPerDay).containsExactly(30.0, 15.0);
    }

    @Test
    void aBadChangeIsRefusedByItsNumber() {
        Adjustment fine = new Adjustment(null, Figure.RATE, 1.0, null);
        Map.of(
                        new Adjustment("P99", Figure.RATE, 1.0, null), "no product or family \"P99\"",
                        new Adjustment("P1", Figure.RATE, -100.0, null), "P1: the production rate must be above zero",
                        new Adjustment(null, Figure.DEMAND, -101.0, null), "more than 100%",
                        new Adjustment(null, Figure.DEMAND, 1.0, 1.0), "either a percent or a value")
                .forEach((bad, cause) -> assertThatThrownBy(
                                () -> Scenario.of(fine, bad).applyTo(BOMBERGER))
                        .hasMessageContainingAll("Change 2: ", cause));
    }

    @Property(tries = 20, seed = "22")
    void aWheelKeptThroughNoChangeCostsTheSame(@ForAll long seed) {
        Line line = Lines.hanson(6, 0.6 + Math.floorMod(seed, 36) / 100.0, seed);
        Solution wheel = solve(line, seed % 2 == 0 ? StrategyName.POWER_OF_TWO : StrategyName.FREQUENCY_ROUNDING);
        Solution kept = KeptWheel.on(line, wheel.schedule(), wheel.schedule().cycleDays());
        assertThat(kept.costPerDay()).isCloseTo(wheel.costPerDay(), withinPercentage(1e-4));
        assertThat(kept.notes()).isEmpty();
    }

    @Property(tries = 30, seed = "23")
    void aKeptWheelPassesTheReplayAtAnyLoad(@ForAll long seed) {
        Line line = Lines.hanson(6, 0.8, seed);
        Schedule wheel = solve(line, StrategyName.POWER_OF_TWO).schedule();
        Solution kept =
                KeptWheel.on(Lines.atLoad(line, 0.7 + Math.floorMod(seed, 30) / 100.0), wheel, wheel.cycleDays());
        assertThat(kept.schedule().runs())
                .map(Run::product)
                .isEqualTo(wheel.runs().stream().map(Run::product).toList());
        assertThat(kept.costPerDay()).isGreaterThanOrEqualTo(kept.lowerBound());
    }

    @Test
    void aKeptRotationIsStretchedToTheShortestCycleThatFits() {
        Schedule wheel = solve(Lines.bomberger(), StrategyName.ROTATION).schedule();
        Solution kept = KeptWheel.on(Lines.atLoad(Lines.bomberger(), 0.95), wheel, wheel.cycleDays());
        assertThat(kept.costPerDay()).isCloseTo(49.79, within(0.005));
        assertThat(kept.notes()).singleElement().asString().contains("stretched by 75.4%");
    }

    @Test
    void aKeptWheelSaysWhichLimitItWouldBreakAndWhatItDoesNotMake() {
        Line line = new Line(List.of(
                Product.of("A", 10, 100, 0.1, 90, 0.1).withLimits(new Limits(0, 0, 50, NONE)),
                Product.of("B", 0, 100, 1, 1, 1)));
        Schedule wheel = solve(line, StrategyName.ROTATION).schedule();
        Function<Adjustment, Solution> keep = change -> KeptWheel.on(change.applyTo(line), wheel, wheel.cycleDays());
        assertThatThrownBy(() -> keep.apply(new Adjustment("A", Figure.DEMAND, 20.0, null)))
                .hasMessageContaining("A has a lot of 60, above its largest lot");
        assertThatThrownBy(() -> keep.apply(new Adjustment("B", Figure.DEMAND, null, 5.0)))
                .hasMessage("It never makes B.");
    }

    @Test
    void onAFullLineTheRankingIsWhatANewRotationWouldSave() {
        MasterData full = BOMBERGER.withLine(changed(Figure.DEMAND, 8));
        Solution before = solve(full.line(), StrategyName.ROTATION);
        SetupRanking ranking = SetupRanking.of(full, before.schedule(), 0.5, Budget.ofSteps(100));

        assertThat(ranking.products())
                .hasSize(10)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Saving::savingPerYear).reversed());
        for (Saving saving : ranking.products()) {
            Line quicker = new Adjustment(saving.product(), Figure.SETUP_TIME, -50.0, null).applyTo(full.line());
            Line cheaper = new Adjustment(saving.product(), Figure.SETUP_COST, -50.0, null).applyTo(quicker);
            assertThat(saving.timeOnlySavingPerYear())
                    .isPositive()
                    .isCloseTo(
                            240
                                    * (before.costPerDay()
                                            - solve(quicker, StrategyName.ROTATION)
                                                    .costPerDay()),
                            within(0.05));
            assertThat(saving.savingPerYear())
                    .isCloseTo(
                            240
                                    * (before.costPerDay()
                                            - solve(cheaper, StrategyName.ROTATION)
                                                    .costPerDay()),
                            within(0.05));
        }
    }

    @Test
    void onALineWithTimeToSpareOnlyACheaperSetupSavesAndAShortBudgetRanksTheDearestSetups() {
        MasterData idle = BOMBERGER.withLine(changed(Figure.DEMAND, -50));
        SetupRanking ranking =
                SetupRanking.of(idle, solve(idle.line(), StrategyName.ROTATION).schedule(), 0.5, Budget.ofSteps(3));
        assertThat(ranking.unranked()).isEqualTo(8);
        assertThat(ranking.products())
                .map(saving -> idle.line().product(saving.product()).setupCost())
                .containsExactly(310.0, 200.0);
        assertThat(ranking.products())
                .allMatch(saving -> saving.savingPerYear() > 0 && saving.timeOnlySavingPerYear() == 0);
    }
}
