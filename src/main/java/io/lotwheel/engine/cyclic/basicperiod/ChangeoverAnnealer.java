package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.cyclic.rotation.Orders;
import io.lotwheel.engine.model.Setup;
import java.util.SplittableRandom;

/**
 * Annealing for powers of two with changeovers. The order within the period is part of the search, and stretches of it
 * move together, so that a family stays one campaign. Laying a wheel out takes all its runs, so most moves are
 * refused before that, on their {@link SetupDelta}.
 */
final class ChangeoverAnnealer extends Annealer {
    private static final int PREDECESSORS_SAMPLED = 4;

    /** Hot enough to move whole campaigns. */
    private static final double FIRST_TEMPERATURE = 0.2;

    /** Of ten moves, so many reassign a product, swap two, and reassign a stretch. The rest relocate. */
    private static final int REASSIGNMENTS = 3;

    private static final int SWAPS = 1;
    private static final int STRETCH_REASSIGNMENTS = 2;

    /** A dearer move may still balance the periods better: on average by this share of one product's cost. */
    private static final double HOPED_FOR_BALANCE = 0.1;

    /** What a forbidden changeover in every period weighs, in one product's cost. */
    private static final double FORBIDDEN_PENALTY = 10;

    /** A short layout costs little, and a guess would refuse moves that a tight packing needs. */
    private static final int MOST_PRODUCTS_ALWAYS_LAID_OUT = 15;

    /** About one move in so many is laid out. */
    private static final int MOVES_PER_LAYOUT = 3;

    private final SetupTable setups;
    private final int[] order;
    private final ChangeoverLayout layout;
    private final SetupDelta delta;
    private int movedFrom;
    private int movedMiddle;
    private int movedTo;

    ChangeoverAnnealer(Lots lots, SetupTable setups, Start start, int[] firstOrder, SplittableRandom random) {
        super(lots, start, random);
        this.setups = setups;
        order = firstOrder.clone();
        layout = new ChangeoverLayout(lots, setups, start.ladder.periodsPerCycle(), multipliers, offsets, order);
        delta = new SetupDelta(setups, start.ladder.periodsPerCycle(), order);
    }

    @Override
    void move() {
        delta.forget();
        exchange(0, 0, 0);
        int from = random.nextInt(lots.size);
        int kind = random.nextInt(10);
        if (kind < REASSIGNMENTS) {
            reassign(order[from]);
        } else if (kind < REASSIGNMENTS + SWAPS) {
            swap(order[from], order[(from + 1 + random.nextInt(random.nextBoolean() ? 4 : lots.size)) % lots.size]);
        } else if (kind < REASSIGNMENTS + SWAPS + STRETCH_REASSIGNMENTS) {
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
        delta.reordered(from, to);
        movedFrom = from;
        movedMiddle = from + to - middle;
        movedTo = to;
    }

    @Override
    void undoMove() {
        Orders.exchange(order, movedFrom, movedMiddle, movedTo);
        delta.reordered(movedFrom, movedTo);
    }

    @Override
    void count(int product, int sign) {
        if (sign > 0) {
            delta.assigned(product, multipliers[product], offsets[product]);
        }
    }

    @Override
    void beginBatch() {
        delta.reprice(
                costs.priceOfTime(layout.setupCost, layout.setupDays, holding()),
                FORBIDDEN_PENALTY * costs.costPerProduct * period);
    }

    @Override
    boolean mayPass(double addedHolding, double threshold) {
        if (lots.size <= MOST_PRODUCTS_ALWAYS_LAID_OUT) {
            return true;
        }
        for (int i = 0; i < reassigned(); i++) {
            delta.touch(delta.position(reassignedProduct(i)));
        }
        if (movedTo > movedFrom) {
            delta.touch(movedFrom);
            delta.touch(movedMiddle);
            delta.touch(movedTo);
        }
        double hope = HOPED_FOR_BALANCE * costs.costPerProduct * random.nextExponential();
        return (reassigned() > 0 || movedTo > movedFrom)
                && (penalised() || delta.change() / period + addedHolding * period < threshold + hope);
    }

    @Override
    double firstTemperature() {
        return FIRST_TEMPERATURE;
    }

    @Override
    void keepMove() {
        delta.keep();
    }

    @Override
    double energy(double strictness) {
        layout.layOut(period);
        double waste =
                (layout.criticalSetupDays - layout.setupDays) / period + layout.criticalLoad - (1 - lots.freeShare);
        double forbiddenPenalty = FORBIDDEN_PENALTY * costs.costPerProduct * (1 + strictness * lots.size);
        return cost(layout.setupCost, layout.setupDays, strictness * waste) + forbiddenPenalty * layout.forbidden;
    }

    @Override
    Layout layout() {
        return layout;
    }

    @Override
    int stepsPerMove() {
        return 1 + lots.size / 4 / MOVES_PER_LAYOUT;
    }
}
