package io.lotwheel.engine.cyclic.basicperiod;

import java.util.SplittableRandom;

/** Annealing for setups that ignore order, where a move costs the same however many products there are. */
final class LadderAnnealer extends Annealer {
    /** Of ten moves, so many reassign one product and so many two. The rest swap two. */
    private static final int SINGLE_MOVES = 3;

    private static final int DOUBLE_MOVES = 2;

    private final Ladder ladder;
    private final Windows windows;
    private double setupCost;
    private double setupDays;

    LadderAnnealer(Lots lots, Start start, SplittableRandom random) {
        super(lots, start, random);
        ladder = start.ladder;
        windows = new Windows(ladder);
    }

    @Override
    void move() {
        int product = random.nextInt(lots.size);
        int kind = random.nextInt(10);
        if (kind < SINGLE_MOVES) {
            reassign(product);
        } else if (kind < SINGLE_MOVES + DOUBLE_MOVES) {
            reassign(product);
            reassign(random.nextInt(lots.size));
        } else {
            swap(product, partner(product));
        }
    }

    /** Mostly a product with the same multiplier, since such a swap changes nothing but the balance. */
    private int partner(int product) {
        int partner = random.nextInt(lots.size);
        for (int tries = 0; tries < 2 && multipliers[partner] != multipliers[product]; tries++) {
            partner = random.nextInt(lots.size);
        }
        return partner;
    }

    @Override
    void clear() {
        windows.clear();
        setupCost = 0;
        setupDays = 0;
    }

    @Override
    void count(int product, int sign) {
        int multiplier = multipliers[product];
        double share = (double) sign / multiplier;
        windows.add(multiplier, offsets[product], sign * lots.runDays(product, multiplier, period));
        setupCost += share * lots.setupCost[product];
        setupDays += share * lots.setupDays[product];
    }

    @Override
    double energy(double strictness) {
        double waste = (windows.length() - setupDays) / period - (1 - lots.freeShare);
        return cost(setupCost, setupDays, strictness * waste);
    }

    @Override
    Layout layout() {
        return new FixedSetupLayout(lots, multipliers, offsets, ladder.order(multipliers));
    }

    @Override
    int stepsPerMove() {
        return 1;
    }
}
