package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.internal.Bisection;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The stocks from which a stock-out can be avoided for ever (Hanson §5): those from which some runs reach a cycle. More
 * stock never hurts, so its edge can be found by bisection, from within by plans and from without by proofs.
 */
public final class FeasibleRegion {
    private static final int DOWNTIME_HALVINGS = 10;

    private final Question question;
    private final Problem problem;

    public enum Position {
        INSIDE,
        OUTSIDE,
        UNDECIDED
    }

    /**
     * Where the stock stands.
     *
     * @param absorbsDays the further breakdown after which a recovery was still found; null if nothing has demand
     * @param firstOut the product with the least cover
     */
    public record Standing(Position position, @Nullable Double absorbsDays, String firstOut) {}

    /** Units of the two products. */
    public record Point(double x, double y) {}

    /**
     * The region for two products, with the others' stock as counted. Both edges lead from the top left to the bottom right.
     *
     * @param safeEdge above it and to its right a recovery was found; empty if that is so nowhere
     * @param lostEdge below it and to its left a stock-out is proven; empty if that is so nowhere
     */
    public record Slice(String x, String y, Point count, Point top, List<Point> safeEdge, List<Point> lostEdge) {}

    /** @param goal a cycle of the line, or whatever {@link Goal#standardOrDelay} gives */
    public FeasibleRegion(Situation situation, Goal goal) {
        question = new Question(situation, goal);
        problem = question.allStock;
    }

    public Standing standing(Budget budget) {
        String firstOut = problem.machine.line.product(problem.byRunOut()[0]).code();
        if (problem.firstRunOut() == Double.POSITIVE_INFINITY) {
            return new Standing(Position.INSIDE, null, firstOut);
        }
        Probe probe = new Probe(question.finishes, 600, budget);
        Candidate found = new Probe(question.finishes, 12_000, budget.share(0.5)).find(problem);
        if (found != null) {
            probe.remember(found);
        } else if (question.entry().isEmpty()) {
            boolean proven = DelaySearch.provesStockOut(problem, budget.atMost(1_000_000));
            return new Standing(proven ? Position.OUTSIDE : Position.UNDECIDED, 0.0, firstOut);
        }
        double most = new SetupAllowance(problem).mostDowntime();
        DoubleFunction<Problem> after = days -> problem.withDownDays(problem.downDays + days);
        double absorbs = probe.reaches(after.apply(most))
                ? most
                : Bisection.edge(0, most, DOWNTIME_HALVINGS, days -> probe.reaches(after.apply(days)));
        return new Standing(Position.INSIDE, absorbs, firstOut);
    }

    public Slice slice(String x, String y, Budget budget) {
        return new RegionTrace(question, x, y, budget).trace();
    }
}
