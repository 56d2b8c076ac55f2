package io.lotwheel.engine.recovery;

/** An order of runs with the finish that it aims at, and how it fared when it was timed. */
final class Candidate {
    final int[] order;
    /** The finish's number among the {@link Finishes}. */
    final int finish;

    final boolean feasible;
    final double workEnds;
    final double miss;
    final int worstProduct;

    Candidate(int[] order, int finish, Timing timing) {
        this.order = order;
        this.finish = finish;
        feasible = timing.feasible();
        workEnds = timing.workEnds();
        miss = feasible ? 0 : timing.miss();
        worstProduct = timing.worstProduct();
    }
}
