package io.lotwheel.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.internal.PromiseOrder;
import io.lotwheel.rules.Purpose;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a solve, as the API takes it and as it is stored. Every part is optional.
 *
 * @param strategy the id of the user's own choice, which overrides the rules
 * @param purpose the id of a {@link Purpose}; regular if null
 * @param promise null for a plan for steady demand
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SolveOrder(
        @Nullable String strategy,
        @Nullable String purpose,
        @Nullable Double timeLimitSeconds,
        @Nullable Long seed,
        @Nullable Double maxCycleDays,
        @Nullable Integer maxRuns,
        @Nullable Double periodStepDays,
        @Nullable PromiseOrder promise) {
    public static final int DEFAULT_SECONDS = 10;
    public static final int MAX_SECONDS = 600;
    public static final SolveOrder DEFAULT = new SolveOrder(null, null, null, null, null, null, null);

    /** An order for steady demand. */
    public SolveOrder(
            @Nullable String strategy,
            @Nullable String purpose,
            @Nullable Double timeLimitSeconds,
            @Nullable Long seed,
            @Nullable Double maxCycleDays,
            @Nullable Integer maxRuns,
            @Nullable Double periodStepDays) {
        this(strategy, purpose, timeLimitSeconds, seed, maxCycleDays, maxRuns, periodStepDays, null);
    }

    public SolveOrder withPromise(PromiseOrder asked) {
        return new SolveOrder(strategy, purpose, timeLimitSeconds, seed, maxCycleDays, maxRuns, periodStepDays, asked);
    }

    public static SolveOrder of(StrategyName strategy) {
        return new SolveOrder(strategy.id(), null, null, null, null, null, null);
    }

    public SolveOrder withTimeLimit(double seconds) {
        return new SolveOrder(strategy, purpose, seconds, seed, maxCycleDays, maxRuns, periodStepDays, promise);
    }

    /** This order with its defaults written out, or a refusal that says what is wrong with it. */
    public SolveOrder checked() {
        double seconds = seconds();
        if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
            throw Refusal.badInput("The time limit must be above 0 and at most " + MAX_SECONDS + " seconds, but is "
                    + Figures.plain(seconds) + ".");
        }
        Double longestCycle = Double.isFinite(request().options().maxCycleDays()) ? maxCycleDays : null;
        return new SolveOrder(
                strategy,
                request().purpose().id(),
                seconds,
                seedOrDefault(),
                longestCycle,
                maxRuns,
                periodStepDays,
                promise);
    }

    public PlanRequest request() {
        return new PlanRequest(
                strategy == null ? null : StrategyName.of(strategy),
                purpose == null ? Purpose.REGULAR : Purpose.of(purpose),
                new SolveOptions(
                        Objects.requireNonNullElse(maxCycleDays, SolveOptions.NONE.maxCycleDays()),
                        Objects.requireNonNullElse(maxRuns, SolveOptions.NONE.maxRuns()),
                        Objects.requireNonNullElse(periodStepDays, SolveOptions.NONE.periodStepDays())));
    }

    long seedOrDefault() {
        return Objects.requireNonNullElse(seed, 1L);
    }

    /** A budget whose clock starts now. */
    public Budget budget() {
        return Budget.ofTime(Duration.ofNanos(Math.round(seconds() * 1e9))).withSeed(seedOrDefault());
    }

    private double seconds() {
        return Objects.requireNonNullElse(timeLimitSeconds, (double) DEFAULT_SECONDS);
    }
}
