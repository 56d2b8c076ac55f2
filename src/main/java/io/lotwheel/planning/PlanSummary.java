package io.lotwheel.planning;

import io.lotwheel.planning.internal.PromiseFigures;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A plan without its content, for lists.
 *
 * @param version counts the line's plans from 1
 * @param currentData whether its revision is still the line's current one
 * @param strategy a strategy's id, or {@link Wheels#GIVEN_ORDER}; null for a recovery plan
 * @param overridden the strategy that the rules chose, if the user named another
 * @param wheel null for a recovery plan
 * @param headline the plan in a few words
 * @param derivedFrom the plan that was edited or brought back to make this one
 * @param authors everyone who made or edited it, or a plan from which it derives
 * @param startsAt when it took or will take effect
 * @param endsAt when another plan replaced or will replace it
 * @param promise null for a plan that was made for steady demand
 */
public record PlanSummary(
        long id,
        long lineId,
        String lineName,
        @Nullable String currency,
        int version,
        PlanKind kind,
        PlanState state,
        int revision,
        boolean currentData,
        int ruleSet,
        String engineVersion,
        long seed,
        @Nullable String strategy,
        @Nullable String overridden,
        @Nullable WheelFigures wheel,
        String headline,
        boolean urgent,
        @Nullable Long stockCountId,
        @Nullable Long rejoinsPlanId,
        @Nullable Long derivedFrom,
        @Nullable Long solveId,
        List<String> authors,
        String createdBy,
        Instant createdAt,
        @Nullable Instant startsAt,
        @Nullable Instant endsAt,
        String contentHash,
        @Nullable PromiseFigures promise) {

    /** A plan without a promise. */
    public PlanSummary(
            long id,
            long lineId,
            String lineName,
            @Nullable String currency,
            int version,
            PlanKind kind,
            PlanState state,
            int revision,
            boolean currentData,
            int ruleSet,
            String engineVersion,
            long seed,
            @Nullable String strategy,
            @Nullable String overridden,
            @Nullable WheelFigures wheel,
            String headline,
            boolean urgent,
            @Nullable Long stockCountId,
            @Nullable Long rejoinsPlanId,
            @Nullable Long derivedFrom,
            @Nullable Long solveId,
            List<String> authors,
            String createdBy,
            Instant createdAt,
            @Nullable Instant startsAt,
            @Nullable Instant endsAt,
            String contentHash) {
        this(
                id,
                lineId,
                lineName,
                currency,
                version,
                kind,
                state,
                revision,
                currentData,
                ruleSet,
                engineVersion,
                seed,
                strategy,
                overridden,
                wheel,
                headline,
                urgent,
                stockCountId,
                rejoinsPlanId,
                derivedFrom,
                solveId,
                authors,
                createdBy,
                createdAt,
                startsAt,
                endsAt,
                contentHash,
                null);
    }

    /** As in "Plan 3" or "Recovery plan 4". */
    public String title() {
        return (kind == PlanKind.RECOVERY ? "Recovery plan " : "Plan ") + version;
    }

    /** For the middle of a sentence, as in "plan 3 of Line A". */
    public String fullName() {
        return title().toLowerCase(Locale.ROOT) + " of " + lineName;
    }
}
