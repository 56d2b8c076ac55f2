package io.lotwheel.exports;

import io.lotwheel.approval.Standing;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryDocument;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What files show of a plan, whether it is a schedule or a recovery plan.
 *
 * @param days the length of the cycle, or of the recovery
 * @param headline the plan in a sentence
 * @param figures by their names in the summary table
 * @param stock each product's stock at day 0
 * @param countedAt day 0 of a recovery plan
 */
record PlanReport(
        Plan plan,
        Standing standing,
        List<Run> runs,
        double days,
        String headline,
        Map<String, Object> figures,
        Map<String, Double> stock,
        List<String> notes,
        @Nullable Instant countedAt) {

    static PlanReport ofSchedule(Plan plan, Standing standing, Solution solution) {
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
        List<String> notes = new ArrayList<>(solution.notes());
        String promised = "";
        if (plan.promise() != null) {
            figures.putAll(PromiseTables.figures(plan.promise()));
            notes.addAll(plan.promise().expected().notes());
            promised = " Under real demand, with run lists made from each count, it promises "
                    + plan.promise().figures().describe() + ".";
        }
        String headline = "A cycle of " + Figures.fixed(schedule.cycleDays())
                + " working days, which then repeats. It costs " + Figures.fixed(solution.costPerDay())
                + Optional.ofNullable(plan.summary().currency())
                        .map(money -> " " + money)
                        .orElse("") + " a day." + promised;
        return new PlanReport(
                plan,
                standing,
                schedule.runs(),
                schedule.cycleDays(),
                headline,
                figures,
                schedule.openingStock(),
                notes,
                null);
    }

    static PlanReport ofRecovery(Plan plan, Standing standing, RecoveryAnswer answer) {
        RecoveryDocument recovery = answer.document();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("headline", recovery.headline());
        figures.put("verdict", recovery.verdict());
        figures.put("optimal", recovery.optimal());
        figures.put("urgent", recovery.urgent());
        figures.put("days", recovery.days());
        Optional.ofNullable(recovery.rejoinAt()).ifPresent(day -> figures.put("rejoin_at_day", day));
        Optional.ofNullable(answer.rejoinsPlanId()).ifPresent(id -> figures.put("rejoins_plan_id", id));
        figures.put("counted_at_utc", answer.count().countedAt());
        figures.put("set_up_for", recovery.setUpFor());
        figures.put("down_days", recovery.downDays());
        figures.put("setup_cost", recovery.setupCost());
        figures.put("holding_cost", recovery.holdingCost());
        Optional.ofNullable(recovery.extraCost()).ifPresent(cost -> figures.put("extra_cost", cost));
        List<String> notes = new ArrayList<>();
        notes.add("At the count the machine is set up for " + recovery.setUpFor()
                + (recovery.downDays() > 0 ? ", and is down until day " + Figures.fixed(recovery.downDays()) : "")
                + ".");
        if (recovery.rejoinAt() != null) {
            notes.add("On day " + Figures.fixed(recovery.days()) + " the cycle resumes, from its day "
                    + Figures.fixed(recovery.rejoinAt()) + ".");
        }
        recovery.boughtIn()
                .forEach(bought -> notes.add("These runs rely on " + Figures.plain(bought.quantity()) + " of "
                        + bought.product() + " being bought in by day " + Figures.fixed(bought.byDay()) + "."));
        notes.addAll(recovery.notes());
        return new PlanReport(
                plan,
                standing,
                recovery.toRuns(),
                recovery.days(),
                recovery.headline(),
                figures,
                recovery.openingStock(),
                notes,
                answer.count().countedAt());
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
