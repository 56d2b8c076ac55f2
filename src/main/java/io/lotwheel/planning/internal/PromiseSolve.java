package io.lotwheel.planning.internal;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.demand.internal.HistoryVersion;
import io.lotwheel.demand.series.internal.DailySales;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.policy.internal.Backtest;
import io.lotwheel.engine.policy.internal.PolicyPlan;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.Planned;
import io.lotwheel.rules.RuleBook;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solve for a fill rate, with all that it needs from the database: the plan, and its trial in the line's past.
 *
 * @param sales null for a line without a history
 * @param active the line's active schedule, which lives through the same past
 */
public record PromiseSolve(
        MasterData master,
        PromiseOrder order,
        @Nullable Sales sales,
        @Nullable Plan active) {
    private static final double SHARE_FOR_PLANS = 0.85;
    private static final double SHARE_FOR_EARLIER_TARGETS = 0.6;

    public record Sales(DailySales daily, HistoryVersion version) {}

    public record Result(Planned plan, PlanPromise promise) {}

    /** Refuses what is wrong with the order. */
    public PolicyRequest request() {
        DemandHistory history = sales == null ? null : sales.daily.history(master.line());
        return order.request(history == null || history.days() == 0 ? null : history, master.workingTime());
    }

    public Result run(PlanRequest wheels, RuleBook rules, Budget whole) {
        // Until the promise is measured there is no cost to show, and nothing worth stopping for.
        Budget budget = whole.withListener(progress -> whole.report(progress.stage(), Double.NaN));
        PolicyRequest request = request();
        PromisePlanner.Promised promised = new PromisePlanner(master.line(), rules)
                .plan(
                        wheels,
                        request,
                        order.runOrder(),
                        request.history() == null ? budget : budget.share(SHARE_FOR_PLANS));
        PolicyPlan plan = promised.plan();
        PolicyPlan other = promised.otherOrder();
        List<String> reasons = new ArrayList<>(promised.reasons());
        PlanPromise.PastTrial trial = backtestIfPossible(request, plan, budget, reasons);
        return new Result(
                new Planned(promised.strategy(), reasons, plan.solution(), promised.overridden(), null),
                new PlanPromise(
                        order,
                        plan.policy(),
                        plan.promise(),
                        sales == null || request.history() == null ? null : sales.version,
                        other == null
                                ? null
                                : new PromiseFigures(
                                        other.promise().fillRate(),
                                        other.promise().costPerDay()),
                        trial));
    }

    /** The active plan may not fit today's data, nor the earlier sales the line. Neither is a reason to lose the plan. */
    private PlanPromise.@Nullable PastTrial backtestIfPossible(
            PolicyRequest request, PolicyPlan plan, Budget budget, List<String> reasons) {
        try {
            return backtest(request, plan, budget);
        } catch (PlanningException | InvalidScheduleException failure) {
            if (active == null) {
                reasons.add("It could not be tried on the line's past. " + failure.getMessage());
                return null;
            }
            PlanPromise.PastTrial alone =
                    new PromiseSolve(master, order, sales, null).backtestIfPossible(request, plan, budget, reasons);
            if (alone != null) {
                reasons.add("The active plan is left out of the backtest. " + failure.getMessage());
            }
            return alone;
        }
    }

    private PlanPromise.@Nullable PastTrial backtest(PolicyRequest request, PolicyPlan plan, Budget budget) {
        DemandHistory history = request.history();
        if (history == null || sales == null || budget.cancelled()) {
            return null;
        }
        var entrant = new Backtest.Entrant(plan.solution().schedule(), plan.policy(), history.days());
        int from = Backtest.usualStart(history, entrant);
        if (!Backtest.possible(history, from, entrant)) {
            return null;
        }
        budget.report("Living through the line's past", Double.NaN);
        Backtest.Entrant rival = active == null
                ? null
                : new Backtest.Entrant(active.requireSolution().schedule(), active.policy(), 0);
        Backtest results =
                Backtest.of(master.line(), request, from, entrant, rival, budget.share(SHARE_FOR_EARLIER_TARGETS));
        List<LocalDate> dates = sales.daily.dates();
        return new PlanPromise.PastTrial(
                dates.get(dates.size() - results.days()),
                dates.get(dates.size() - 1),
                active == null ? null : active.summary().version(),
                results);
    }
}
