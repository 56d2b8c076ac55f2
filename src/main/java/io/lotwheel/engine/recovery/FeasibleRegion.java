package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The stocks from which a stock-out can be avoided for ever (Hanson §5): those from which some runs reach a cycle. More
 * stock never hurts, so its edge can be found by bisection, from within by plans and from without by proofs.
 */
public final class FeasibleRegion {
    private static final int RAYS_PER_AXIS = 14;
    private static final int RAY_HALVINGS = 9;
    private static final int DOWNTIME_HALVINGS = 10;
    private static final double MARGIN = 1.25;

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
     * The region for two products, with the others' stock as counted. Both edges lead from (0, top.y) to (top.x, 0).
     *
     * @param safeEdge above it and to its right a recovery was found
     * @param lostEdge below it and to its left a stock-out is proven
     */
    public record Slice(String x, String y, Point count, Point top, List<Point> safeEdge, List<Point> lostEdge) {}

    /** @param goal a cycle of the line, or whatever {@link Goal#standardOrDelay} gives */
    public FeasibleRegion(Situation situation, Goal goal) {
        question = new Question(situation, goal);
        problem = question.allStock;
    }

    public Standing standing(Budget budget) {
        String firstOut = problem.machine.line.product(problem.byRunOut[0]).code();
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
        int across = problem.machine.line.indexOf(x);
        int up = problem.machine.line.indexOf(y);
        if (across == up) {
            throw new PlanningException("Choose two different products for the picture.");
        }
        Point top = new Point(axisTop(across), axisTop(up));
        Probe probe = new Probe(question.finishes, 200, budget);
        Candidate today = new Probe(question.finishes, 4_000, budget.share(0.2)).find(problem);
        if (today != null) {
            probe.remember(today);
        }
        List<Point> safe = new ArrayList<>();
        List<Point> lost = new ArrayList<>();
        for (int ray = -RAYS_PER_AXIS; ray <= RAYS_PER_AXIS; ray++) {
            double offset = (double) ray / RAYS_PER_AXIS;
            double length = 1 - Math.abs(offset);
            DoubleFunction<Point> along = share ->
                    new Point(top.x() * (Math.max(0, offset) + share), top.y() * (Math.max(0, -offset) + share));
            DoubleFunction<Problem> at = share -> with(across, up, along.apply(share));
            double safeFrom = probe.reaches(at.apply(0))
                    ? 0
                    : Bisection.edge(length, 0, RAY_HALVINGS, share -> probe.reaches(at.apply(share)));
            double lostUntil = safeFrom == 0
                    ? 0
                    : Bisection.edge(
                            0,
                            safeFrom,
                            RAY_HALVINGS,
                            share -> DelaySearch.provesStockOut(at.apply(share), budget.atMost(1_500)));
            safe.add(along.apply(safeFrom));
            lost.add(along.apply(lostUntil));
        }
        return new Slice(x, y, new Point(problem.stock[across], problem.stock[up]), top, safe, lost);
    }

    private Problem with(int across, int up, Point point) {
        double[] stock = problem.stock.clone();
        stock[across] = point.x();
        stock[up] = point.y();
        return problem.withStock(stock);
    }

    /** Somewhat above the count, the cycle's peak and what the downtime uses. */
    private double axisTop(int index) {
        var line = problem.machine.line;
        var product = line.product(index);
        double top = Math.max(problem.stock[index], product.demandPerDay() * (problem.downDays + 1));
        Schedule cycle = question.cycle();
        if (cycle != null) {
            StockCurve curve = StockCurve.of(line, cycle.openingStock(), cycle.runs(), cycle.cycleDays())
                    .get(product.code());
            top = Math.max(top, Objects.requireNonNull(curve).highest());
        }
        return top > 0 ? MARGIN * top : 1;
    }
}
