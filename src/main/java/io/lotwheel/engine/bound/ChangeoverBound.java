package io.lotwheel.engine.bound;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bound that sees more of the changeovers than each product's cheapest. The machine must leave every group of
 * products to make the others, and pays to come back; the members share that surcharge. It holds for unequal lots,
 * idle time and products that follow themselves.
 *
 * <p>It is a Lagrangian relaxation: at a price λ of setup time, cost ≥ Σ {@link GapPrices} − λ·(1 − Σρ). The groups come
 * from a dual ascent, and λ from a golden-section search. It is quicker and looser than the flow bound.
 */
final class ChangeoverBound {
    /** It works on the full matrix, some twenty times over. */
    static final int MOST_PRODUCTS = 1000;

    private static final int NARROWINGS = 20;
    private static final double PRICE_RANGE = 1e8;
    private static final double GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

    private final Line line;
    private final SetupTable setups;
    private final double load;
    private final double[][] weightsInto;

    /** The line has two or more products, all with demand, and has passed {@link LineCheck}. */
    ChangeoverBound(Line line, SetupTable setups) {
        this.line = line;
        this.setups = setups;
        load = line.load();
        weightsInto = new double[line.size()][line.size()];
    }

    /** The best over the prices of setup time, any of which gives a bound. Safety stock is left out. */
    double costPerDay() {
        double high = StrictMath.log(highestUsefulPrice());
        double best = costAt(0);
        if (!Double.isFinite(high)) {
            return best;
        }
        double low = high - StrictMath.log(PRICE_RANGE);
        double inner = low + GOLDEN_SHARE * (high - low);
        double atInner = costAt(StrictMath.exp(inner));
        for (int i = 0; i < NARROWINGS; i++) {
            double mirrored = low + high - inner;
            double atMirrored = costAt(StrictMath.exp(mirrored));
            double worse = atMirrored > atInner ? inner : mirrored;
            inner = atMirrored > atInner ? mirrored : inner;
            atInner = Math.max(atInner, atMirrored);
            low = worse < inner ? worse : low;
            high = worse < inner ? high : worse;
        }
        return Math.max(best, atInner);
    }

    /** Well above the price in a rotation that takes every product's slowest changeover. */
    private double highestUsefulPrice() {
        double slowest = IntStream.range(0, line.size())
                .mapToDouble(product -> setups.into(product).stream()
                        .mapToDouble(Setup::days)
                        .max()
                        .orElseThrow())
                .sum();
        double holding = line.products().stream()
                .mapToDouble(Product::holdingCoefficient)
                .sum();
        return 10 * holding * slowest / ((1 - load) * (1 - load));
    }

    private double costAt(double price) {
        double[] switching = takeSwitchingPrices(price);
        GapPrices[] gaps = new GapPrices[line.size()];
        for (int product = 0; product < line.size(); product++) {
            double least = Math.min(switching[product], weight(product, product, price));
            gaps[product] = new GapPrices(line.product(product), least);
            gaps[product].raise(load - line.product(product).load(), switching[product] - least);
        }
        ChangeoverGroups.find(weightsInto, (members, surcharge) -> share(members, surcharge, gaps));
        return Arrays.stream(gaps).mapToDouble(GapPrices::costPerDay).sum() - price * (1 - load);
    }

    /** What leaving each product and coming back to it weighs at least. The matrix keeps the rest of each weight. */
    private double[] takeSwitchingPrices(double price) {
        int size = line.size();
        double[] entering = new double[size];
        double[] leaving = new double[size];
        Arrays.fill(leaving, Double.POSITIVE_INFINITY);
        for (int after = 0; after < size; after++) {
            double[] weights = weightsInto[after];
            for (int before = 0; before < size; before++) {
                weights[before] = before == after ? Double.POSITIVE_INFINITY : weight(before, after, price);
            }
            entering[after] = Arrays.stream(weights).min().orElseThrow();
            for (int before = 0; before < size; before++) {
                weights[before] -= entering[after];
                leaving[before] = Math.min(leaving[before], weights[before]);
            }
        }
        for (double[] weights : weightsInto) {
            for (int before = 0; before < size; before++) {
                weights[before] -= leaving[before];
            }
        }
        return IntStream.range(0, size)
                .mapToDouble(product -> entering[product] + leaving[product])
                .toArray();
    }

    private double weight(int before, int after, double price) {
        Setup setup = setups.between(before, after);
        return setup.forbidden() ? Double.POSITIVE_INFINITY : setup.cost() + price * setup.days();
    }

    /**
     * Water-filling: maximises Σ share·√(H·price) for a given sum of prices. The optimum has price = level·H·share² for
     * every member that pays anything, so the members with the lowest price for their weight are raised to one level.
     */
    private void share(List<Integer> members, double surcharge, GapPrices[] gaps) {
        double inside = members.stream()
                .mapToDouble(product -> line.product(product).load())
                .sum();
        double outside = Math.max(0, load - inside);
        List<GapPrices> payers = members.stream()
                .map(product -> gaps[product])
                .filter(payer -> payer.shareWeight(outside) > 0)
                .sorted(Comparator.comparingDouble(payer -> payer.highestPrice() / payer.shareWeight(outside)))
                .toList();
        double level = Double.POSITIVE_INFINITY;
        double prices = surcharge;
        double weights = 0;
        for (GapPrices payer : payers) {
            prices += payer.highestPrice();
            weights += payer.shareWeight(outside);
            level = Math.min(level, prices / weights);
        }
        for (GapPrices payer : payers) {
            payer.raise(outside, level * payer.shareWeight(outside) - payer.highestPrice());
        }
    }
}
