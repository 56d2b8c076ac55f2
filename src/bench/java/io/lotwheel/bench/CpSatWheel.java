package io.lotwheel.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The power-of-two problem for OR-Tools CP-SAT. At a fixed period it is linear in one Boolean per product, multiplier
 * and offset, which suits the solver far better than one model with the period as a variable. So it solves a grid of
 * periods, and then ever finer grids. It gets the same help as our own search: the rotation as a first plan, the
 * capacity price to rank periods and skip hopeless ones, symmetry breaking, and the best period for each solution.
 */
final class CpSatWheel {
    private static final int PERIODS = 8;
    private static final int[] MULTIPLIERS = {1, 2, 4, 8};

    /** A pattern is multiplier − 1 + offset. */
    private static final int PATTERNS = 2 * PERIODS - 1;

    private static final int FIRST_GRID = 64;
    private static final int FINEST_GRID = 1 << 14;
    private static final double PARTS = 1e7;
    private static final double MOST_SECONDS_PER_MODEL = 1;

    static {
        Loader.loadNativeLibraries();
    }

    private final Line line;
    private final DoubleConsumer listener;
    private final double price;
    private double best = Double.POSITIVE_INFINITY;

    /** The listener hears of each better cost. */
    CpSatWheel(Line line, DoubleConsumer listener) {
        this.line = line;
        this.listener = listener;
        price = LowerBound.of(line).capacityPrice();
    }

    /** Searches until it has the wanted cost or the time is up. */
    void search(double wanted, double seconds) {
        long startedAt = System.nanoTime();
        offer(new int[line.size()]);
        double longest = best
                / line.products().stream()
                        .mapToDouble(Product::holdingCoefficient)
                        .sum();
        for (int points = FIRST_GRID; points <= FINEST_GRID; points *= 2) {
            for (double period : newPeriods(longest, points)) {
                double left = seconds - Timed.secondsSince(startedAt);
                if (best <= wanted || left <= 0) {
                    return;
                }
                if (bound(period) < best) {
                    solveAt(period, Math.min(left, MOST_SECONDS_PER_MODEL), wanted);
                }
            }
        }
    }

    /** The points that the last grid did not have, most promising first. */
    private List<Double> newPeriods(double longest, int points) {
        return IntStream.range(0, points)
                .filter(point -> points == FIRST_GRID || point % 2 == 1)
                .mapToObj(point -> longest / Math.pow(2 * PERIODS, (double) point / points))
                .sorted(Comparator.comparingDouble(this::bound))
                .toList();
    }

    private double bound(double period) {
        double bound = -price * (1 - line.load());
        for (Product product : line.products()) {
            DoubleStream costs = IntStream.of(MULTIPLIERS)
                    .filter(multiplier -> share(product, multiplier, period) <= 1)
                    .mapToDouble(multiplier ->
                            cost(product, multiplier, period) + price * product.setupDays() / (multiplier * period));
            bound += costs.min().orElse(Double.POSITIVE_INFINITY);
        }
        return bound;
    }

    private void solveAt(double period, double seconds, double wanted) {
        CpModel model = new CpModel();
        BoolVar[][] chosen = new BoolVar[line.size()][PATTERNS];
        LinearExprBuilder cost = LinearExpr.newBuilder();
        List<LinearExprBuilder> loads =
                Stream.generate(LinearExpr::newBuilder).limit(PERIODS).toList();
        for (int i = 0; i < line.size(); i++) {
            for (int pattern = 0; pattern < PATTERNS; pattern++) {
                int multiplier = multiplier(pattern);
                chosen[i][pattern] = model.newBoolVar("");
                cost.addTerm(chosen[i][pattern], Math.round(PARTS * cost(line.product(i), multiplier, period) / best));
                for (int at = pattern + 1 - multiplier; at < PERIODS; at += multiplier) {
                    loads.get(at)
                            .addTerm(
                                    chosen[i][pattern], Math.round(PARTS * share(line.product(i), multiplier, period)));
                }
            }
            model.addExactlyOne(chosen[i]);
        }
        loads.forEach(load -> model.addLessOrEqual(load, (long) PARTS));
        breakSymmetry(model, chosen);
        model.addLessOrEqual(cost, (long) PARTS);
        model.minimize(cost);

        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(Runtime.getRuntime().availableProcessors());
        solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                offer(Stream.of(chosen)
                        .mapToInt(own -> IntStream.range(0, PATTERNS)
                                .filter(pattern -> booleanValue(own[pattern]))
                                .sum())
                        .toArray());
                if (best <= wanted) {
                    stopSearch();
                }
            }
        });
    }

    /** The first product starts in period 0, and some product runs every period, or twice the period would do. */
    private static void breakSymmetry(CpModel model, BoolVar[][] chosen) {
        model.addExactlyOne(IntStream.of(MULTIPLIERS)
                .mapToObj(multiplier -> chosen[0][multiplier - 1])
                .toArray(BoolVar[]::new));
        model.addBoolOr(Arrays.stream(chosen).map(own -> own[0]).toArray(BoolVar[]::new));
    }

    private void offer(int[] patterns) {
        double setupCost = 0;
        double holding = 0;
        double[] setupDays = new double[PERIODS];
        double[] busy = new double[PERIODS];
        for (int i = 0; i < line.size(); i++) {
            Product product = line.product(i);
            int multiplier = multiplier(patterns[i]);
            setupCost += product.setupCost() / multiplier;
            holding += product.holdingCoefficient() * multiplier;
            for (int at = patterns[i] + 1 - multiplier; at < PERIODS; at += multiplier) {
                setupDays[at] += product.setupDays();
                busy[at] += product.load() * multiplier;
            }
        }
        PeriodRange periods = PeriodRange.ANY;
        for (int at = 0; at < PERIODS; at++) {
            periods = periods.atLeast(setupDays[at] / Math.max(0, 1 - busy[at]));
        }
        if (periods.cost(setupCost, holding) < best) {
            best = periods.cost(setupCost, holding);
            listener.accept(best);
        }
    }

    private static int multiplier(int pattern) {
        return Integer.highestOneBit(pattern + 1);
    }

    private static double cost(Product product, int multiplier, double period) {
        return product.setupCost() / (multiplier * period) + product.holdingCoefficient() * multiplier * period;
    }

    private static double share(Product product, int multiplier, double period) {
        return product.setupDays() / period + product.load() * multiplier;
    }
}
