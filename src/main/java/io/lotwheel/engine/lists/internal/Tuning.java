package io.lotwheel.engine.lists.internal;

import java.util.List;

/** The list maker's tuning figures. Money is in days of the wheel's own cost, so they suit any line. */
final class Tuning {
    /** A sequence reaches this multiple of the list's days, so that its end does not bend the list. */
    static final double HORIZON_FACTOR = 1.25;

    /** It also spans so many of the usual interval between a product's runs. */
    static final double HORIZON_INTERVALS = 2;

    /** It is stretched to take in a peak of demand that is at most so many days off. */
    static final int MOST_DAYS_TO_A_PEAK = 130;

    /** The most runs that a list may hold. */
    static final int MOST_STEPS = 20_000;

    /** The moves tried for each step of a sequence under certain demand, where a list is made once. */
    static final int MOVES_PER_STEP_CERTAIN = 1000;

    /** The same under uncertain demand, where a plan is judged on thousands of lists and the details soon change anyway. */
    static final int MOVES_PER_STEP_UNCERTAIN = 50;

    /** A first list has no earlier search to build on, and gets so many times the moves. */
    static final int FIRST_LIST_FACTOR = 3;

    /** The moves of one search times the steps and products that each must time. About half a second. */
    static final long MOST_WORK = 8_000_000;

    /** How many starting sequences have their pace tuned before the best is chosen. */
    static final int STARTS_TUNED = 4;

    /** The most slots that are tried as the entry into the wheel. */
    static final int MOST_ENTRIES = 400;

    /** The worsening that the search accepts at first. It falls to zero. */
    static final double THRESHOLD_CERTAIN = 0.02;

    static final double THRESHOLD_UNCERTAIN = 0.012;

    /** Under uncertain demand each turn of the wheel also risks shortages, so a day is worth this multiple of its steady cost. */
    static final double UNCERTAIN_DAY_FACTOR = 1.1;

    /** Under certain demand, the start stays unless the search saves this share of the list's cost. */
    static final double WORTH_A_CHANGE = 0.01;

    /** The price of a stock-out of one day's demand of the whole line, under certain demand. */
    static final double STOCK_OUT_PRICE = 10_000;

    /** A stock-out this many days off costs half as much, since a later list may still avert it. */
    static final double STOCK_OUT_HALVES_IN = 20;

    /** What each stock-out costs besides, however small. */
    static final double STOCK_OUT_CHARGE = 5;

    /** A unit taken from a product's own safety stock costs as much as holding it for so many intervals. */
    static final double SAFETY_STOCK_PRICE = 50;

    /** The share of a backlog's price that is charged again for each interval that it waits. */
    static final double BACKLOG_WAITING = 0.5;

    /** The price of each day by which a longest interval is exceeded. */
    static final double INTERVAL_PRICE = 50;

    /** The price of a forbidden changeover, or of a stock above the largest. No real cost comes near it. */
    static final double BREACH_PRICE = 1e9;

    /** A run that only bridges a forbidden changeover makes this share of a usual lot, or the smallest lot. */
    static final double BRIDGE_SHARE = 0.05;

    /** A safety stock above so many deviations stands for risks that the spread does not show, and is guarded like a wider one. */
    static final double MOST_DEVIATIONS = 1.7;

    /** The share of a product's spread that applies at once, since a day's orders come in lumps. */
    static final double FIRST_DAY_RISK = 0.25;

    /** The steps that the recovery search gets, where the list's own search finds no way round a stock-out. */
    static final List<Long> RECOVERY_STEPS = List.of(100_000L, 1_000_000L, 10_000_000L);

    /** On a larger line the recovery search takes minutes and seldom decides, so the list's own search has the last word. */
    static final int MOST_PRODUCTS_FOR_RECOVERY = 100;

    /** Above so many products it gets only the first of its budgets. */
    static final int MOST_PRODUCTS_FOR_A_LONG_RECOVERY = 40;

    /** However quick and cheap its setup, a run costs this share of an average one: somebody has to start it. */
    static final double LEAST_RUN_PRICE = 0.1;

    private Tuning() {}
}
