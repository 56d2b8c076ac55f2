package io.lotwheel.recovery;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.recovery.Verdict;
import io.lotwheel.planning.ScheduleDocument.RunEntry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A recovery plan as the command line prints it, the API returns it and the database keeps it. Other programs rely on
 * these names. Times are working days from the count.
 *
 * @param verdict on-plan, recoverable, stock-out or undecided
 * @param days until the goal is reached; if it is not, the longest delay found
 * @param rejoinAt the time in the cycle from which it resumes
 * @param headline the verdict in a sentence
 * @param goal cycle, target, hold-out or longest-delay
 * @param slackHours the working hours of further breakdown after which the goal could still be reached
 * @param reasons the rules that fired, in words
 * @param openingStock as counted, without what is bought in
 * @param boughtIn the stock that these runs rely on being bought in
 * @param extraCost beyond what the cycle costs in as many days
 * @param cycle the one that is rejoined, unless it is a stored plan's
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RecoveryDocument(
        String verdict,
        boolean optimal,
        double days,
        @Nullable Double rejoinAt,
        String headline,
        String goal,
        boolean urgent,
        @Nullable Double slackHours,
        List<String> reasons,
        List<String> notes,
        String setUpFor,
        double downDays,
        Map<String, Double> openingStock,
        List<Purchase> boughtIn,
        double setupCost,
        double holdingCost,
        @Nullable Double extraCost,
        List<RunEntry> runs,
        @Nullable StockOut stockOut,
        @Nullable Remedies remedies,
        @Nullable Cycle cycle) {

    /** Stock to buy in. It must be there by the day on which the counted stock runs out. */
    public record Purchase(String product, double quantity, double byDay) {}

    /**
     * What runs out at the end of these runs.
     *
     * @param latestDay no runs put it off beyond this day, if that is proven
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record StockOut(
            List<String> products, double day, @Nullable Double latestDay) {}

    /**
     * Either of these is enough to reach the goal.
     *
     * @param extraCapacity further machine hours, as a share of today's
     * @param withBoughtIn the plan to follow with the bought-in stock
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Remedies(
            List<Purchase> buyIn,
            @Nullable Double extraCapacity,
            @Nullable RecoveryDocument withBoughtIn) {}

    /** A cycle in the form of a schedule's JSON. */
    public record Cycle(double cycleDays, Map<String, Double> openingStock, List<RunEntry> runs) {
        static Cycle of(Schedule schedule) {
            return new Cycle(
                    schedule.cycleDays(),
                    schedule.openingStock(),
                    schedule.runs().stream().map(RunEntry::of).toList());
        }

        public Schedule toSchedule() {
            return new Schedule(
                    cycleDays, openingStock, runs.stream().map(RunEntry::toRun).toList());
        }
    }

    public boolean has(Verdict other) {
        return verdict.equals(other.id());
    }

    public boolean reachesGoal() {
        return has(Verdict.ON_PLAN) || has(Verdict.RECOVERABLE);
    }

    public List<Run> toRuns() {
        return runs.stream().map(RunEntry::toRun).toList();
    }

    /** The plan that reaches the goal with bought-in stock, if this one falls short and there is one. */
    public Optional<RecoveryDocument> purchasePlan() {
        return Optional.ofNullable(remedies).map(Remedies::withBoughtIn);
    }
}
