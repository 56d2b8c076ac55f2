package io.lotwheel.engine.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class AgainstLpTest {
    private static final int LONGEST = 5;

    @Property(tries = 400, seed = "4", shrinking = ShrinkingMode.OFF)
    void aGivenOrderReachesATargetWhenTheLpDoes(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Situation situation = Situations.count(Situations.smallLine(3, 0.7, random), 40, random);
        Map<String, Double> target = target(situation.line(), random);
        List<String> order = allowedOrder(situation, random);

        OptionalDouble lp = OrderLp.soonest(situation, order, target);
        RecoveryPlan plan = GivenOrder.plan(situation, new Goal.Target(target), order);

        Statistics.collect(lp.isPresent());
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 20));
        assertThat(plan.verdict().reachesGoal()).isEqualTo(lp.isPresent());
        lp.ifPresent(days -> assertThat(plan.days()).isCloseTo(days, within(1e-5)));
    }

    @Property(tries = 25, seed = "5", shrinking = ShrinkingMode.OFF)
    void theExactSearchAloneFindsTheSoonestOfEveryOrder(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Situation situation = Situations.count(Situations.smallLine(3, 0.55, random), 18, random);
        Map<String, Double> target = target(situation.line(), random);
        double lp = OrderLp.orders(situation.line(), LONGEST).stream()
                .flatMapToDouble(order -> OrderLp.soonest(situation, order, target).stream())
                .min()
                .orElse(Double.POSITIVE_INFINITY);

        Question question = new Question(situation, new Goal.Target(target));
        var outcome = ExactSearch.run(question.allStock, question.finishes, null, Budget.ofSteps(200_000));

        Candidate best = outcome.best();
        Statistics.collect(best != null && best.order.length <= LONGEST);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 40));
        if (Double.isFinite(lp)) {
            assertThat(outcome.proven()).isTrue();
            assertThat(best.workEnds).isLessThan(lp + 1e-4);
        }
        if (best != null && best.order.length <= LONGEST) {
            assertThat(best.workEnds).isCloseTo(lp, within(1e-4));
        }
    }

    @Property(tries = 25, seed = "6", shrinking = ShrinkingMode.OFF)
    void theLongestDelayIsTheLongestOfEveryOrder(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Line line = Situations.smallLine(3, random.nextDouble(0.9, 2.5), random);
        Situation situation = Situations.count(line, 9, random);
        double lp = OrderLp.orders(line, LONGEST).stream()
                .flatMapToDouble(order -> OrderLp.longest(situation, order).stream())
                .max()
                .orElseThrow();

        DelaySearch delay = new DelaySearch(new Question(situation, new Goal.LongestDelay()).allStock)
                .search(SearchMethod.EXACT, Budget.ofSteps(300_000));

        Statistics.collect(delay.optimal() && delay.order().length <= LONGEST);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 60));
        assertThat(delay.day()).isGreaterThan(lp - 1e-4);
        if (delay.order().length <= LONGEST) {
            assertThat(delay.day()).isCloseTo(lp, within(1e-4));
        }
    }

    private static Map<String, Double> target(Line line, SplittableRandom random) {
        return Situations.each(line, product -> product.demandPerDay() * random.nextDouble(20));
    }

    private static List<String> allowedOrder(Situation situation, SplittableRandom random) {
        Line line = situation.line();
        List<String> order = new ArrayList<>();
        int last = line.indexOf(situation.setUpFor());
        for (int length = random.nextInt(3, 10); order.size() < length; ) {
            int next = random.nextInt(line.size());
            if (!line.setup(last, next).forbidden()) {
                order.add(line.product(next).code());
                last = next;
            }
        }
        return order;
    }
}
