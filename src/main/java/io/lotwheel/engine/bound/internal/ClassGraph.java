package io.lotwheel.engine.bound.internal;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line as a graph whose nodes are classes of products that change over alike. A class's loop is the changeover
 * between two of its members, or that of its only member to itself.
 */
final class ClassGraph {
    final int size;
    final ProductClass[] classes;

    /** By the class before and then the class after. Infinite for a forbidden changeover. */
    final double[][] cost;

    final double[][] days;

    /** The share of the machine's time that is left for setups and idling. */
    final double freeShare;

    private ClassGraph(Line line, SetupTable setups, List<List<Integer>> members) {
        size = members.size();
        freeShare = 1 - line.load();
        classes =
                members.stream().map(own -> new ProductClass(line, setups, own)).toArray(ProductClass[]::new);
        cost = new double[size][size];
        days = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                List<Integer> targets = members.get(to);
                Setup setup = setups.between(members.get(from).get(0), targets.get(targets.size() - 1));
                cost[from][to] = setup.cost();
                days[from][to] = setup.days();
            }
        }
    }

    /** Empty if the line has more classes than this, or too many to keep its setups in a table. All its products have demand. */
    static Optional<ClassGraph> of(Line line, int mostClasses) {
        SetupTable setups = new SetupTable(line);
        List<List<Integer>> members = new ArrayList<>();
        int[] telltale = new int[mostClasses];
        for (int product = 0; product < line.size(); product++) {
            int own = 0;
            for (; own < members.size(); own++) {
                int third = difference(setups, members.get(own).get(0), product, telltale[own]);
                if (third < 0) {
                    break;
                }
                telltale[own] = third;
            }
            if (own == mostClasses || !setups.tabulated()) {
                return Optional.empty();
            }
            if (own == members.size()) {
                members.add(new ArrayList<>());
            }
            members.get(own).add(product);
        }
        return Optional.of(new ClassGraph(line, setups, members));
    }

    /**
     * A product whose changeovers tell the two apart, or −1 if they could change places in every changeover between
     * different products, which is transitive. What told one product from a class mostly tells the next, so it is tried first.
     */
    private static int difference(SetupTable setups, int one, int other, int likely) {
        if (!same(setups.between(one, other), setups.between(other, one))) {
            return likely;
        }
        for (int i = 0; i <= setups.size(); i++) {
            int third = i == 0 ? likely : i - 1;
            if (third != one
                    && third != other
                    && !(same(setups.between(one, third), setups.between(other, third))
                            && same(setups.between(third, one), setups.between(third, other)))) {
                return third;
            }
        }
        return -1;
    }

    private static boolean same(Setup one, Setup other) {
        return one.cost() == other.cost() && one.days() == other.days();
    }

    boolean allows(int from, int to) {
        return Double.isFinite(days[from][to]);
    }

    /** A changeover's cost with its time at this price a day. */
    double priced(int from, int to, double priceOfTime) {
        return allows(from, to) ? cost[from][to] + priceOfTime * days[from][to] : Double.POSITIVE_INFINITY;
    }
}
