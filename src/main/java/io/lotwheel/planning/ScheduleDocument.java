package io.lotwheel.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.policy.internal.Promise;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A schedule as the command line prints it and the API returns it. Other programs rely on these names.
 *
 * @param optimal whether it is proven the best within its strategy's own class
 * @param gap how far the cost is above the bound, as a share of the bound
 * @param periodDays the basic period, for equal lots at even intervals
 * @param multipliers for equal lots at even intervals, every how many periods each product runs
 * @param expected what a plan for real demand promises
 * @param policy what its run lists follow
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ScheduleDocument(
        String strategy,
        List<String> reasons,
        List<String> notes,
        boolean optimal,
        double costPerDay,
        double setupCostPerDay,
        double holdingCostPerDay,
        double lowerBound,
        double gap,
        double cycleDays,
        @Nullable Double periodDays,
        @Nullable Map<String, Integer> multipliers,
        List<EstimateEntry> estimates,
        Map<String, Double> openingStock,
        List<RunEntry> runs,
        @Nullable Promise expected,
        @Nullable Policy policy) {

    /** A schedule for steady demand. */
    public ScheduleDocument(
            String strategy,
            List<String> reasons,
            List<String> notes,
            boolean optimal,
            double costPerDay,
            double setupCostPerDay,
            double holdingCostPerDay,
            double lowerBound,
            double gap,
            double cycleDays,
            @Nullable Double periodDays,
            @Nullable Map<String, Integer> multipliers,
            List<EstimateEntry> estimates,
            Map<String, Double> openingStock,
            List<RunEntry> runs) {
        this(
                strategy,
                reasons,
                notes,
                optimal,
                costPerDay,
                setupCostPerDay,
                holdingCostPerDay,
                lowerBound,
                gap,
                cycleDays,
                periodDays,
                multipliers,
                estimates,
                openingStock,
                runs,
                null,
                null);
    }

    public ScheduleDocument promising(Promise promise, Policy followed) {
        return new ScheduleDocument(
                strategy,
                reasons,
                notes,
                optimal,
                costPerDay,
                setupCostPerDay,
                holdingCostPerDay,
                lowerBound,
                gap,
                cycleDays,
                periodDays,
                multipliers,
                estimates,
                openingStock,
                runs,
                promise,
                followed);
    }

    public record RunEntry(String product, double setupStart, double start, double end, double quantity) {
        public static RunEntry of(Run run) {
            return new RunEntry(run.product(), run.setupStart(), run.start(), run.end(), run.quantity());
        }

        public Run toRun() {
            return new Run(product, setupStart, start, end, quantity);
        }
    }

    /** What a method's formula gives for a plan that need not fit the machine. */
    public record EstimateEntry(String method, double costPerDay) {}

    public static ScheduleDocument of(String strategy, List<String> reasons, Solution solution) {
        EvenPattern pattern = solution.pattern();
        return new ScheduleDocument(
                strategy,
                reasons,
                solution.notes(),
                solution.optimal(),
                solution.costPerDay(),
                solution.cost().setupCostPerDay(),
                solution.cost().holdingCostPerDay(),
                solution.lowerBound(),
                solution.gap(),
                solution.schedule().cycleDays(),
                pattern == null ? null : pattern.periodDays(),
                pattern == null ? null : multipliers(pattern),
                solution.estimates().stream()
                        .map(estimate -> new EstimateEntry(estimate.method(), estimate.costPerDay()))
                        .toList(),
                solution.schedule().openingStock(),
                solution.schedule().runs().stream().map(RunEntry::of).toList());
    }

    private static Map<String, Integer> multipliers(EvenPattern pattern) {
        Map<String, Integer> multipliers = new LinkedHashMap<>();
        pattern.slots().forEach(slot -> multipliers.put(slot.product(), slot.multiplier()));
        return multipliers;
    }
}
