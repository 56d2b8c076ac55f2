package io.lotwheel.engine.recovery;

/** Where a search spends its time. Both try for the proofs that come cheaply. */
public enum SearchMethod {
    /** Most of it goes to ruling out every other order of runs. */
    EXACT,
    /** Most of it goes to improving the most promising orders. */
    BEAM
}
