package io.lotwheel.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** What holds for every strategy on any line. The solver itself replays each plan and checks the caps. */
class SolverPropertiesTest {
    private static final long STEPS = 30_000;

    @Property(tries = 120, seed = "10", shrinking = ShrinkingMode.OFF)
    void plansRespectTheBoundAndEachOthersProofs(@ForAll long seed) {
        var random = new RandomLines(seed);
        Line line = withSomeFeatures(random, random.line(random.between(2, 14)));
        SolveOptions options = random.options(line.size());
        Map<StrategyName, Solution> plans = new EnumMap<>(StrategyName.class);

        for (StrategyName name : StrategyName.honouring(Feature.of(line, options))) {
            Plans.attempt(line, name, options, STEPS).ifPresent(plan -> plans.put(name, plan));
        }

        Set<Feature> features = Feature.of(line, options);
        if (!features.contains(Feature.LOT_LIMITS) && !features.contains(Feature.CAPS) && !line.forbidsChangeovers()) {
            assertThat(plans.keySet())
                    .as("where nothing can be in the way, every strategy has a plan")
                    .containsExactlyInAnyOrderElementsOf(StrategyName.honouring(features));
        }
        Statistics.label("planned")
                .collect(!plans.isEmpty())
                .coverage(tries -> tries.check(true).percentage(share -> share > 70));

        for (Solution plan : plans.values()) {
            assertThat(plan.lowerBound()).isBetween(0.0, plan.costPerDay());
            if (plan.pattern() != null) {
                assertEvenlySpaced(plan, options);
            }
        }
        assertProofHolds(plans, StrategyName.POWER_OF_TWO, StrategyName.ROTATION);
        assertProofHolds(plans, StrategyName.POWER_OF_PRIMES, StrategyName.POWER_OF_TWO);
        for (StrategyName name :
                List.of(StrategyName.TWO_GROUP, StrategyName.POWER_OF_TWO_ROUNDING, StrategyName.POWER_OF_PRIMES)) {
            assertProofHolds(plans, StrategyName.BASIC_PERIOD, name);
        }
    }

    private static Line withSomeFeatures(RandomLines random, Line plain) {
        Line limited = random.between(0, 1) == 0 ? random.withLimits(plain) : plain;
        return switch (random.between(0, 3)) {
            case 0 -> random.withMatrix(limited, 0.15);
            case 1 -> random.withFamilies(limited, 2);
            default -> limited;
        };
    }

    private static void assertProofHolds(Map<StrategyName, Solution> plans, StrategyName wider, StrategyName within) {
        if (plans.containsKey(wider) && plans.get(wider).optimal() && plans.containsKey(within)) {
            assertThat(plans.get(wider).costPerDay())
                    .isLessThanOrEqualTo(plans.get(within).costPerDay() * (1 + 1e-7));
        }
    }

    private static void assertEvenlySpaced(Solution plan, SolveOptions options) {
        double cycle = plan.schedule().cycleDays();
        for (List<Run> runs : plan.schedule().runs().stream()
                .collect(Collectors.groupingBy(Run::product))
                .values()) {
            for (int i = 1; i < runs.size(); i++) {
                assertThat(runs.get(i).start() - runs.get(i - 1).start())
                        .isCloseTo(cycle / runs.size(), within(1e-9 * cycle));
                assertThat(runs.get(i).quantity()).isEqualTo(runs.get(0).quantity());
            }
        }
        if (options.snapped()) {
            double steps = plan.pattern().periodDays() / options.periodStepDays();
            assertThat(steps).isCloseTo(Math.rint(steps), within(1e-9));
        }
    }
}
