package io.lotwheel.engine.bound;

import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Refuses, with the cause and the remedy, a line for which provably no cycle exists. */
public final class LineCheck {
    private static final double ROUNDING = 1e-9;
    private static final double COMFORTABLE_LOAD = 0.95;
    private static final int PRODUCTS_NAMED = 3;

    private LineCheck() {}

    /** Refuses a line that has no demand, is overloaded, or has limits or forbidden changeovers that nothing meets. */
    public static void requirePlannable(Line line) {
        if (line.size() == 0) {
            throw new PlanningException("The line has no products. Add or import some first.");
        }
        Line made = line.withDemandOnly();
        if (made.size() == 0) {
            throw new PlanningException("No product has any demand, so there is nothing to plan.");
        }
        requireNotOverloaded(made);
        SetupTable setups = new SetupTable(made);
        requireConnected(made, setups);
        requireTimeForSetups(made, setups);
        requireRoomBetweenRuns(made, setups);
    }

    /** Whether production alone takes all of the machine's time. */
    public static boolean overloaded(Line line) {
        return line.load() >= 1 - ROUNDING;
    }

    public static void requireNotOverloaded(Line line) {
        if (!overloaded(line)) {
            return;
        }
        double load = line.load();
        double leastCut = Math.ceil(1000 * Math.max(0, 1 - 1 / load) + ROUNDING) / 1000;
        throw new PlanningException("The line is overloaded: its load is " + percent(load)
                + " of the machine's time before any setup, and must be below 100%. The largest contributors are "
                + largest(line, i -> line.product(i).load()) + ". Cutting all demand by " + percent(leastCut)
                + " would just make it fit; a cut of " + percent(1 - COMFORTABLE_LOAD / load) + " would leave "
                + percent(1 - COMFORTABLE_LOAD) + " of the time for setups.");
    }

    /** Refuses caps that no cycle can meet. Every product of this line has demand. */
    public static void requireWithinCaps(Line line, double maxCycleDays, int maxRuns) {
        if (maxRuns < line.size()) {
            throw new PlanningException("A cycle of at most " + maxRuns + " runs cannot make all " + line.size()
                    + " products that have demand. Allow at least " + line.size() + " runs.");
        }
        SetupTable setups = new SetupTable(line);
        String tooShort = "A cycle of at most " + plain(maxCycleDays) + " days is too short: ";
        double shortest = IntStream.range(0, line.size())
                        .mapToDouble(setups::shortestDaysInto)
                        .sum()
                / (1 - line.load());
        if (shortest > maxCycleDays * (1 + ROUNDING)) {
            throw new PlanningException(tooShort + "setting up once for every product and meeting demand takes at"
                    + " least " + plain(shortest) + " days.");
        }
        for (Product product : line.products()) {
            if (product.shortestCoverDays() > maxCycleDays * (1 + ROUNDING)) {
                throw new PlanningException(tooShort + "the smallest lot of product " + product.code() + " lasts "
                        + plain(product.shortestCoverDays()) + " days.");
            }
        }
    }

    private static void requireConnected(Line line, SetupTable setups) {
        if (!line.forbidsChangeovers()) {
            return;
        }
        for (boolean forwards : new boolean[] {true, false}) {
            int cutOff = firstUnreached(setups, forwards);
            if (cutOff >= 0) {
                throw new PlanningException("No allowed changeovers lead from product "
                        + line.product(forwards ? 0 : cutOff).code() + " to product "
                        + line.product(forwards ? cutOff : 0).code()
                        + ", directly or through other products. Allow one of the forbidden changeovers.");
            }
        }
    }

    /** A product that no chain of allowed changeovers joins to the first, or −1. The first needs a way back too. */
    private static int firstUnreached(SetupTable setups, boolean forwards) {
        int size = setups.size();
        boolean[] reached = new boolean[size];
        int[] queue = new int[size + 1];
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int other = 0; other < size; other++) {
                if (!reached[other]
                        && !(forwards ? setups.between(queue[head], other) : setups.between(other, queue[head]))
                                .forbidden()) {
                    reached[other] = true;
                    queue[tail++] = other;
                }
            }
        }
        return IntStream.rangeClosed(1, size)
                .map(i -> i % size)
                .filter(i -> !reached[i])
                .findFirst()
                .orElse(-1);
    }

    private static void requireTimeForSetups(Line line, SetupTable setups) {
        IntToDoubleFunction share =
                i -> setups.shortestDaysInto(i) / line.product(i).longestCoverDays();
        double needed = IntStream.range(0, line.size()).mapToDouble(share).sum();
        if (needed > (1 - line.load()) * (1 + ROUNDING)) {
            throw new PlanningException("The largest lots and longest intervals force setups that take at least "
                    + percent(needed) + " of the machine's time, but production leaves only "
                    + percent(1 - line.load()) + ". Most of it is for " + largest(line, share)
                    + ". Raise the largest lot or the longest interval there.");
        }
    }

    /**
     * Another product's shortest run must fit between two runs of a product with a longest interval. A largest lot
     * alone does not limit the gap, since several lots in a row can build stock.
     */
    private static void requireRoomBetweenRuns(Line line, SetupTable setups) {
        double[] shortestRun = IntStream.range(0, line.size())
                .mapToDouble(i -> setups.shortestDaysInto(i)
                        + line.product(i).limits().minLot() / line.product(i).ratePerDay())
                .toArray();
        for (int i = 0; i < line.size(); i++) {
            double interval = line.product(i).limits().maxIntervalDays();
            for (int other = 0; other < line.size() && Double.isFinite(interval); other++) {
                double needed = shortestRun[i] + shortestRun[other];
                if (other != i && needed > interval * (1 + ROUNDING)) {
                    throw new PlanningException("Product " + line.product(i).code() + " must run every "
                            + plain(interval) + " days, but its own run and one of product "
                            + line.product(other).code() + " take at least " + plain(needed)
                            + " days with their setups. Lengthen the interval or lower the smallest lots.");
                }
            }
        }
    }

    private static String largest(Line line, IntToDoubleFunction share) {
        return IntStream.range(0, line.size())
                .filter(i -> share.applyAsDouble(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -share.applyAsDouble(i)))
                .limit(PRODUCTS_NAMED)
                .map(i -> line.product(i).code() + " (" + percent(share.applyAsDouble(i)) + ")")
                .collect(Collectors.joining(", "));
    }
}
