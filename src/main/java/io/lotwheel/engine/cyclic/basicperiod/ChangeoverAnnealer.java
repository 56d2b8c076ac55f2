package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.cyclic.rotation.Orders;
import io.lotwheel.engine.model.Setup;
import java.util.SplittableRandom;

/**
 * Annealing for powers of two with changeovers. The order within the period is part of the search, and stretches of it
 * move together, so that a family stays one campaign.
 */
final class ChangeoverAnnealer extends Annealer {
    private static final int PREDECESSORS_SAMPLED = 4;

    private final SetupTable setups;
    private final int[] order;
    private final ChangeoverLayout layout;
    private int movedFrom;
    private int movedMiddle;
    private int movedTo;

    ChangeoverAnnealer(Lots lots, SetupTable setups, Start start, int[] firstOrder, SplittableRandom random) {
        super(lots, start, random);
        this.setups = setups;
        order = firstOrder.clone();
        layout = new ChangeoverLayout(lots, setups, start.ladder.periodsPerCycle(), multipliers, offsets, order);
    }

    @Override
    void move() {
        exchange(0, 0, 0);
        int from = random.nextInt(lots.size);
        int kind = random.nextInt(10);
        if (kind < 3) {
            reassign(order[from]);
        } else if (kind < 4) {
            swap(order[from], order[(from + 1 + random.nextInt(random.nextBoolean() ? 4 : lots.size)) % lots.size]);
        } else if (kind < 6) {
            reassignStretch(from, stretchEnd(from));
        } else {
            relocate(from, random.nextBoolean() ? from + 1 : stretchEnd(from));
        }
    }

    /** Half of the stretches end before a dear changeover, where a campaign is likely to end. */
    private int stretchEnd(int from) {
        int end = Math.min(lots.size, from + 1 + random.nextInt(2 + random.nextInt(lots.size / 3 + 1)));
        if (random.nextBoolean()) {
            for (int cut = end - 1; cut > from && end < lots.size; cut--) {
                end = weight(order[cut - 1], order[cut]) > weight(order[end - 1], order[end]) ? cut : end;
            }
        }
        return end;
    }

    /** Shifts a stretch to other periods, confines it to some periods, or runs it twice as often. */
    private void reassignStretch(int from, int to) {
        int kind = random.nextInt(3);
        int every = 2 << random.nextInt(1 + random.nextInt(3));
        int shift = random.nextInt(every);
        for (int at = from; at < to; at++) {
            int product = order[at];
            int multiplier = multipliers[product];
            int offset = offsets[product];
            switch (kind) {
                case 0 -> assign(product, multiplier, offset + 1 + shift);
                case 1 -> assign(product, Math.max(multiplier, every), offset - offset % every + shift);
                default -> assign(product, Math.max(1, multiplier / 2), offset);
            }
        }
    }

    /** Moves a stretch behind a product from which the changeover is light, and perhaps into that one's periods. */
    private void relocate(int from, int to) {
        int first = order[from];
        int place = random.nextInt(lots.size);
        for (int i = random.nextInt(PREDECESSORS_SAMPLED); i > 0; i--) {
            int other = random.nextInt(lots.size);
            place = weight(order[other], first) < weight(order[place], first) ? other : place;
        }
        int before = order[place];
        if (place < from) {
            exchange(place + 1, from, to);
        } else if (place >= to) {
            exchange(from, to, place + 1);
        } else {
            exchange(0, from, to);
        }
        if (to == from + 1 && random.nextBoolean()) {
            assign(first, multipliers[first], offsets[before] + multipliers[before] * random.nextInt(4));
        }
    }

    private double weight(int before, int after) {
        Setup setup = setups.between(before, after);
        return setup.forbidden() ? Double.POSITIVE_INFINITY : setup.cost() + lots.price * setup.days();
    }

    private void exchange(int from, int middle, int to) {
        Orders.exchange(order, from, middle, to);
        movedFrom = from;
        movedMiddle = from + to - middle;
        movedTo = to;
    }

    @Override
    void undoMove() {
        Orders.exchange(order, movedFrom, movedMiddle, movedTo);
    }

    @Override
    double energy(double strictness) {
        layout.layOut(period);
        double waste =
                (layout.criticalSetupDays - layout.setupDays) / period + layout.criticalLoad - (1 - lots.freeShare);
        double forbiddenPenalty = 10 * costs.costPerProduct * (1 + strictness * lots.size);
        return cost(layout.setupCost, layout.setupDays, strictness * waste) + forbiddenPenalty * layout.forbidden;
    }

    @Override
    Layout layout() {
        return layout;
    }

    @Override
    int stepsPerMove() {
        return 1 + lots.size / 4;
    }
}
