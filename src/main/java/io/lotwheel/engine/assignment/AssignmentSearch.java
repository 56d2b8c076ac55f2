package io.lotwheel.engine.assignment;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.assignment.Assignment.Move;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the assignment of products to lines whose wheels cost least a year. It starts from today's and only ever
 * improves on it: by local search first, and then by branch and bound, which ends in a proof if the budget allows.
 */
public final class AssignmentSearch {
    private static final double BOUND_DESCENT_SHARE = 0.3;
    private static final double RESTART_SHARE = 0.7;
    private static final int RESTARTS_PER_PRODUCT = 10;
    private static final int PRODUCTS_SHAKEN = 4;
    private static final int FEW_PRODUCTS = 10;

    /** No proof is in reach for more shared products than this, and the stack must hold. */
    private static final int DEEPEST = 500;

    private final Choices choices;
    private final Budget budget;
    private int[] best;
    private Score bestScore;

    private AssignmentSearch(Choices choices, Budget budget) {
        this.choices = choices;
        this.budget = budget;
        best = new int[choices.size()];
        bestScore = choices.wheels(best);
    }

    /**
     * Searches until the budget ends. Today's lines are planned whatever the budget.
     *
     * @param planner gives a line's wheel, the same one every time, or throws a {@link PlanningException}
     * @throws PlanningException if no assignment was found in which every line has a wheel
     */
    public static Assignment run(List<PlantLine> plant, Function<Line, Solution> planner, Budget budget) {
        AssignmentSearch search = new AssignmentSearch(new Choices(plant, planner, budget), budget);
        search.searchLocally();
        boolean exhaustive = search.branch(new int[search.best.length], 0, search.leastStillToCome());
        if (!search.bestScore.plannable()) {
            throw new PlanningException(noneFits(plant, search.choices.lines(search.best), planner, exhaustive));
        }
        return search.result(exhaustive);
    }

    /** The bound flatters full lines, so points on the way to its favourite are tried as well. */
    private void searchLocally() {
        List<int[]> path = new Descent(choices, budget.share(BOUND_DESCENT_SHARE)).byBound(best);
        for (int step = path.size() - 1; step > 0 && !budget.exhausted(); step /= 2) {
            offer(path.get(step));
        }
        offer(new Descent(choices, budget).byWheels(best));
        if (choices.size() > FEW_PRODUCTS) {
            restart(budget.share(RESTART_SHARE));
        }
    }

    private void restart(Budget share) {
        var random = new SplittableRandom(share.seed());
        Descent descent = new Descent(choices, share);
        for (int round = 0; round < RESTARTS_PER_PRODUCT * choices.size() && share.spend(1); round++) {
            int[] shaken = best.clone();
            random.ints(PRODUCTS_SHAKEN, 0, shaken.length)
                    .forEach(product -> shaken[product] = random.nextInt(choices.optionCount(product)));
            offer(descent.byWheels(shaken));
        }
    }

    private void offer(int[] picks) {
        if (choices.wheelsBeat(picks, bestScore)) {
            best = picks.clone();
            bestScore = choices.wheels(best);
        }
    }

    /** For each product, the least that it and all later ones add to the bound. */
    private double[] leastStillToCome() {
        double[] least = new double[choices.size() + 1];
        for (int product = choices.size() - 1; product >= 0; product--) {
            least[product] = least[product + 1] + choices.leastAddedBy(product);
        }
        return least;
    }

    /** Whether every way to place the remaining products was dealt with before the budget ended. */
    private boolean branch(int[] picks, int placed, double[] toCome) {
        Score bound = choices.bound(picks, placed).plus(Score.ofCost(toCome[placed]));
        if (!bound.plannable() || !bound.beats(bestScore)) {
            return true;
        }
        if (!budget.spend(1) || placed > DEEPEST) {
            return false;
        }
        if (placed == picks.length) {
            offer(picks);
            return true;
        }
        for (int option : cheapestFirst(picks, placed)) {
            picks[placed] = option;
            if (!branch(picks, placed + 1, toCome)) {
                return false;
            }
        }
        return true;
    }

    private List<Integer> cheapestFirst(int[] picks, int product) {
        List<Score> bounds = new ArrayList<>();
        for (int option = 0; option < choices.optionCount(product); option++) {
            picks[product] = option;
            bounds.add(choices.bound(picks, product + 1));
        }
        return IntStream.range(0, bounds.size())
                .boxed()
                .sorted(Comparator.comparing(bounds::get))
                .toList();
    }

    private Assignment result(boolean exhaustive) {
        List<Move> moves = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        List<Line> after = choices.lines(best);
        for (int product = 0; product < best.length; product++) {
            int target = choices.target(product, best[product]);
            if (target != Choices.STAYS) {
                moves.addAll(choices.product(product).movesTo(target));
                notes.addAll(choices.product(product).doubts(target, after.get(target)));
            }
        }
        notes.addAll(choices.notes());
        return new Assignment(
                moves,
                bestScore.costPerYear(),
                exhaustive,
                exhaustive && choices.allWheelsProven(),
                List.copyOf(notes));
    }

    private static String noneFits(
            List<PlantLine> plant, List<Line> closest, Function<Line, Solution> planner, boolean exhaustive) {
        StringBuilder message = new StringBuilder(
                exhaustive
                        ? "No assignment gives every line a wheel."
                        : "No assignment that gives every line a wheel was found within the time limit.");
        for (int line = 0; line < plant.size(); line++) {
            String problem = " In the closest one, " + plant.get(line).name();
            try {
                if (closest.get(line).load() > 0) {
                    Solution unused = planner.apply(closest.get(line));
                } else if (plant.get(line).mustKeepWork()
                        && plant.get(line).line().load() > 0) {
                    message.append(problem).append(" would be left with nothing to make.");
                }
            } catch (PlanningException e) {
                message.append(problem).append(" cannot be planned. ").append(e.getMessage());
            }
        }
        return message.toString();
    }
}
