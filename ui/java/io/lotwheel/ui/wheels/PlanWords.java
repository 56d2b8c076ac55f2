package io.lotwheel.ui.wheels;

import io.lotwheel.engine.StrategyName;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.planning.internal.PromiseFigures;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Tone;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words and colours for plans, so that every page uses the same. */
public final class PlanWords {
    /** A smaller share of the cost is rounding. */
    private static final double LEAST_SHARE = 1e-6;

    private PlanWords() {}

    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A stored strategy's title. One that this release does not know shows its id. */
    public static String strategy(@Nullable String id) {
        if (id == null) {
            return "Recovery";
        }
        return Arrays.stream(StrategyName.values())
                .filter(name -> name.id().equals(id))
                .map(StrategyName::title)
                .findFirst()
                .orElseGet(() -> capitalised(id.replace('-', ' ')));
    }

    public static String state(PlanSummary plan) {
        return capitalised(plan.state().id());
    }

    public static Tone tone(PlanSummary plan) {
        return switch (plan.state()) {
            case ACTIVE, APPROVED -> Tone.GOOD;
            case SUBMITTED -> Tone.INFO;
            case REJECTED -> Tone.BAD;
            case DRAFT, WITHDRAWN, SUPERSEDED -> Tone.NEUTRAL;
        };
    }

    /** A plan in a few words, with local figures where it has them. */
    public static String headline(PlanSummary plan) {
        WheelFigures wheel = plan.wheel();
        PromiseFigures promise = plan.promise();
        if (promise != null) {
            return "a promised fill rate of " + Formats.percent(promise.fillRate()) + " for "
                    + Formats.perDay(promise.costPerDay(), plan.currency());
        }
        return wheel == null
                ? plan.headline()
                : Formats.perDay(wheel.costPerDay(), plan.currency()) + ", " + Formats.count(wheel.runs(), "run")
                        + " in " + Formats.days(wheel.cycleDays());
    }

    /** The promised cost where there is one, and else {@link #costPerDay}. */
    public static double expectedCostPerDay(PlanSummary plan) {
        return plan.promise() == null ? costPerDay(plan) : plan.promise().costPerDay();
    }

    /** At steady demand. Not a number for a recovery plan, which tables show as a dash. */
    public static double costPerDay(PlanSummary plan) {
        return plan.wheel() == null ? Double.NaN : plan.wheel().costPerDay();
    }

    /** As in "saves 9.10 a day (22.1%)", "costs 1.20 a day more (3.7%)" or "costs the same". */
    public static String difference(double costBefore, double costAfter, @Nullable String currency) {
        double amount = Math.abs(costAfter - costBefore);
        if (amount <= LEAST_SHARE * costBefore) {
            return "costs the same";
        }
        String share = costBefore > 0 ? " (" + gap(amount / costBefore) + ")" : "";
        return costAfter < costBefore
                ? "saves " + Formats.perDay(amount, currency) + share
                : "costs " + Formats.perDay(amount, currency) + " more" + share;
    }

    /** A share that is not zero never reads as zero. */
    public static String gap(double share) {
        return share > LEAST_SHARE && share < 0.0005 ? "under " + Formats.percent(0.001) : Formats.percent(share);
    }
}
