package io.lotwheel.engine.cyclic.timevarying;

/**
 * The one kind of move in {@link CampaignSearch}: a block of runs leaves its place, some products arrive at another,
 * or both. One instance is reused for move after move.
 */
final class Transfer {
    static final int LONGEST_BLOCK = 48;

    /** The block: runs of different products, from this one on. */
    int first;

    int length;
    boolean leaves;

    /** The run after which the arrivals go. */
    int place;

    final int[] arrivals = new int[LONGEST_BLOCK];
    int arriving;

    /** The estimated change in a {@link PricedWheel}'s J. */
    double change;

    /** The part of the change that is of second order in the days moved, which is only roughly known. */
    double secondOrder;

    int addedRuns() {
        return arriving - (leaves ? length : 0);
    }
}
