package io.lotwheel.engine.assignment;

import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/** Improves an assignment by moving one product, or by swapping two, until neither helps. */
final class Descent {
    private static final int MOST_SWAPS = 20_000;

    private final Choices choices;
    private final Budget budget;

    private record Shift(int product, int option) {}

    private record Candidate(List<Shift> shifts, Score bound) {}

    Descent(Choices choices, Budget budget) {
        this.choices = choices;
        this.budget = budget;
    }

    /** Judges by the lower bound alone, which is quick. Returns every assignment on the way, the start first. */
    List<int[]> byBound(int[] start) {
        return descend(start, (next, current) -> bound(next).beats(bound(current)));
    }

    /** Judges by real wheels. */
    int[] byWheels(int[] start) {
        List<int[]> path = descend(start, (next, current) -> choices.wheelsBeat(next, choices.wheels(current)));
        return path.get(path.size() - 1);
    }

    private List<int[]> descend(int[] start, BiPredicate<int[], int[]> better) {
        List<int[]> path = new ArrayList<>(List.of(start));
        boolean improved = true;
        while (improved && !budget.exhausted()) {
            int[] current = path.get(path.size() - 1);
            List<Shift> shifts = shifts(current);
            improved = sweep(path, shifts.stream().map(List::of).toList(), better)
                    || sweep(path, swaps(current, shifts), better);
        }
        return path;
    }

    /** Tries the changes, the most promising first, and keeps each that helps. */
    private boolean sweep(List<int[]> path, List<List<Shift>> changes, BiPredicate<int[], int[]> better) {
        int steps = path.size();
        List<Candidate> candidates = changes.stream()
                .takeWhile(change -> budget.spend(1))
                .map(change -> new Candidate(change, bound(changed(path.get(steps - 1), change))))
                .sorted(Comparator.comparing(Candidate::bound))
                .toList();
        for (int i = 0; i < candidates.size() && budget.spend(1); i++) {
            int[] current = path.get(path.size() - 1);
            int[] next = changed(current, candidates.get(i).shifts());
            if (better.test(next, current)) {
                path.add(next);
            }
        }
        return path.size() > steps;
    }

    private List<Shift> shifts(int[] picks) {
        List<Shift> shifts = new ArrayList<>();
        for (int product = 0; product < picks.length; product++) {
            for (int option = 0; option < choices.optionCount(product); option++) {
                if (option != picks[product]) {
                    shifts.add(new Shift(product, option));
                }
            }
        }
        return shifts;
    }

    /** Pairs in which one product makes room for the other. */
    private List<List<Shift>> swaps(int[] picks, List<Shift> shifts) {
        List<List<Shift>> swaps = new ArrayList<>();
        for (int i = 0; i < shifts.size() && swaps.size() < MOST_SWAPS; i++) {
            Shift first = shifts.get(i);
            for (Shift second : shifts.subList(0, i)) {
                if (first.product() != second.product()
                        && (displaces(first, second, picks) || displaces(second, first, picks))) {
                    swaps.add(List.of(first, second));
                }
            }
        }
        return swaps;
    }

    private boolean displaces(Shift arriving, Shift leaving, int[] picks) {
        return choices.makers(arriving.product(), arriving.option()).stream()
                .anyMatch(choices.makers(leaving.product(), picks[leaving.product()])::contains);
    }

    private Score bound(int[] picks) {
        return choices.bound(picks, picks.length);
    }

    private static int[] changed(int[] picks, List<Shift> shifts) {
        int[] next = picks.clone();
        shifts.forEach(shift -> next[shift.product()] = shift.option());
        return next;
    }
}
