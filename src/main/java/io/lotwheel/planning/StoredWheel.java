package io.lotwheel.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.replay.ScheduleCost;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.ScheduleDocument.EstimateEntry;
import io.lotwheel.planning.ScheduleDocument.RunEntry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a solution. Fields may be added, but never renamed or given another meaning.
 *
 * @param runs null where the pattern gives exactly the same runs
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StoredWheel(
        double costPerDay,
        double lowerBound,
        boolean optimal,
        double cycleDays,
        Map<String, Double> openingStock,
        @Nullable StoredPattern pattern,
        @Nullable List<RunEntry> runs,
        List<String> notes,
        List<EstimateEntry> estimates,
        List<StoredAlternative> alternatives) {
    private static final double COST_TOLERANCE = 1e-6;

    public record StoredSlot(String product, int multiplier, int offset, double startInPeriod) {}

    public record StoredPattern(double periodDays, List<StoredSlot> slots) {
        static StoredPattern of(EvenPattern pattern) {
            return new StoredPattern(
                    pattern.periodDays(),
                    pattern.slots().stream()
                            .map(slot -> new StoredSlot(
                                    slot.product(), slot.multiplier(), slot.offset(), slot.startInPeriod()))
                            .toList());
        }

        EvenPattern toPattern() {
            return new EvenPattern(
                    periodDays,
                    slots.stream()
                            .map(slot -> new EvenPattern.Slot(
                                    slot.product(), slot.multiplier(), slot.offset(), slot.startInPeriod()))
                            .toList());
        }
    }

    public record StoredAlternative(List<String> sequence, double cycleDays, double costPerDay) {}

    public static StoredWheel of(Line line, Solution solution) {
        Schedule schedule = solution.schedule();
        EvenPattern pattern = solution.pattern();
        boolean patternSuffices = pattern != null && pattern.expand(line).runs().equals(schedule.runs());
        return new StoredWheel(
                solution.costPerDay(),
                solution.lowerBound(),
                solution.optimal(),
                schedule.cycleDays(),
                schedule.openingStock(),
                pattern == null ? null : StoredPattern.of(pattern),
                patternSuffices
                        ? null
                        : schedule.runs().stream().map(RunEntry::of).toList(),
                solution.notes(),
                solution.estimates().stream()
                        .map(estimate -> new EstimateEntry(estimate.method(), estimate.costPerDay()))
                        .toList(),
                solution.alternatives().stream()
                        .map(other -> new StoredAlternative(other.sequence(), other.cycleDays(), other.costPerDay()))
                        .toList());
    }

    /** The solution, if its runs pass the replay on this line at the stored cost. */
    public Solution replay(Line line) {
        EvenPattern even = pattern == null ? null : pattern.toPattern();
        Schedule schedule = new Schedule(
                cycleDays,
                openingStock,
                runs == null
                        ? Objects.requireNonNull(even).expand(line).runs()
                        : runs.stream().map(RunEntry::toRun).toList());
        return new Solution(
                schedule,
                costOf(line, schedule),
                lowerBound,
                optimal,
                notes,
                even,
                estimates.stream()
                        .map(entry -> new Proposal.Estimate(entry.method(), entry.costPerDay()))
                        .toList(),
                alternatives.stream()
                        .map(other -> new Solution.Alternative(other.sequence(), other.cycleDays(), other.costPerDay()))
                        .toList());
    }

    private ScheduleCost costOf(Line line, Schedule schedule) {
        String refused = "The schedule does not pass the replay on its line's data, so it cannot be used. ";
        try {
            ScheduleCost cost = Replay.of(line, schedule);
            if (Math.abs(cost.costPerDay() - costPerDay) > COST_TOLERANCE * costPerDay) {
                throw Refusal.conflict(refused + "It costs " + Figures.plain(cost.costPerDay()) + " a day, but states "
                        + Figures.plain(costPerDay) + ".");
            }
            return cost;
        } catch (InvalidScheduleException e) {
            throw Refusal.conflict(refused + e.getMessage());
        }
    }
}
