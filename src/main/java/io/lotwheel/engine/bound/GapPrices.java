package io.lotwheel.engine.bound;

import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.internal.Bisection;
import java.util.ArrayList;
import java.util.List;

/**
 * What the gaps between one product's runs cost at least. A gap that covers c days of demand costs price + H·c², which
 * is at least 2√(price·H) for each day covered. Gaps in which the machine leaves a group around the product have a
 * higher price, and they must together hold all the production outside that group.
 */
final class GapPrices {
    private static final int BISECTIONS = 40;

    /** At least this share of the time is covered by gaps of at least this price. */
    private record Tier(double share, double price) {}

    private final Product product;
    private final double holding;
    private final List<Tier> tiers = new ArrayList<>();

    GapPrices(Product product, double leastPrice) {
        this.product = product;
        holding = product.holdingCoefficient();
        tiers.add(new Tier(1, leastPrice));
    }

    double highestPrice() {
        return tiers.get(tiers.size() - 1).price();
    }

    /** Groups must come from the smallest to the largest. */
    void raise(double loadOutside, double surcharge) {
        if (surcharge > 0) {
            tiers.add(new Tier(shareCovering(loadOutside), highestPrice() + surcharge));
        }
    }

    /** H·share². A surcharge does most for the bound when the prices are in proportion to this. */
    double shareWeight(double loadOutside) {
        return holding * shareCovering(loadOutside) * shareCovering(loadOutside);
    }

    /** With a service level, the time out of stock may all fall in these gaps, and costs nothing. */
    private double shareCovering(double loadOutside) {
        double share = loadOutside / (1 - product.load());
        return Math.max(0, share - (1 - product.serviceLevel())) / product.serviceLevel();
    }

    /** Lot limits bound the number of runs a day, and enter as a premium or a rebate on every run. */
    double costPerDay() {
        double fewest = 1 / product.longestCoverDays();
        double most = 1 / product.shortestCoverDays();
        if (runsPerDay(0) > most) {
            double premium = shiftFor(most, 0, holding / (most * most));
            return cost(premium) - premium * most;
        }
        if (runsPerDay(0) < fewest) {
            double rebate = -shiftFor(fewest, -tiers.get(0).price(), 0);
            return cost(-rebate) + rebate * fewest;
        }
        return cost(0);
    }

    private double shiftFor(double runsPerDay, double lowest, double highest) {
        return Bisection.edge(highest, lowest, BISECTIONS, shift -> runsPerDay(shift) <= runsPerDay);
    }

    private double runsPerDay(double shift) {
        double runs = 0;
        for (int tier = 0; tier < tiers.size() && holding > 0; tier++) {
            runs += width(tier) > 0
                    ? width(tier) * Math.sqrt(holding / (tiers.get(tier).price() + shift))
                    : 0;
        }
        return runs;
    }

    private double cost(double shift) {
        double cost = 0;
        for (int tier = 0; tier < tiers.size(); tier++) {
            cost += 2 * width(tier) * Math.sqrt(holding * (tiers.get(tier).price() + shift));
        }
        return cost;
    }

    private double width(int tier) {
        return tiers.get(tier).share()
                - (tier + 1 < tiers.size() ? tiers.get(tier + 1).share() : 0);
    }
}
