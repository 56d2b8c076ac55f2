package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.model.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The timing of one order as a convex program. Its variables are the runs' starts, the cycle length T, and the share by
 * which limits are missed, which is priced so high that it stays zero if it can. It minimises (setup cost +
 * Σ unevenness·(cover − T/runs)²)/T + holding·T.
 *
 * <p>Each lot covers the days from its own due time to the next one of its product. A run is due when it starts, unless
 * stock may be carried: then it may start earlier, at the cost that this would have for an average lot.
 */
final class TimingProgram {
    /** The variable that holds the cycle length. */
    static final int CYCLE = 0;

    /** Leaves room inside limits that meet exactly, such as a fixed batch size. */
    private static final double WIDENING = 1e-9;

    private static final double FIRST_ROOM = 0.02;

    private record Square(Linear form, double weight) {}

    private final TimedWheel loose;
    private final LineTable table;
    private final int[] dueVariables;
    private final int missVariable;
    private final double[] firstPoint;
    private final double[] prices;
    private final List<Square> squares = new ArrayList<>();
    private final List<Linear> constraints = new ArrayList<>();
    private final Linear scratch = new Linear();
    private double overCycle;

    /**
     * Builds the program.
     *
     * @param loose a timing with idle time after every run
     * @param missPrice what missing the limits by 100% costs, as a multiple of the loose timing's cost
     */
    TimingProgram(TimedWheel loose, WheelTotals totals, boolean carry, double missPrice) {
        this.loose = loose;
        table = loose.table();
        int variables = loose.size();
        dueVariables = new int[loose.size()];
        for (int run = 0; run < loose.size(); run++) {
            dueVariables[run] = carry && loose.nextRun(run) != run ? variables++ : startVariable(run);
        }
        missVariable =
                table.limitsLots() || Double.isFinite(table.options().maxCycleDays()) ? variables++ : Linear.ZERO;
        firstPoint = new double[variables];
        prices = new double[variables];
        priceCycle(totals);
        for (int run = 0; run < loose.size(); run++) {
            addRun(run, totals.shareOfCycle(loose.product(run)));
        }
        if (missVariable != Linear.ZERO) {
            atMost(new Linear().plus(1, CYCLE), table.options().maxCycleDays());
            constraints.add(new Linear().plus(1, missVariable));
            prices[missVariable] = missPrice * cost(firstPoint);
            firstPoint[missVariable] = Math.max(0, loose.miss()) * (1 + FIRST_ROOM) + FIRST_ROOM;
        }
    }

    /** The first run starts at time zero, so its number is free to stand for the cycle. */
    private static int startVariable(int run) {
        return run == 0 ? Linear.ZERO : run;
    }

    /** Where setups or stock are free, a made-up price for them draws the cycle to its conventional length. */
    private void priceCycle(WheelTotals totals) {
        firstPoint[CYCLE] = loose.cycleDays();
        overCycle = totals.setupCost();
        prices[CYCLE] = totals.holding();
        double usual = totals.cycles().best(overCycle, prices[CYCLE]);
        if (overCycle == 0 && prices[CYCLE] == 0) {
            overCycle = usual;
            prices[CYCLE] = 1 / usual;
        } else if (totals.openEnded()) {
            overCycle = Math.max(overCycle, prices[CYCLE] * usual * usual);
            prices[CYCLE] = overCycle / (usual * usual);
        }
    }

    private void addRun(int run, double shareOfCycle) {
        int product = loose.product(run);
        int following = (run + 1) % loose.size();
        Linear cover = cover(run);
        constraints.add(between(run, following)
                .plus(-table.load(product), cover)
                .plus(-loose.setupBefore(following).days()));
        if (shareOfCycle < 1) {
            squares.add(new Square(new Linear().plus(1, cover).plus(-shareOfCycle, CYCLE), table.unevenness(product)));
        }
        if (run > 0) {
            firstPoint[run] = loose.start(run);
        }
        boolean carries = dueVariables[run] != startVariable(run);
        if (carries) {
            Linear early = new Linear().plus(1, dueVariables[run]).plus(-1, startVariable(run));
            constraints.add(early);
            early.addTo(prices, 2 * table.unevenness(product) * shareOfCycle / (1 - table.load(product)));
            firstPoint[dueVariables[run]] = loose.start(run) + FIRST_ROOM * shareOfCycle * loose.cycleDays();
            constraints.add(cover);
        }
        addLimits(run, cover, carries);
    }

    private void addLimits(int run, Linear cover, boolean carries) {
        Product product = table.line().product(loose.product(run));
        double shortest = product.shortestCoverDays();
        if (shortest > 0) {
            constraints.add(
                    new Linear().plus(1, cover).plus(-shortest * (1 - WIDENING)).plus(shortest, missVariable));
        }
        if (carries) {
            atMost(cover, product.limits().maxLot() / product.demandPerDay());
            atMost(between(run, loose.nextRun(run)), product.limits().maxIntervalDays());
        } else {
            atMost(cover, product.longestCoverDays());
        }
    }

    private void atMost(Linear days, double limit) {
        if (Double.isFinite(limit)) {
            constraints.add(
                    new Linear().plus(-1, days).plus(limit * (1 + WIDENING)).plus(limit, missVariable));
        }
    }

    private static Linear between(int run, int later) {
        return span(startVariable(run), startVariable(later), later <= run);
    }

    private Linear cover(int run) {
        int next = loose.nextRun(run);
        return span(dueVariables[run], dueVariables[next], next <= run);
    }

    private static Linear span(int from, int to, boolean wraps) {
        Linear days = from == to ? new Linear() : new Linear().plus(1, to).plus(-1, from);
        return wraps ? days.plus(1, CYCLE) : days;
    }

    /** Forms that must not be negative. */
    List<Linear> constraints() {
        return constraints;
    }

    /** A point at which every constraint has room. */
    double[] firstPoint() {
        return firstPoint.clone();
    }

    EliminationOrder eliminationOrder() {
        return new EliminationOrder(
                prices.length,
                Stream.concat(constraints.stream(), squares.stream().map(Square::form))
                        .toList());
    }

    double cost(double[] point) {
        double cost = overCycle / point[CYCLE];
        for (Square square : squares) {
            double uneven = square.form().at(point);
            cost += square.weight() * uneven * uneven / point[CYCLE];
        }
        for (int variable = 0; variable < prices.length; variable++) {
            cost += prices[variable] * point[variable];
        }
        return cost;
    }

    /** Adds the cost's second derivatives to the system, and returns its gradient. */
    double[] differentiate(double[] point, NewtonSystem system) {
        double cycle = point[CYCLE];
        double[] gradient = prices.clone();
        gradient[CYCLE] -= overCycle / (cycle * cycle);
        system.add(scratch.clear().plus(1, CYCLE), 2 * overCycle / (cycle * cycle * cycle));
        for (Square square : squares) {
            double share = square.form().at(point) / cycle;
            square.form().addTo(gradient, 2 * square.weight() * share);
            gradient[CYCLE] -= square.weight() * share * share;
            system.add(scratch.clear().plus(1, square.form()).plus(-share, CYCLE), 2 * square.weight() / cycle);
        }
        return gradient;
    }

    TimedWheel timedAt(double[] point) {
        double[] starts = Arrays.copyOf(point, loose.size());
        starts[0] = 0;
        double[] covers = new double[loose.size()];
        Arrays.setAll(covers, run -> cover(run).at(point));
        int[] order = new int[loose.size()];
        Arrays.setAll(order, loose::product);
        return new TimedWheel(table, order, starts, covers, point[CYCLE]);
    }
}
