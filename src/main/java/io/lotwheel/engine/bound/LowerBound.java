package io.lotwheel.engine.bound;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.internal.Bisection;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bomberger's capacitated bound: each product runs at its own ideal interval √((a + λs)/H), kept within its limits,
 * at the least price λ for which the setups fit the machine. It holds for unequal lots too, since limits bind the
 * average interval and holding cost is convex. A product is charged its cheapest changeover, and
 * {@link ChangeoverBound} adds what that misses. All costs include the holding of safety stock.
 */
public final class LowerBound {
    private static final int BISECTIONS = 64;
    private static final double HIGHEST_PRICE = 1e30;

    private final Line line;
    private final Line made;
    private final SetupTable setups;
    private final List<List<Setup>> setupsInto;
    private final double price;
    private final double[] intervals;

    private LowerBound(Line line) {
        this.line = line;
        made = line.withDemandOnly();
        setups = new SetupTable(made);
        setupsInto =
                IntStream.range(0, made.size()).mapToObj(setups::efficientInto).toList();
        price = leastPriceThatFits();
        intervals = finiteIntervals();
    }

    /**
     * The bound for this line.
     *
     * @throws io.lotwheel.engine.model.PlanningException if {@link LineCheck} refuses the line
     */
    public static LowerBound of(Line line) {
        LineCheck.requirePlannable(line);
        return new LowerBound(line);
    }

    /** No schedule of any kind costs less a day. With changeovers it takes some work, so keep the answer. */
    public double costPerDay() {
        if (!made.setupsDependOnOrder() || made.size() < 2 || made.size() > ChangeoverBound.MOST_PRODUCTS) {
            return costAt(price);
        }
        return Math.max(costAt(price), new ChangeoverBound(made, setups).costPerDay() + line.safetyStockCostPerDay());
    }

    /** The bound with each product's cheapest changeover, which takes no more work. */
    public double capacitatedCostPerDay() {
        return costAt(price);
    }

    /** The weaker bound that ignores the machine's capacity: Σ 2√(aH) on a line without limits. */
    public double independentCostPerDay() {
        return costAt(0);
    }

    /** λ: what one more day of setup time is worth. Zero where capacity does not bind. */
    public double capacityPrice() {
        return price;
    }

    /**
     * The interval at which the product with this index would ideally run, or infinity if it has no demand. Otherwise
     * it is finite and above zero: a product whose setup is free takes the shortest interval of the others, and one
     * whose stock is free the longest.
     */
    public double idealIntervalDays(int product) {
        String code = line.product(product).code();
        return made.has(code) ? intervals[made.indexOf(code)] : Double.POSITIVE_INFINITY;
    }

    private double leastPriceThatFits() {
        if (fits(0)) {
            return 0;
        }
        double least = Bisection.geometricEdge(HIGHEST_PRICE, 1 / HIGHEST_PRICE, BISECTIONS, this::fits);
        return least < HIGHEST_PRICE ? least : 0;
    }

    private boolean fits(double atPrice) {
        double share = 0;
        for (int i = 0; i < made.size(); i++) {
            double days = cheapestSetup(i, atPrice).days();
            share += days == 0 ? 0 : days / interval(i, atPrice);
        }
        return share <= 1 - made.load();
    }

    private double costAt(double atPrice) {
        double cost = -atPrice * (1 - made.load());
        for (int i = 0; i < made.size(); i++) {
            double interval = interval(i, atPrice);
            if (interval > 0 && Double.isFinite(interval)) {
                cost += priced(cheapestSetup(i, atPrice), atPrice) / interval
                        + made.product(i).holdingCoefficient() * interval;
            }
        }
        return Math.max(0, cost) + line.safetyStockCostPerDay();
    }

    private double interval(int index, double atPrice) {
        Product product = made.product(index);
        double holding = product.holdingCoefficient();
        double ideal = holding == 0
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(priced(cheapestSetup(index, atPrice), atPrice) / holding);
        return withinLimits(product, ideal);
    }

    private static double withinLimits(Product product, double interval) {
        return Math.min(Math.max(interval, product.shortestCoverDays()), product.longestCoverDays());
    }

    private Setup cheapestSetup(int product, double atPrice) {
        Setup cheapest = setupsInto.get(product).get(0);
        for (Setup setup : setupsInto.get(product)) {
            if (priced(setup, atPrice) < priced(cheapest, atPrice)) {
                cheapest = setup;
            }
        }
        return cheapest;
    }

    private static double priced(Setup setup, double atPrice) {
        return setup.cost() + atPrice * setup.days();
    }

    private double[] finiteIntervals() {
        double[] ideal = IntStream.range(0, made.size())
                .mapToDouble(i -> interval(i, price))
                .toArray();
        DoubleSummaryStatistics finite = Arrays.stream(ideal)
                .filter(days -> days > 0 && Double.isFinite(days))
                .summaryStatistics();
        for (int i = 0; i < ideal.length; i++) {
            double days = finite.getCount() == 0 ? 1 : Math.min(Math.max(ideal[i], finite.getMin()), finite.getMax());
            ideal[i] = withinLimits(made.product(i), days);
        }
        return ideal;
    }
}
