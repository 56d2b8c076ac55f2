package io.lotwheel.approval;

import io.lotwheel.catalog.LineSummary;
import io.lotwheel.kernel.Coded;
import io.lotwheel.planning.PlanSummary;
import org.jspecify.annotations.Nullable;

/**
 * A line with its plans and what it needs.
 *
 * @param active its active schedule
 * @param latest its newest plan of any kind and state
 */
public record LineOverview(
        LineSummary line,
        @Nullable PlanSummary active,
        @Nullable PlanSummary latest,
        Need need,
        String sentence) {

    /** The most pressing comes first. */
    public enum Need implements Coded {
        OVERLOADED("The line is overloaded: no plan can meet its demand."),
        REJECTED("Its latest plan was rejected."),
        SUBMISSION_OUTDATED("The plan that awaits approval is outdated, and must be made again."),
        DRAFT_TO_SUBMIT("A draft is ready to be submitted."),
        ACTIVE_PLAN_OUTDATED("Its data has changed since the active plan was made."),
        NO_PLAN("It has no active plan yet."),
        NO_PRODUCTS("It has no products yet."),
        AWAITING_APPROVAL("A plan awaits approval."),
        STARTING_LATER("An approved plan is waiting for its start."),
        NOTHING("Its active plan was made from its current data.");

        private final String sentence;

        Need(String sentence) {
            this.sentence = sentence;
        }

        public boolean forScheduler() {
            return compareTo(AWAITING_APPROVAL) < 0;
        }
    }

    static LineOverview of(
            LineSummary line, @Nullable PlanSummary active, @Nullable PlanSummary latest, boolean outdated) {
        Need need = need(line, active, latest, outdated);
        return new LineOverview(line, active, latest, need, need.sentence);
    }

    private static Need need(
            LineSummary line, @Nullable PlanSummary active, @Nullable PlanSummary latest, boolean outdated) {
        if (line.products() == 0) {
            return Need.NO_PRODUCTS;
        }
        if (line.load() >= 1) {
            return Need.OVERLOADED;
        }
        Need byActive = active == null ? Need.NO_PLAN : active.currentData() ? Need.NOTHING : Need.ACTIVE_PLAN_OUTDATED;
        if (latest == null) {
            return byActive;
        }
        return switch (latest.state()) {
            case DRAFT -> outdated ? byActive : Need.DRAFT_TO_SUBMIT;
            case SUBMITTED -> outdated ? Need.SUBMISSION_OUTDATED : Need.AWAITING_APPROVAL;
            case APPROVED -> latest.currentData() ? Need.STARTING_LATER : byActive;
            case REJECTED -> Need.REJECTED;
            case ACTIVE, SUPERSEDED, WITHDRAWN -> byActive;
        };
    }
}
