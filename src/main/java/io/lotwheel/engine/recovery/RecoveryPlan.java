package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs that have passed the replay, and what they achieve.
 *
 * @param optimal whether it is proven that no runs reach the goal sooner, or put the stock-out off for longer
 * @param days until the goal is reached; if it is not, the longest delay found
 * @param rejoinAt the time in the cycle from which it resumes, if one is rejoined
 * @param shortage where the goal is not reached, what runs out after {@code days}
 */
public record RecoveryPlan(
        Verdict verdict,
        boolean optimal,
        double days,
        @Nullable Double rejoinAt,
        List<Run> runs,
        Cost cost,
        @Nullable Shortage shortage,
        List<String> notes) {

    /**
     * The cost of the recovery's days in all.
     *
     * @param extra beyond what the cycle costs in as many days; negative if low stock saves more than the setups cost
     */
    public record Cost(
            double setup, double holding, @Nullable Double extra) {}

    /**
     * What runs out.
     *
     * @param products those that run out on the plan's last day, by rising cover at the count
     * @param latestDay no runs put the stock-out off beyond this day, if that is proven
     */
    public record Shortage(List<String> products, @Nullable Double latestDay, Remedies remedies) {}

    /**
     * Two ways to reach the goal after all. Either is enough, and has passed the replay; neither is proven the least.
     *
     * @param purchases empty if bought-in stock is not known to help
     * @param withPurchases the plan to follow if they are made
     * @param extraCapacity the further machine hours, as a share of today's, if up to three times today's are enough
     */
    public record Remedies(
            List<Purchase> purchases,
            @Nullable RecoveryPlan withPurchases,
            @Nullable Double extraCapacity) {
        static final Remedies NONE = new Remedies(List.of(), null, null);
    }

    /** Stock to buy in. It must be there by the day on which the counted stock runs out. */
    public record Purchase(String product, double quantity, double byDay) {}

    public RecoveryPlan {
        runs = List.copyOf(runs);
        notes = List.copyOf(notes);
    }
}
