package io.lotwheel.rules;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Refusal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A number in the rules that an admin can change. */
public enum Threshold {
    HIGH_LOAD("highLoad", "Load from which a regular plan is a rotation", Unit.SHARE, 0.95),
    ROTATION_CLOSE_GAP("rotationCloseGap", "Gap up to which a rotation is good enough", Unit.SHARE, 0.01),
    MANY_PRODUCTS("manyProducts", "Products from which a regular plan uses power-of-primes", Unit.PRODUCTS, 8),
    FEW_PRODUCTS("fewProducts", "Products up to which the cheapest plan tries every cycle", Unit.PRODUCTS, 3),
    CHALLENGER_GAP("challengerGap", "Gap above which a challenger strategy is tried", Unit.SHARE, 0.05),
    SECOND_APPROVAL_INCREASE(
            "secondApprovalIncrease", "Cost increase above which two managers approve", Unit.SHARE, 0.05),
    EXACT_RECOVERY_PRODUCTS(
            "exactRecoveryProducts", "Products up to which a recovery search is exact", Unit.PRODUCTS, 5),
    URGENT_HOURS("urgentHours", "Hours of slack below which a recovery is urgent", Unit.HOURS, 8),
    HIGH_SETUP_SHARE("highSetupShare", "Share of time in setups above which a plan is questioned", Unit.SHARE, 0.35),
    LONG_COVER_DAYS("longCoverDays", "Working days of stock above which a plan is questioned", Unit.DAYS, 250),
    LIST_COST_INCREASE(
            "listCostIncrease", "Extra changeover cost above which a manager releases a run list", Unit.SHARE, 0.5),
    DEMAND_DRIFT("demandDrift", "Change in demand above which a line is planned again", Unit.SHARE, 0.15),
    RATE_DRIFT("rateDrift", "Change in a rate above which a line is planned again", Unit.SHARE, 0.05),
    SETUP_DRIFT("setupDrift", "Change in changeover time above which a line is planned again", Unit.SHARE, 0.2),
    SEPARATE_DATA_EDITORS(
            "separateDataEditors", "Whoever changed the product data cannot approve its plan", Unit.SWITCH, 0),
    FREE_ORDER_SAVING(
            "freeOrderSaving", "Saving above which a plan for a fill rate gets a free order", Unit.SHARE, 0.03);

    /** What a threshold counts, and the largest value that makes sense for it. */
    public enum Unit {
        SHARE(1),
        PRODUCTS(10_000),
        HOURS(10_000),
        DAYS(100_000),
        /** 1 for on, 0 for off. */
        SWITCH(1);

        private final double largest;

        Unit(double largest) {
            this.largest = largest;
        }
    }

    private final String id;
    private final String label;
    private final Unit unit;
    private final double standard;

    Threshold(String id, String label, Unit unit, double standard) {
        this.id = id;
        this.label = label;
        this.unit = unit;
        this.standard = standard;
    }

    static Threshold of(String id) {
        return Arrays.stream(values())
                .filter(threshold -> threshold.id.equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput("There is no threshold '" + id + "'. Choose from "
                        + Arrays.stream(values()).map(Threshold::id).collect(Collectors.joining(", ")) + "."));
    }

    /** The name in the API and the database. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    /** The value that Lotwheel ships with. */
    public double standard() {
        return standard;
    }

    public String format(double value) {
        if (unit == Unit.SWITCH) {
            return value == 0 ? "off" : "on";
        }
        return unit == Unit.SHARE ? Figures.plain(100 * value) + "%" : Figures.plain(value);
    }

    void check(double value) {
        if (unit == Unit.SWITCH && value != 0 && value != 1) {
            throw Refusal.badInput(
                    label + " (" + id + ") must be 1 for on or 0 for off, but is " + Figures.plain(value) + ".");
        }
        boolean whole = unit == Unit.PRODUCTS;
        if (!(value >= 0 && value <= unit.largest) || (whole && value != Math.rint(value))) {
            throw Refusal.badInput(label + " (" + id + ") must be " + (whole ? "a whole number " : "") + "from "
                    + format(0) + " to " + format(unit.largest) + ", but is " + format(value) + ".");
        }
    }
}
