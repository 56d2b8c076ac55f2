package io.lotwheel.engine.cyclic.frequency;

import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.internal.Bisection;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Moodie and Swanson's first two stages for one cycle length T. A product's ideal frequency is T·√(H/(a + λs)); it is
 * rounded to the cheaper neighbour within its limits, at the least price of time λ for which the setups fit.
 */
final class Frequencies {
    private static final int BISECTIONS = 18;
    private static final double PRICE_RANGE = 1e5;
    private static final double ROUNDING = 1e-9;

    /** A product whose setup is free would run without end, so it stops at this multiple of the bound's frequency. */
    private static final double MOST_ABOVE_IDEAL = 3;

    private final Ideals ideals;
    private final LineTable table;
    private final double cycleDays;
    private final int[] ladder;
    private final int[] fewest;
    private final int[] most;

    /**
     * Prepares the rounding.
     *
     * @param margin the share by which average lots stay inside their limits, to leave room for unequal ones
     * @param rounds frequencies divide this number where the limits allow it, unless it is zero
     */
    Frequencies(Ideals ideals, double cycleDays, double margin, int rounds) {
        this.ideals = ideals;
        this.cycleDays = cycleDays;
        table = ideals.table();
        ladder = IntStream.rangeClosed(1, rounds)
                .filter(runs -> rounds % runs == 0)
                .toArray();
        fewest = new int[table.size()];
        most = new int[table.size()];
        for (int product = 0; product < fewest.length; product++) {
            double shortest = table.shortestCover(product);
            double room = 1 + Math.min(margin, (table.longestCover(product) / shortest - 1) / 3);
            double forSmallestLot = Math.floor(cycleDays / (room * shortest) * (1 + ROUNDING));
            double forOthers =
                    Math.ceil((1 + margin) * table.load(product) * cycleDays / ideals.longestRunDays(product));
            fewest[product] =
                    (int) Math.max(table.fewestRuns(product, cycleDays * room), Math.min(forOthers, forSmallestLot));
            most[product] = (int) Math.min(forSmallestLot, 1 + MOST_ABOVE_IDEAL * cycleDays / ideals.interval(product));
        }
    }

    /**
     * Each product's runs per cycle, given the days of each cycle that other setup work takes. If they would be too
     * many, every run is charged the least extra price that brings them down.
     */
    int[] rounded(double reservedDays) {
        double available = table.freeShare() * cycleDays - reservedDays;
        double usualCost = Math.max(ideals.cost(), ROUNDING);
        double perDay = leastPrice(usualCost / table.freeShare(), price -> setupDays(price) <= available);
        double perRun = leastPrice(
                usualCost * cycleDays / ideals.mostRuns(),
                price -> Arrays.stream(at(perDay, price)).asLongStream().sum() <= ideals.mostRuns());
        return at(perDay, perRun);
    }

    private static double leastPrice(double usual, DoublePredicate fits) {
        if (fits.test(0)) {
            return 0;
        }
        return Bisection.geometricEdge(usual * PRICE_RANGE, usual / PRICE_RANGE, BISECTIONS, fits);
    }

    static int commonDivisor(IntStream numbers) {
        return numbers.distinct()
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
    }

    private int[] at(double perDay, double perRun) {
        return IntStream.range(0, table.size())
                .map(product -> runs(product, perDay, perRun))
                .toArray();
    }

    private double setupDays(double perDay) {
        double days = 0;
        for (int product = 0; product < table.size(); product++) {
            days += runs(product, perDay, 0) * ideals.cheapestSetup(product).days();
        }
        return days;
    }

    /** Of two frequencies the lower is the cheaper while their product exceeds the square of the ideal one. */
    private int runs(int product, double perDay, double perRun) {
        Setup setup = ideals.cheapestSetup(product);
        double holding = table.holding(product);
        double idealSquared =
                holding == 0 ? 0 : cycleDays * cycleDays * holding / (setup.cost() + perDay * setup.days() + perRun);
        if (ladder.length == 0) {
            double runs = Math.ceil(Math.sqrt(idealSquared + 0.25) - 0.5);
            return (int) Math.max(fewest[product], Math.min(runs, most[product]));
        }
        int rung = 0;
        while (rung + 1 < ladder.length
                && (ladder[rung] < fewest[product]
                        || (ladder[rung + 1] <= most[product] && ladder[rung] * ladder[rung + 1] < idealSquared))) {
            rung++;
        }
        boolean noRungFits = ladder[rung] > most[product] && most[product] >= fewest[product];
        return noRungFits ? most[product] : ladder[rung];
    }
}
