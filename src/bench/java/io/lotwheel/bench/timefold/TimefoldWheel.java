package io.lotwheel.bench.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.lotwheel.engine.cyclic.timing.Wheel;
import io.lotwheel.engine.model.Line;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A wheel as Timefold's list variable. Each product has a stock of possible runs that may stay unassigned, so the
 * solver chooses the frequencies as well as the order, with its default local search and list moves.
 */
@PlanningSolution
public class TimefoldWheel {
    private static final int RUNS_PER_PRODUCT = 12;
    private static final double SCORE_PER_COST = 1e8;

    /** One possible run of a product. */
    public record PossibleRun(int product, int number) {}

    @PlanningEntity
    public static class Machine {
        @PlanningListVariable(allowsUnassignedValues = true)
        public List<PossibleRun> runs = new ArrayList<>();
    }

    public static class Scorer implements EasyScoreCalculator<TimefoldWheel, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(TimefoldWheel solution) {
            List<PossibleRun> runs = solution.machine.runs;
            int[] order = new int[runs.size()];
            boolean[] made = new boolean[solution.products];
            int missing = made.length;
            for (int run = 0; run < order.length; run++) {
                order[run] = runs.get(run).product();
                missing -= made[order[run]] ? 0 : 1;
                made[order[run]] = true;
            }
            return missing > 0
                    ? HardSoftLongScore.ofHard(-missing)
                    : HardSoftLongScore.ofSoft(
                            -Math.round(SCORE_PER_COST * solution.evaluator.applyAsDouble(new Wheel(order))));
        }
    }

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    public List<PossibleRun> possibleRuns = new ArrayList<>();

    @PlanningEntityProperty
    public Machine machine = new Machine();

    @PlanningScore
    public HardSoftLongScore score = HardSoftLongScore.ZERO;

    int products;
    ToDoubleFunction<Wheel> evaluator = wheel -> 0;

    /** The best order that Timefold reaches from this start. The evaluator gives a wheel's cost per day. */
    static List<String> search(Line line, List<String> start, ToDoubleFunction<Wheel> evaluator, Duration limit) {
        TimefoldWheel problem = new TimefoldWheel();
        problem.products = line.size();
        problem.evaluator = evaluator;
        int[] used = new int[line.size()];
        List<List<PossibleRun>> stock = new ArrayList<>();
        for (int product = 0; product < line.size(); product++) {
            int inStart = Collections.frequency(start, line.product(product).code());
            stock.add(new ArrayList<>());
            for (int number = 0; number < Math.max(RUNS_PER_PRODUCT, inStart + 2); number++) {
                stock.get(product).add(new PossibleRun(product, number));
            }
            problem.possibleRuns.addAll(stock.get(product));
        }
        start.stream()
                .map(line::indexOf)
                .forEach(product -> problem.machine.runs.add(stock.get(product).get(used[product]++)));
        SolverConfig config = new SolverConfig()
                .withSolutionClass(TimefoldWheel.class)
                .withEntityClasses(Machine.class)
                .withEasyScoreCalculatorClass(Scorer.class)
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withPhases(new LocalSearchPhaseConfig())
                .withTerminationSpentLimit(limit);
        return SolverFactory.<TimefoldWheel>create(config).buildSolver().solve(problem).machine.runs.stream()
                .map(run -> line.product(run.product()).code())
                .toList();
    }
}
