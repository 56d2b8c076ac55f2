package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.recovery.FeasibleRegion.Point;
import io.lotwheel.engine.recovery.FeasibleRegion.Slice;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.internal.Bisection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/** Finds the region's edges for two products: along the picture's top, on diagonals, and along its right side. */
final class RegionTrace {
    private static final int DIAGONALS_PER_AXIS = 14;
    private static final int HALVINGS = 9;
    private static final double MARGIN = 1.25;
    private static final int FEW_PRODUCTS = 5;

    private final Question question;
    private final Problem problem;
    private final Line line;
    private final int across;
    private final int up;
    private final Budget budget;
    private final Probe probe;
    private final List<Point> safe = new ArrayList<>();
    private final List<Point> lost = new ArrayList<>();

    RegionTrace(Question question, String x, String y, Budget budget) {
        this.question = question;
        this.budget = budget;
        problem = question.allStock;
        line = problem.machine.line;
        across = line.indexOf(x);
        up = line.indexOf(y);
        if (across == up) {
            throw new PlanningException("Choose two different products for the picture.");
        }
        probe = new Probe(question.finishes, 200, budget);
    }

    Slice trace() {
        Candidate today = new Probe(question.finishes, 4_000, budget.share(0.2)).find(problem);
        if (today != null) {
            probe.remember(today);
        }
        Point top = new Point(axisTop(across), axisTop(up));
        cross(new Point(0, top.y()), top, true);
        for (int diagonal = 1 - DIAGONALS_PER_AXIS; diagonal < DIAGONALS_PER_AXIS; diagonal++) {
            // They lie closest together near the origin, where the edge bends.
            double offset = StrictMath.pow((double) Math.abs(diagonal) / DIAGONALS_PER_AXIS, 1.6);
            if (diagonal < 0) {
                cross(new Point(0, offset * top.y()), new Point((1 - offset) * top.x(), top.y()), false);
            } else {
                cross(new Point(offset * top.x(), 0), new Point(top.x(), (1 - offset) * top.y()), false);
            }
        }
        cross(new Point(top.x(), 0), top, true);
        Point count = new Point(problem.stock[across], problem.stock[up]);
        return new Slice(line.product(across).code(), line.product(up).code(), count, top, safe, lost);
    }

    /** Adds where each edge crosses a stretch along which stock rises. A side of the picture ends the lost area. */
    private void cross(Point from, Point to, boolean side) {
        DoubleFunction<Point> along =
                share -> new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
        DoublePredicate recovers = share -> probe.reaches(at(along.apply(share)));
        DoublePredicate runsOut = share -> DelaySearch.provesStockOut(
                at(along.apply(share)), budget.atMost(line.size() <= FEW_PRODUCTS ? 6_000 : 300));
        double safeFrom = 1;
        if (recovers.test(1)) {
            safeFrom = recovers.test(0) ? 0 : Bisection.edge(1, 0, HALVINGS, recovers);
            safe.add(along.apply(safeFrom));
        }
        if (safeFrom == 1 && runsOut.test(1)) {
            if (side) {
                lost.add(to);
            }
        } else if (safeFrom > 0 && runsOut.test(0)) {
            lost.add(along.apply(Bisection.edge(0, safeFrom, HALVINGS, runsOut)));
        }
    }

    private Problem at(Point point) {
        double[] stock = problem.stock.clone();
        stock[across] = point.x();
        stock[up] = point.y();
        return problem.withStock(stock);
    }

    /** Somewhat above the count, the cycle's peak and what the downtime uses. */
    private double axisTop(int index) {
        Product product = line.product(index);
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
