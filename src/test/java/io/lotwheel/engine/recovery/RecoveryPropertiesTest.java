package io.lotwheel.engine.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.ResumedCycle;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class RecoveryPropertiesTest {

    @Property(tries = 150, seed = "7", shrinking = ShrinkingMode.OFF)
    void aRecoveryAndTwoCyclesAfterItNeverRunOut(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Line line = lineWithEveryFeature(random);
        Goal goal = Goal.standardOrDelay(line);
        Assume.that(goal instanceof Goal.Cycle);
        Schedule cycle = ((Goal.Cycle) goal).schedule();
        Situation situation = Situations.count(line, 2 + cycle.cycleDays() * random.nextDouble(0.3, 1.1), random);

        RecoveryPlan plan = Recovery.plan(situation, goal, method(random), Budget.ofSteps(40_000));

        Statistics.collect(plan.verdict());
        Statistics.coverage(seen -> {
            seen.check(Verdict.RECOVERABLE).percentage(share -> share > 25);
            seen.check(Verdict.STOCK_OUT).percentage(share -> share > 5);
        });
        if (plan.verdict().reachesGoal()) {
            ResumedCycle resumed = ResumedCycle.of(plan.runs(), plan.days(), cycle, plan.rejoinAt(), 2);
            assertThat(resumed.horizon()).isGreaterThanOrEqualTo(plan.days() + 2 * cycle.cycleDays());
            assertInStock(situation, resumed.runs(), resumed.horizon());
        } else {
            assertInStock(situation, plan.runs(), plan.days());
        }
    }

    @Property(tries = 60, seed = "8", shrinking = ShrinkingMode.OFF)
    void aCountTakenOnPlanIsOnPlan(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Line line = lineWithEveryFeature(random);
        Goal goal = Goal.standardOrDelay(line);
        Assume.that(goal instanceof Goal.Cycle);
        Schedule cycle = ((Goal.Cycle) goal).schedule();
        Run run = cycle.runs().get(random.nextInt(cycle.runs().size()));
        double at = random.nextBoolean() ? run.setupStart() : random.nextDouble(run.start(), run.end());

        RecoveryPlan plan =
                Recovery.plan(Situations.breakdown(line, cycle, at, 0, 0), goal, method(random), Budget.ofSteps(0));

        assertThat(plan.verdict()).isEqualTo(Verdict.ON_PLAN);
        assertThat(plan.days()).isZero();
        assertThat(plan.runs()).isEmpty();
    }

    @Property(tries = 60, seed = "9", shrinking = ShrinkingMode.OFF)
    void noBeamBeatsWhatTheExactSearchProves(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Line line = Situations.smallLine(random.nextInt(2, 5), random.nextDouble(0.5, 0.85), random);
        Goal goal = Goal.standardOrDelay(line);
        Assume.that(goal instanceof Goal.Cycle);
        Question question = new Question(Situations.count(line, 25, random), goal);

        var exact = ExactSearch.run(question.allStock, question.finishes, null, Budget.ofSteps(300_000));
        boolean stockOut = DelaySearch.provesStockOut(question.allStock, Budget.ofSteps(20_000));
        BeamSearch beam = new BeamSearch(question.allStock, question.finishes, seed);
        beam.find(8, Budget.ofSteps(20_000));
        beam.shorten(0, 8, Budget.ofSteps(20_000));

        Statistics.collect(exact.proven() && beam.best() != null);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 30));
        if (stockOut || exact.impossible()) {
            assertThat(beam.best()).isNull();
        } else if (exact.proven() && beam.best() != null) {
            assertThat(beam.best().workEnds).isGreaterThanOrEqualTo(exact.best().workEnds * (1 - 2e-6));
        }
    }

    @Property(tries = 60, seed = "10", shrinking = ShrinkingMode.OFF)
    void noOrderOutlastsTheDrainBound(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Line line = Lines.hanson(random.nextInt(2, 7), random.nextDouble(0.85, 0.98), seed);
        double rotation =
                line.products().stream().mapToDouble(Product::setupDays).sum() / (1 - line.load());
        Problem problem =
                new Question(Situations.count(line, 2 + rotation * 0.7, random), new Goal.LongestDelay()).allStock;

        double latest = DrainBound.latestStockOut(problem);

        boolean drained = Double.isFinite(latest) && Double.isInfinite(new SetupAllowance(problem).latestStockOut());
        Statistics.collect(drained);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 20));
        if (drained) {
            assertThat(new BeamSearch(problem, Finishes.onDay(latest), seed).find(20, Budget.ofSteps(20_000)))
                    .isNull();
        }
    }

    private static SearchMethod method(SplittableRandom random) {
        return random.nextBoolean() ? SearchMethod.EXACT : SearchMethod.BEAM;
    }

    private static Line lineWithEveryFeature(SplittableRandom random) {
        Line line = Situations.smallLine(random.nextInt(1, 7), random.nextDouble(0.3, 0.8), random);
        List<Product> products = new ArrayList<>();
        for (Product product : line.products()) {
            Limits limits = product.limits();
            products.add(product.withLimits(new Limits(
                    random.nextInt(3) == 0 ? product.demandPerDay() * random.nextDouble(4) : 0,
                    limits.minLot(),
                    limits.maxLot(),
                    random.nextInt(4) == 0 ? random.nextDouble(25, 60) : Double.POSITIVE_INFINITY)));
        }
        if (random.nextInt(3) == 0) {
            products.add(Product.of("Old", 0, 50, 1, 10, 0.1));
        }
        return line.withProducts(products);
    }

    /** Adds up the stock at the start of every run and at the end, with no help from the replay. */
    private static void assertInStock(Situation situation, List<Run> runs, double horizon) {
        double free = situation.downDays();
        for (Run run : runs) {
            assertThat(run.setupStart()).isGreaterThanOrEqualTo(free - 1e-6);
            free = run.end();
        }
        for (Product product : situation.line().products()) {
            double supplied = situation.stockOf(product);
            for (Run run : runs) {
                if (run.product().equals(product.code())) {
                    assertThat(supplied - product.demandPerDay() * run.start()).isGreaterThan(-1e-4);
                    supplied += product.ratePerDay() * (run.end() - run.start());
                }
            }
            assertThat(supplied - product.demandPerDay() * horizon).isGreaterThan(-1e-4);
        }
    }
}
