package io.lotwheel.engine.cyclic.basicperiod;

import java.util.Arrays;

/**
 * The layout for setups that ignore order, with any multipliers. Two products meet in some period exactly if their
 * offsets agree modulo the greatest common divisor of their multipliers; the later then waits for the earlier.
 */
final class FixedSetupLayout extends Layout {
    private final int[] distinct;
    private final double[] chainSetupDays;
    private final double[] chainLoad;

    FixedSetupLayout(Lots lots, int[] multipliers, int[] offsets, int[] order) {
        super(lots, multipliers, offsets, order);
        distinct = Arrays.stream(multipliers).distinct().sorted().toArray();
        chainSetupDays = new double[lots.size + 1];
        chainLoad = new double[lots.size + 1];
        setupCost = Lots.perPeriod(lots.setupCost, multipliers);
    }

    @Override
    void layOut(double period) {
        // Chains are numbered by their last product's place in the order, from 1; chain 0 is empty.
        int[][] latestChain = Arrays.stream(distinct).mapToObj(int[]::new).toArray(int[][]::new);
        double[] ends = new double[lots.size + 1];
        int critical = 0;
        for (int chain = 1; chain <= lots.size; chain++) {
            int product = order[chain - 1];
            int multiplier = multipliers[product];
            int before = 0;
            for (int[] byOffset : latestChain) {
                int shared = Lots.gcd(multiplier, byOffset.length);
                for (int offset = offsets[product] % shared; offset < byOffset.length; offset += shared) {
                    before = ends[byOffset[offset]] > ends[before] ? byOffset[offset] : before;
                }
            }
            starts[product] = ends[before] + lots.setupDays[product];
            chainSetupDays[chain] = chainSetupDays[before] + lots.setupDays[product];
            chainLoad[chain] = chainLoad[before] + lots.load[product] * multiplier;
            ends[chain] = chainSetupDays[chain] + chainLoad[chain] * period;
            latestChain[Arrays.binarySearch(distinct, multiplier)][offsets[product]] = chain;
            critical = ends[chain] > ends[critical] ? chain : critical;
        }
        criticalSetupDays = chainSetupDays[critical];
        criticalLoad = chainLoad[critical];
    }
}
