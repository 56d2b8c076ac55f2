package io.lotwheel.engine.lists.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sequences from which the search may start: the last list carried on, or the wheel entered at one of its runs. */
final class Starts {
    private final ListProblem problem;
    private final WheelSlots wheel;

    Starts(ListProblem problem) {
        this.problem = problem;
        wheel = problem.wheel;
    }

    /** What is left of the last list, if the machine stands where that list would have it. */
    Optional<Sequence> carriedOn(ListRequest.@Nullable Previous previous) {
        ListState state = previous == null ? null : previous.state();
        if (previous == null || state == null || !fits(state)) {
            return Optional.empty();
        }
        List<ListState.Step> steps = state.steps();
        double now = previous.elapsedDays() + (problem.stillSetUp ? 0 : problem.freeAt);
        String current = wheel.line.product(problem.current).code();
        int first = -1;
        int begun = -1;
        for (int k = 0; k < steps.size(); k++) {
            if (steps.get(k).setupStart() >= 0 && steps.get(k).setupStart() < now) {
                begun = k;
                first = steps.get(k).product().equals(current) ? k : first;
            }
        }
        if (begun >= 0 && first < 0) {
            return Optional.empty();
        }
        var sequence = new Sequence();
        for (ListState.Step step :
                steps.subList(first < 0 || problem.stillSetUp ? Math.max(0, first) : first + 1, steps.size())) {
            sequence.add(wheel.line.indexOf(step.product()), step.idle());
            sequence.late[sequence.size - 1] = step.late();
            sequence.dropped[sequence.size - 1] = step.dropped() && !problem.free;
        }
        sequence.rejoinSlot = state.rejoinSlot();
        sequence.rejoinDay = state.rejoinDay() - previous.elapsedDays();
        sequence.rejoinLate = state.rejoinLate();
        sequence.extend(wheel, problem.horizon);
        return Optional.of(bridged(sequence));
    }

    private boolean fits(ListState state) {
        return state.cycleDays() == wheel.cycleDays
                && state.rejoinSlot() >= 0
                && state.rejoinSlot() < wheel.count
                && state.steps().stream().allMatch(step -> wheel.line.has(step.product()));
    }

    /** The slots at which to try entering: all of a short wheel, else those of the current product and an even sample. */
    int[] entries() {
        int stride = Math.max(1, (wheel.count + Tuning.MOST_ENTRIES - 1) / Tuning.MOST_ENTRIES);
        return IntStream.range(0, wheel.count)
                .filter(slot -> slot % stride == 0
                        || wheel.product[slot] == problem.current
                        || wheel.product[(slot + wheel.count - 1) % wheel.count] == problem.current)
                .toArray();
    }

    /**
     * The wheel from a slot on, at its own pace.
     *
     * @param byMostUrgent whether it is timed by the product that is due soonest for its place, or by the whole stock
     */
    Sequence entered(int slot, boolean byMostUrgent) {
        double[] waits = wheel.waitsFrom(slot);
        double soonest = Double.POSITIVE_INFINITY;
        double work = 0;
        for (int i = 0; i < waits.length; i++) {
            ProductNeed need = problem.needs[i];
            if (wheel.interval[i] > 0 && Double.isFinite(need.due)) {
                soonest = Math.min(soonest, need.due - waits[i]);
                work += need.demand.rate()
                        / need.rate
                        * (Math.min(need.due, waits[i] + 2 * problem.horizon) - waits[i]);
            }
        }
        double day = byMostUrgent || problem.load == 0 ? soonest : work / problem.load;
        boolean underWay = wheel.product[slot] == problem.current && problem.stillSetUp;
        var sequence = new Sequence();
        sequence.rejoinSlot = slot;
        sequence.rejoinDay =
                Math.min(problem.horizon, Math.max(day, problem.freeAt - (underWay ? wheel.daysToNext(slot) : 0)));
        sequence.extend(wheel, problem.horizon);
        return bridged(sequence);
    }

    /**
     * A sequence with an extra turn for each product that it lets run out, put in by when it is due. Where the order is
     * kept, only products with no place in the wheel get one.
     */
    Sequence withUrgentFirst(Sequence original) {
        Sequence sequence = original.copy();
        var timed = new TimedSequence(problem);
        boolean[] added = new boolean[problem.needs.length];
        while (true) {
            timed.time(sequence);
            double[] firstStart = new double[added.length];
            Arrays.setAll(firstStart, i -> sequence.rejoinDay + sequence.waits[i]);
            for (int run = timed.runs - 1; run >= 0; run--) {
                firstStart[sequence.product[timed.step[run]]] = timed.start[run];
            }
            int urgent = -1;
            for (int i = 0; i < added.length; i++) {
                double due = problem.needs[i].due;
                boolean late = !added[i] && (problem.free || wheel.interval[i] == 0) && firstStart[i] > due + 1e-6;
                urgent = late && (urgent < 0 || due < problem.needs[urgent].due) ? i : urgent;
            }
            if (urgent < 0 || (long) sequence.size * added.length > Tuning.MOST_WORK) {
                return bridged(sequence);
            }
            added[urgent] = true;
            sequence.insert(placeOf(urgent, sequence, timed), urgent);
        }
    }

    /** Before the first run that ends too late for the product and is not itself more urgent. */
    private int placeOf(int product, Sequence sequence, TimedSequence timed) {
        double due = problem.needs[product].due;
        boolean[] seen = new boolean[problem.needs.length];
        for (int run = 0; run < timed.runs; run++) {
            int other = sequence.product[timed.step[run]];
            double end = timed.start[run] + timed.quantity[run] / problem.needs[other].rate;
            boolean moreUrgent = !seen[other] && problem.needs[other].due <= due;
            if (!moreUrgent && end + wheel.setup(other, product).days() > due) {
                return timed.step[run];
            }
            seen[other] = true;
        }
        return sequence.size;
    }

    /** Puts the fewest products between any two that may not follow each other. */
    Sequence bridged(Sequence sequence) {
        if (!problem.irregular) {
            return sequence;
        }
        int last = -1;
        for (int k = 0; k <= sequence.size; k++) {
            if (k == sequence.size || !sequence.dropped[k]) {
                int next = k == sequence.size ? wheel.product[sequence.rejoinSlot] : sequence.product[k];
                if ((last < 0 ? problem.firstSetup(next) : wheel.setup(last, next)).forbidden()) {
                    for (int between : shortestWay(last < 0 ? problem.current : last, next)) {
                        sequence.insert(k++, between);
                    }
                }
                last = next;
            }
        }
        return sequence;
    }

    /** The products between two, by breadth-first search. None if there is no way. */
    private List<Integer> shortestWay(int from, int to) {
        int[] before = new int[problem.needs.length];
        Arrays.fill(before, -1);
        Deque<Integer> queue = new ArrayDeque<>(List.of(from));
        while (!queue.isEmpty()) {
            int at = queue.remove();
            if (!wheel.setup(at, to).forbidden()) {
                List<Integer> way = new ArrayList<>();
                for (; at != from; at = before[at]) {
                    way.add(0, at);
                }
                return way;
            }
            for (int next = 0; next < before.length; next++) {
                if (next != from && before[next] < 0 && !wheel.setup(at, next).forbidden()) {
                    before[next] = at;
                    queue.add(next);
                }
            }
        }
        return List.of();
    }
}
