package io.lotwheel.cli;

import io.lotwheel.engine.lists.internal.Forecast;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for a plan under real demand. Any one of them does. */
final class PromiseOptions {
    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "Dated sales: plan for a fill rate under such demand.")
    @Nullable
    Path history;

    @Option(
            names = "--fill-rate",
            paramLabel = "SHARE",
            description = "The share of the units to ship on their day (default: 0.98).")
    @Nullable
    Double fillRate;

    @Option(
            names = "--review-days",
            paramLabel = "N",
            description = "The working days between stock counts (default: 5).")
    @Nullable
    Integer reviewDays;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "keep or free (default: plan both, and let the rules choose).")
    @Nullable
    String order;

    @Option(
            names = "--frozen-days",
            paramLabel = "D",
            description = "The working days after a count for which the last list stays (default: 0).")
    @Nullable
    Double frozenDays;

    @Option(
            names = "--variability",
            paramLabel = "SHARE",
            description = "For products with no history: a day's standard deviation over its mean.")
    @Nullable
    Double variability;

    @Option(names = "--breakdowns-per-year", paramLabel = "N", description = "How often the machine fails.")
    @Nullable
    Double breakdownsPerYear;

    @Option(names = "--breakdown-hours", paramLabel = "H", description = "How long a breakdown lasts, on average.")
    @Nullable
    Double breakdownHours;

    boolean given() {
        return Stream.of(
                        history,
                        fillRate,
                        reviewDays,
                        order,
                        frozenDays,
                        variability,
                        breakdownsPerYear,
                        breakdownHours)
                .anyMatch(Objects::nonNull);
    }

    @Nullable
    RunOrder order() {
        return order == null ? null : RunOrder.of(order);
    }

    PolicyRequest request(@Nullable DemandHistory sales, WorkingTime time) {
        if (sales == null && variability == null) {
            throw Refusal.badInput(
                    "A plan for a fill rate needs to know how demand varies. Give --history, or else --variability.");
        }
        if ((breakdownsPerYear == null) != (breakdownHours == null)) {
            throw Refusal.badInput("Give --breakdowns-per-year and --breakdown-hours together.");
        }
        return new PolicyRequest(
                sales,
                Objects.requireNonNullElse(fillRate, PolicyRequest.USUAL_FILL_RATE),
                Objects.requireNonNullElse(reviewDays, Policy.USUAL_REVIEW_DAYS),
                Objects.requireNonNullElse(frozenDays, 0.0),
                Objects.requireNonNullElse(variability, Forecast.USUAL_VARIATION),
                breakdownsPerYear == null || breakdownHours == null
                        ? PolicyRequest.Breakdowns.NONE
                        : new PolicyRequest.Breakdowns(
                                breakdownsPerYear / time.daysPerYear(), breakdownHours / time.hoursPerDay()),
                PolicyRequest.USUAL_HOLDING_RATE_PER_YEAR / time.daysPerYear());
    }
}
