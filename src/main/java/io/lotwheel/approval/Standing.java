package io.lotwheel.approval;

import io.lotwheel.planning.PlanSummary;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a plan stands, and what one user may do about it.
 *
 * @param approvalsNeeded zero until it is submitted
 * @param route why it needs that many, in the rules' words
 * @param outdated why a draft or a submitted plan can go no further, if so
 * @param next who acts next, in a sentence
 * @param activeCostPerDay of the line's active schedule
 * @param whyNot for each action that is closed to this user, the reason
 * @param steps oldest first, comments included
 * @param dataChangedBy while it is undecided, who changed the line's data since the active schedule's
 */
public record Standing(
        PlanSummary plan,
        @Nullable String submittedBy,
        @Nullable Instant submittedAt,
        int approvalsNeeded,
        @Nullable String route,
        List<Step> approvals,
        @Nullable String outdated,
        String next,
        @Nullable Double activeCostPerDay,
        List<Action> allowed,
        Map<Action, String> whyNot,
        List<Step> steps,
        List<String> dataChangedBy) {
    public Standing(
            PlanSummary plan,
            @Nullable String submittedBy,
            @Nullable Instant submittedAt,
            int approvalsNeeded,
            @Nullable String route,
            List<Step> approvals,
            @Nullable String outdated,
            String next,
            @Nullable Double activeCostPerDay,
            List<Action> allowed,
            Map<Action, String> whyNot,
            List<Step> steps) {
        this(
                plan,
                submittedBy,
                submittedAt,
                approvalsNeeded,
                route,
                approvals,
                outdated,
                next,
                activeCostPerDay,
                allowed,
                whyNot,
                steps,
                List.of());
    }

    public boolean may(Action action) {
        return allowed.contains(action);
    }
}
