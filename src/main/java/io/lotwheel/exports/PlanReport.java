package io.lotwheel.exports;

import io.lotwheel.approval.Standing;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What files show of a plan, whether it is a schedule or a recovery plan.
 *
 * @param days the length of the cycle, or of the recovery
 * @param headline the plan in a sentence
 * @param figures by their names in the summary table
 * @param stock each product's stock at day 0
 */
record PlanReport(
        Plan plan,
        Standing standing,
        List<Run> runs,
        double days,
        String headline,
        Map<String, Object> figures,
        Map<String, Double> stock,
        List<String> notes) {

    static PlanReport of(Plan plan, Standing standing) {
        return schedule(plan, standing, plan.requireSolution());
    }

    private static PlanReport schedule(Plan plan, Standing standing, Solution solution) {
        Schedule schedule = solution.schedule();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("cost_per_day", solution.costPerDay());
        figures.put("setup_cost_per_day", solution.cost().setupCostPerDay());
        figures.put("holding_cost_per_day", solution.cost().holdingCostPerDay());
        figures.put("lower_bound_per_day", solution.lowerBound());
        figures.put("gap", solution.gap());
        figures.put("optimal", solution.optimal());
        figures.put("cycle_days", schedule.cycleDays());
        figures.put("runs", schedule.runs().size());
        figures.put("peak_stock", solution.cost().peakStock());
        String headline = "A cycle of " + Figures.fixed(schedule.cycleDays())
                + " working days, which then repeats. It costs " + Figures.fixed(solution.costPerDay())
                + Optional.ofNullable(plan.summary().currency())
                        .map(money -> " " + money)
                        .orElse("") + " a day.";
        return new PlanReport(
                plan,
                standing,
                schedule.runs(),
                schedule.cycleDays(),
                headline,
                figures,
                schedule.openingStock(),
                solution.notes());
    }

    PlanSummary summary() {
        return standing.plan();
    }

    double hoursPerDay() {
        return plan.revision().data().workingTime().hoursPerDay();
    }

    /** With the state, so that a draft's file is never taken for the approved one. */
    String fileTitle() {
        return summary().lineName() + " " + summary().title() + " "
                + summary().state().id();
    }
}
