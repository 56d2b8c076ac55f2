package io.lotwheel.engine.cyclic.frequency;

import io.lotwheel.engine.model.Setup;

/** Every product once, in an order with cheap changeovers, which the layouts of longer wheels follow. */
final class Tour {
    private final Ideals ideals;
    private final int[] order;

    Tour(Ideals ideals, int[] order) {
        this.ideals = ideals;
        this.order = order;
    }

    int[] order() {
        return order;
    }

    /** About how long a run takes, with its setup, if it covers this many days. */
    double runDays(int product, double cover) {
        return ideals.cheapestSetup(product).days() + ideals.table().load(product) * cover;
    }

    /** The setup time of one round beyond each product's cheapest, such as the cleaning between families. */
    double extraDays() {
        double days = 0;
        for (int place = 0; place < order.length; place++) {
            int product = order[(place + 1) % order.length];
            Setup setup = ideals.table().setup(order[place], product);
            days += setup.forbidden()
                    ? 0
                    : Math.max(0, setup.days() - ideals.cheapestSetup(product).days());
        }
        return days;
    }
}
