package io.lotwheel.engine.bound.internal;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Products that change over alike, and how they share a surcharge. A pause of u days between two runs costs W·u² in
 * stock, with W = h·d/(2(1−ρ)). If it also pays a price p, each of its days is worth at least 2√(W·p), which is reached
 * at u = √(p/W).
 *
 * <p>Every member pays the class's base price, moved by the Lagrange multiplier of its lot limits: that is its floor.
 * A surcharge is worth most when it is shared by water-filling, so that each member pays max(floor, W·u²) for one u.
 */
final class ProductClass {
    /** Stands in for a pause of no length, where a formula divides by it. */
    private static final double SHORTEST_PAUSE = 1e-6;

    final int size;
    final double load;

    private final double[] weight;
    private final double[] loads;
    private final double[] fewestRuns;
    private final double[] mostRuns;
    private final double[] shortageShare;

    /** What a member's changeover to itself costs, where that is not the class's loop. Otherwise infinite. */
    private final double[] repeatCost;

    /** Each member's Lagrange multiplier: a premium on every run under a smallest lot, a rebate under a largest. */
    private final double[] shift;

    /** Estimates of the floors at which each member would run as often as its limits allow, and as seldom. */
    private final double[] lowestFloor;

    private final double[] highestFloor;

    private final double[] floor;
    private final double[] ownPause;

    /** The members that hold stock at a cost, by rising own pause, which is the order in which they begin to share. */
    private final int[] sharers;

    /** Over the first k + 1 sharers: the sums of W and of the floors, and the value of all later sharers' floors. */
    private final double[] weightSum;

    private final double[] floorSum;
    private final double[] laterValue;

    /** What {@link #share} found: the sharers' common pause, the sum of their W, and the value of a day. */
    double pause;

    double sharedWeight;
    double value;

    ProductClass(Line line, SetupTable setups, List<Integer> members) {
        List<Product> products = members.stream().map(line::product).toList();
        size = products.size();
        loads = column(products, Product::load);
        load = Arrays.stream(loads).sum();
        weight = column(
                products, it -> it.withServiceLevel(1).holdingCoefficient() / ((1 - it.load()) * (1 - it.load())));
        fewestRuns = column(products, it -> 1 / it.longestCoverDays());
        mostRuns = column(products, it -> it.demandPerDay() / it.smallestWheelLot());
        shortageShare = column(products, it -> (1 - it.serviceLevel()) * (1 - it.load()));
        repeatCost = members.stream()
                .mapToDouble(i -> size == 1
                        ? Double.POSITIVE_INFINITY
                        : setups.between(i, i).cost())
                .toArray();
        shift = new double[size];
        lowestFloor = new double[size];
        highestFloor = new double[size];
        Arrays.fill(highestFloor, Double.POSITIVE_INFINITY);
        floor = new double[size];
        ownPause = new double[size];
        sharers = IntStream.range(0, size)
                .filter(i -> weight[i] > 0)
                .boxed()
                .sorted((one, other) -> Double.compare(weight[other], weight[one]))
                .mapToInt(Integer::intValue)
                .toArray();
        weightSum = new double[sharers.length];
        floorSum = new double[sharers.length];
        laterValue = new double[sharers.length];
    }

    private static double[] column(List<Product> products, ToDoubleFunction<Product> figure) {
        return products.stream().mapToDouble(figure).toArray();
    }

    boolean holdsStock() {
        return sharers.length > 0;
    }

