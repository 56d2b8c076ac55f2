package io.lotwheel.engine.cyclic;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A strategy's answer, before the replay has judged it.
 *
 * @param optimal whether it is proven the best within the strategy's own class
 * @param notes what a planner should know about the search, in whole sentences
 * @param pattern the short form, if the schedule has equal lots at even intervals
 * @param estimates costs that a method's formula gives for plans that need not fit the machine
 * @param alternatives the cheapest wheel found for each number of runs, where more runs saved money
 */
public record Proposal(
        Schedule schedule,
        boolean optimal,
        List<String> notes,
        @Nullable EvenPattern pattern,
        List<Estimate> estimates,
        List<Schedule> alternatives) {

    public record Estimate(String method, double costPerDay) {}

    public Proposal {
        notes = List.copyOf(notes);
        estimates = List.copyOf(estimates);
        alternatives = List.copyOf(alternatives);
    }

    public static Proposal of(Schedule schedule, boolean optimal) {
        return new Proposal(schedule, optimal, List.of(), null, List.of(), List.of());
    }

    public static Proposal of(Line line, EvenPattern pattern, boolean optimal) {
        return new Proposal(pattern.expand(line), optimal, List.of(), pattern, List.of(), List.of());
    }

    public Proposal withNote(String note) {
        return new Proposal(
                schedule,
                optimal,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                pattern,
                estimates,
                alternatives);
    }

    public Proposal withEstimates(List<Estimate> others) {
        return new Proposal(schedule, optimal, notes, pattern, others, alternatives);
    }

    public Proposal withAlternatives(List<Schedule> others) {
        return new Proposal(schedule, optimal, notes, pattern, estimates, others);
    }
}
