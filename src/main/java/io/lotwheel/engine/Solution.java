package io.lotwheel.engine;

import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.Proposal.Estimate;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.ScheduleCost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that has passed the replay, with the cost that the replay measured.
 *
 * @param lowerBound no schedule of any kind costs less a day
 * @param optimal whether it is proven the best within its strategy's own class
 * @param pattern the short form, if the schedule has equal lots at even intervals
 * @param alternatives replayed wheels by rising number of runs, for the chart of cost against runs per cycle
 */
public record Solution(
        Schedule schedule,
        ScheduleCost cost,
        double lowerBound,
        boolean optimal,
        List<String> notes,
        @Nullable EvenPattern pattern,
        List<Estimate> estimates,
        List<Alternative> alternatives) {

    /** Another wheel, as its order of runs: timing that order again gives the schedule. */
    public record Alternative(List<String> sequence, double cycleDays, double costPerDay) {
        static Alternative of(Schedule schedule, ScheduleCost cost) {
            return new Alternative(
                    schedule.runs().stream().map(Run::product).toList(), schedule.cycleDays(), cost.costPerDay());
        }
    }

    public Solution {
        notes = List.copyOf(notes);
        estimates = List.copyOf(estimates);
        alternatives = List.copyOf(alternatives);
    }

    public double costPerDay() {
        return cost.costPerDay();
    }

    /** How far the cost is above the bound, as a share of the bound. Zero where the bound is zero. */
    public double gap() {
        return lowerBound > 0 ? Math.max(0, costPerDay() / lowerBound - 1) : 0;
    }
}