    /** Sets the price of every run, from which the other methods work. */
    void setBase(double base) {
        for (int i = 0; i < size; i++) {
            shift[i] = Math.max(Math.min(Math.max(base, lowestFloor[i]), highestFloor[i]) - base, -repeatCost[i]);
            floor[i] = base + shift[i];
            ownPause[i] = weight[i] > 0 ? Math.sqrt(floor[i] / weight[i]) : Double.POSITIVE_INFINITY;
        }
        // An insertion sort, since the order hardly changes from one call to the next.
        for (int k = 1; k < sharers.length; k++) {
            int member = sharers[k];
            int place = k;
            for (; place > 0 && ownPause[sharers[place - 1]] > ownPause[member]; place--) {
                sharers[place] = sharers[place - 1];
            }
            sharers[place] = member;
        }
        for (int k = 0; k < sharers.length; k++) {
            weightSum[k] = weight[sharers[k]] + (k > 0 ? weightSum[k - 1] : 0);
            floorSum[k] = floor[sharers[k]] + (k > 0 ? floorSum[k - 1] : 0);
        }
        for (int k = sharers.length - 2; k >= 0; k--) {
            laterValue[k] = laterValue[k + 1] + floorValue(sharers[k + 1]);
        }
    }

    private double floorValue(int member) {
        return weight[member] > 0 ? 2 * weight[member] * ownPause[member] : 0;
    }

    /** Shares out a surcharge. Only for a class that {@link #holdsStock}. */
    void share(double surcharge) {
        int k = 0;
        while (k + 1 < sharers.length
                && weightSum[k] * ownPause[sharers[k + 1]] * ownPause[sharers[k + 1]] < surcharge + floorSum[k]) {
            k++;
        }
        sharedWeight = weightSum[k];
        double exact = Math.sqrt((surcharge + floorSum[k]) / sharedWeight);
        value = 2 * sharedWeight * exact + laterValue[k];
        pause = exact > SHORTEST_PAUSE ? exact : SHORTEST_PAUSE;
    }

    /**
     * The runs a day that the members want at these prices. It also moves each multiplier towards the one that keeps
     * its member within the lot limits.
     *
     * @param timeAt the share of the time that the machine spends at each class
     * @param rateAt one over the sharers' pause, for pauses that reach each class
     */
    double runsPerDay(double[] timeAt, double[] rateAt) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double ownRate = 1 / Math.max(ownPause[i], SHORTEST_PAUSE);
            double runs = -loads[i] * ownRate;
            for (int place = 0; place < timeAt.length; place++) {
                runs += timeAt[place] * (rateAt[place] < ownRate ? rateAt[place] : ownRate);
            }
            if (fewestRuns[i] > 0 || Double.isFinite(mostRuns[i])) {
                double squared = weight[i] > 0 ? weight[i] * runs * runs / (ownRate * ownRate) : 0;
                lowestFloor[i] = squared / (mostRuns[i] * mostRuns[i]);
                highestFloor[i] = fewestRuns[i] > 0 ? squared / (fewestRuns[i] * fewestRuns[i]) : highestFloor[i];
            }
            sum += Math.min(Math.max(runs, fewestRuns[i]), mostRuns[i]);
        }
        return sum;
    }

    /** How much less an idle day here can be worth, when it falls between two runs in a row of one member. */
    double repeatDiscount() {
        double discount = 0;
        for (int i : sharers) {
            if (Double.isFinite(repeatCost[i])) {
                discount = Math.max(discount, floorValue(i) - 2 * Math.sqrt(weight[i] * (repeatCost[i] + shift[i])));
            }
        }
        return discount;
    }

    /**
     * The value of the days that hold no stock in a pause: a member's own production, and the time that its service
     * level lets it be out of stock, which may all fall in its dearest pauses.
     */
    double valueOutsidePauses(double highestSurcharge) {
        double sum = 0;
        if (holdsStock()) {
            share(highestSurcharge);
        }
        for (int i : sharers) {
            sum += loads[i] * floorValue(i) + shortageShare[i] * 2 * weight[i] * Math.max(pause, ownPause[i]);
        }
        return sum;
    }

    /** The most that the multipliers can add to a day's cost within the lot limits, and so must be taken off again. */
    double shiftsPerDay() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += shift[i] * (shift[i] > 0 ? mostRuns[i] : fewestRuns[i]);
        }
        return sum;
    }
}
