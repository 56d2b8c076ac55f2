package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.ListMaker;
import io.lotwheel.engine.lists.internal.ListScheduler;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.replay.internal.Downtime;
import io.lotwheel.engine.replay.internal.Simulator;
import io.lotwheel.engine.replay.internal.Tally;
import io.lotwheel.engine.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A plan living through the later part of a history, beside its yardsticks. Each list sees only the days before its count.
 * It is stored as JSON, so it may only gain fields.
 *
 * @param fromDay the working days of history before the trial
 * @param replanned whether the plan's stock targets were made again from those days, because it had seen later ones
 * @param fixedLots the same wheel as printed, whatever the stock
 * @param activePlan the line's present plan with its own run lists, if it has one
 */
public record Backtest(
        int fromDay,
        int days,
        boolean replanned,
        Result plan,
        Result fixedLots,
        @Nullable Result activePlan) {
    private static final int FEWEST_REVIEWS = 4;

    /** One way of running the line. The setup share is that of the working time. */
    public record Result(double fillRate, double costPerDay, double stockValue, double setupShare) {}

    /**
     * A wheel with the policy by which it is run.
     *
     * @param historyDays how many days of the history its stock targets were made from
     */
    public record Entrant(Schedule wheel, Policy policy, int historyDays) {}

    /** Where a trial starts unless it is told: after the days that the plan has seen if enough follow, else after two thirds. */
    public static int usualStart(DemandHistory history, Entrant plan) {
        boolean unseen = plan.historyDays() > 0
                && history.days() - plan.historyDays()
                        >= FEWEST_REVIEWS * plan.policy().reviewDays();
        return unseen ? plan.historyDays() : history.days() * 2 / 3;
    }

    /** Whether a history is long enough for a trial from a day on. */
    public static boolean possible(DemandHistory history, int fromDay, Entrant plan) {
        int fewest = FEWEST_REVIEWS * plan.policy().reviewDays();
        return history.days() - fromDay >= fewest && fromDay >= (plan.historyDays() > fromDay ? fewest : 0);
    }

    /**
     * Runs the trial. The budget is for making the stock targets again.
     *
     * @param request holds the history, and what was asked of the plan
     */
    public static Backtest of(
            Line line, PolicyRequest request, int fromDay, Entrant plan, @Nullable Entrant active, Budget budget) {
        DemandHistory history = request.history();
        if (history == null || !possible(history, fromDay, plan)) {
            throw new PlanningException("A backtest needs at least "
                    + FEWEST_REVIEWS * plan.policy().reviewDays()
                    + " working days of history to plan on, and as many after them to live through.");
        }
        Entrant unseen = plan;
        boolean replanned = plan.historyDays() > fromDay;
        if (replanned) {
            Schedule bare = TrialWheel.stocked(line, plan.wheel(), plan.policy(), -1);
            Policy policy = new PolicyPlanner(line, request.withHistory(history.first(fromDay)))
                    .targetsFor(bare, plan.policy().order(), budget);
            unseen = new Entrant(TrialWheel.stocked(line, bare, policy, 1), policy, fromDay);
        }
        var past = new Past(line, request, history, fromDay);
        return new Backtest(
                fromDay,
                history.days() - fromDay,
                replanned,
                past.withLists(unseen),
                past.live(unseen, new FixedLots(unseen.wheel(), unseen.policy().reviewDays())),
                active == null ? null : past.withLists(active));
    }

    private record Past(Line line, PolicyRequest request, DemandHistory history, int fromDay) {
        Result withLists(Entrant entrant) {
            var maker = new ListMaker(line, entrant.wheel());
            return live(
                    entrant, new ListScheduler(maker, day -> entrant.policy().updatedBy(history.first(fromDay + day))));
        }

        Result live(Entrant entrant, Simulator.Scheduler scheduler) {
            Tally tally = new Simulator(FixedLots.opening(line, entrant.wheel()), Downtime.NONE)
                    .live(history.daysFrom(fromDay, line), entrant.policy().reviewDays(), scheduler);
            return new Result(
                    tally.fillRate(),
                    tally.costPerDay(),
                    tally.holdingCostPerDay() / request.holdingRatePerDay(),
                    tally.setupShare());
        }
    }
}
