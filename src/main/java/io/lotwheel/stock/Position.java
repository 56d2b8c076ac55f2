package io.lotwheel.stock;

import io.lotwheel.kernel.Coded;

/** Where a count lies in the feasible region, the worst first. */
public enum Position implements Coded {
    /** A stock-out is proven. */
    OUTSIDE,
    /** Neither a recovery nor a proof was found in the time allowed. */
    UNDECIDED,
    /** Inside, but with so little slack that the rules call it urgent. */
    NEAR_EDGE,
    /** The line's products have changed so that the count no longer describes them. */
    RECOUNT,
    INSIDE
}
