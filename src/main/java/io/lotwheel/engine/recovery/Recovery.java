package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.RecoveryPlan.Remedies;
import io.lotwheel.engine.search.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Searches all orders of runs for the soonest way to a goal, and failing that for the longest delay and its remedies. */
public final class Recovery {
    private static final int QUICK_ROUNDS = 12;
    private static final int PATIENT_ROUNDS = 80;
    private static final long CHEAP_PROOF_STEPS = 200_000;

    private final Question question;
    private final Finishes finishes;
    private final Answers answers;
    private final SearchMethod method;
    private final Budget budget;

    private Recovery(Question question, SearchMethod method, Budget budget) {
        this.question = question;
        this.method = method;
        this.budget = budget;
        finishes = question.finishes;
        answers = new Answers(question);
    }

    /** Gives a plan that has passed the replay even when the budget is empty. It uses one thread. */
    public static RecoveryPlan plan(Situation situation, Goal goal, SearchMethod method, Budget budget) {
        return new Recovery(new Question(situation, goal), method, budget).plan();
    }

    /** The time from which the goal's cycle can run as soon as the machine is up, with no recovery run. It is quick. */
    public static OptionalDouble entry(Situation situation, Goal.Cycle goal) {
        return new Question(situation, goal).entry();
    }

    private RecoveryPlan plan() {
        OptionalDouble entry = question.entry();
        if (entry.isPresent()) {
            return answers.entered(entry.getAsDouble());
        }
        if (finishes.size() == 0) {
            return fallShort(null, new DelaySearch(question.allStock).search(method, budget.share(0.8)));
        }
        List<Problem> problems = question.byUseOfSafetyStock();
        for (Problem careful : problems.subList(0, problems.size() - 1)) {
            BeamSearch beam = beam(careful);
            if (find(careful, beam, QUICK_ROUNDS, budget.share(0.15))) {
                return shortest(careful, beam);
            }
        }
        return withAllStock();
    }

    private RecoveryPlan withAllStock() {
        Problem problem = question.allStock;
        BeamSearch beam = beam(problem);
        if (find(problem, beam, QUICK_ROUNDS, budget.share(0.25))) {
            return shortest(problem, beam);
        }
        DelaySearch delay = new DelaySearch(problem).search(method, budget.share(0.6));
        if (!beyondReach(delay)) {
            startFrom(delay, beam);
            if (find(problem, beam, PATIENT_ROUNDS, budget.share(0.6))) {
                return shortest(problem, beam);
            }
        }
        beam.find(QUICK_ROUNDS / 3, budget.share(0.3));
        return beam.best() != null ? shortest(problem, beam) : fallShort(beam.nearest(), delay);
    }

    /** An order that holds out for long may lead on into the cycle, and one that outlasts the day only needs cutting short. */
    private void startFrom(DelaySearch delay, BeamSearch beam) {
        int[] order = delay.order();
        int leadIn = Math.min(finishes.cycleRuns(), Seeds.mostRuns(question.allStock) / 2);
        for (int finish : finishes.numbers()) {
            beam.from(Orders.insert(order, order.length, finishes.cycleBefore(finish, leadIn)), finish);
        }
        if (question.goal instanceof Goal.HoldOut holdOut && delay.day() >= holdOut.day()) {
            for (int length = order.length - 1; length > 0 && beam.best() == null; length--) {
                beam.from(Arrays.copyOf(order, length), 0);
            }
        }
    }

    private BeamSearch beam(Problem problem) {
        return new BeamSearch(problem, finishes, budget.seed()).from(new int[0], 0);
    }

    private boolean find(Problem problem, BeamSearch beam, int rounds, Budget share) {
        if (beam.best() == null && DrainBound.rulesOut(problem, finishes)) {
            return false;
        }
        budget.report("Looking for a way back", 0);
        if (beam.find(rounds, share.share(0.7)) == null && method == SearchMethod.EXACT) {
            Budget exact = rounds == QUICK_ROUNDS ? share.atMost(CHEAP_PROOF_STEPS) : share;
            Candidate found = ExactSearch.run(problem, finishes, null, exact).best();
            if (found != null) {
                beam.from(found.order, found.finish);
            }
        }
        return beam.best() != null;
    }

    private RecoveryPlan shortest(Problem problem, BeamSearch beam) {
        if (finishes.get(0).dated()) {
            beam.shorten(problem.downDays, QUICK_ROUNDS, budget);
            return answers.reached(problem, best(beam.best()), true);
        }
        double bound = PrefixBound.soonest(problem, finishes);
        beam.shorten(bound, QUICK_ROUNDS, budget.share(0.5));
        ExactSearch.Outcome outcome = ExactSearch.run(
                problem, finishes, beam.best(), budget.share(0.3).atMost(CHEAP_PROOF_STEPS));
        if (!outcome.proven()) {
            Candidate soFar = best(outcome.best());
            beam.from(soFar.order, soFar.finish);
            beam.shorten(bound, PATIENT_ROUNDS, budget.share(method == SearchMethod.EXACT ? 0.3 : 0.85));
            budget.report("Ruling out faster ways", best(beam.best()).workEnds);
            Budget proof = method == SearchMethod.EXACT ? budget : budget.atMost(10 * CHEAP_PROOF_STEPS);
            outcome = ExactSearch.run(problem, finishes, beam.best(), proof);
        }
        return answers.reached(problem, best(outcome.best()), outcome.proven());
    }

    private static Candidate best(@Nullable Candidate found) {
        return Objects.requireNonNull(found);
    }

    /** A target may be reached before a stock-out that must come later; a cycle or a later day may not. */
    private boolean beyondReach(DelaySearch delay) {
        return stockOutProven(delay)
                && (!(question.goal instanceof Goal.Target)
                        || PrefixBound.soonest(question.allStock, finishes) > delay.latest());
    }

    private boolean stockOutProven(DelaySearch delay) {
        return question.goal instanceof Goal.HoldOut holdOut
                ? delay.latest() < holdOut.day() || DrainBound.rulesOut(question.allStock, finishes)
                : Double.isFinite(delay.latest());
    }

    private RecoveryPlan fallShort(@Nullable Candidate nearest, DelaySearch delay) {
        budget.report("Looking for remedies", delay.day());
        OptionalDouble capacity = new CapacitySearch(question, nearest, budget.share(0.4)).search();
        Optional<PurchaseSearch.Found> bought =
                finishes.size() == 0 ? Optional.empty() : new PurchaseSearch(question, budget).search(nearest);
        Remedies remedies = new Remedies(
                bought.map(PurchaseSearch.Found::purchases).orElse(List.of()),
                bought.map(PurchaseSearch.Found::plan).orElse(null),
                capacity.isPresent() ? capacity.getAsDouble() : null);
        return answers.delayed(delay, stockOutProven(delay), remedies);
    }
}
