package io.lotwheel.engine.cyclic.twogroup;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Products in two groups: the frequent one runs every period, the other every k-th. As in the paper, setup times are
 * ignored and the scheme is assumed to fit, so its cost is only an estimate.
 */
record Grouping(Group frequent, Group rare) {

    /** The sums of the setup costs and of the holding coefficients. */
    record Group(double setupCost, double holding) {
        static final Group EMPTY = new Group(0, 0);

        Group plus(Product product) {
            return new Group(setupCost + product.setupCost(), holding + product.holdingCoefficient());
        }

        static Group of(List<Product> products) {
            Group group = EMPTY;
            for (Product product : products) {
                group = group.plus(product);
            }
            return group;
        }
    }

    /** The simple procedure: a product is frequent if its share of setup cost is at most its share of holding cost. */
    static Grouping byThreshold(Line line) {
        Group all = Group.of(line.products());
        Group frequent = Group.EMPTY;
        Group rare = Group.EMPTY;
        for (Product product : line.products()) {
            if (product.setupCost() * all.holding() <= product.holdingCoefficient() * all.setupCost()) {
                frequent = frequent.plus(product);
            } else {
                rare = rare.plus(product);
            }
        }
        return new Grouping(frequent, rare);
    }

    /** The fuller procedure: the cheapest cut of the products in the order of their own best intervals. */
    static Grouping byBestCut(Line line) {
        List<Product> sorted = line.products().stream()
                .sorted(Comparator.comparingDouble(
                        product -> Math.atan2(product.setupCost(), product.holdingCoefficient())))
                .toList();
        List<Group> heads = new ArrayList<>(List.of(Group.EMPTY));
        sorted.forEach(product -> heads.add(heads.get(heads.size() - 1).plus(product)));
        Group tail = Group.EMPTY;
        Grouping best = new Grouping(heads.get(sorted.size()), tail);
        for (int cut = sorted.size() - 1; cut > 0; cut--) {
            tail = tail.plus(sorted.get(cut));
            Grouping grouping = new Grouping(heads.get(cut), tail);
            best = grouping.cost() < best.cost() ? grouping : best;
        }
        return best;
    }

    /** The paper's r: the square of the ratio between the two groups' own best cycles. */
    double ratio() {
        double above = rare.setupCost() * frequent.holding();
        return above == 0 ? 1 : above / (frequent.setupCost() * rare.holding());
    }

    /** The k with k(k−1) ≤ r &lt; k(k+1), or the highest allowed where a group's setups or stock are free. */
    int multiplier() {
        return Double.isFinite(ratio())
                ? (int) Math.max(1, Math.floor((1 + Math.sqrt(1 + 4 * ratio())) / 2))
                : TwoGroup.HIGHEST_MULTIPLIER;
    }

    double cost() {
        return cost(multiplier());
    }

    double cost(int multiplier) {
        return 2
                * Math.sqrt((frequent.setupCost() + rare.setupCost() / multiplier)
                        * (frequent.holding() + multiplier * rare.holding()));
    }
}
