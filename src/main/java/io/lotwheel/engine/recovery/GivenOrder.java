package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.RecoveryPlan.Remedies;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Times an order of runs that the planner chose. It says nothing about other orders, so it proves nothing. */
public final class GivenOrder {
    private static final int MOST_RUNS = 2_000;

    private GivenOrder() {}

    /** The soonest that these runs reach the goal; if they cannot, undecided, with the longest that they hold out. */
    public static RecoveryPlan plan(Situation situation, Goal goal, List<String> products) {
        if (products.size() > MOST_RUNS) {
            throw new PlanningException("An order may have at most " + MOST_RUNS + " runs.");
        }
        Question question = new Question(situation, goal);
        int[] order = products.stream().mapToInt(situation.line()::indexOf).toArray();
        for (int run = 0; run < order.length; run++) {
            if (!Double.isFinite(question.allStock.setupDays(order, run))) {
                throw new PlanningException("Run " + (run + 1) + ": the changeover from "
                        + (run == 0 ? situation.setUpFor() : products.get(run - 1)) + " to " + products.get(run)
                        + " is forbidden.");
            }
        }
        Answers answers = new Answers(question);
        for (Problem problem : question.byUseOfSafetyStock()) {
            Candidate soonest = soonest(problem, question.finishes, order);
            if (soonest != null) {
                return answers.reached(problem, soonest, false);
            }
        }
        return answers.delayed(new DelaySearch(question.allStock).follow(order), false, Remedies.NONE);
    }

    private static @Nullable Candidate soonest(Problem problem, Finishes finishes, int[] order) {
        BeamSearch tried = new BeamSearch(problem, finishes, 0);
        for (int finish : finishes.numbers()) {
            tried.from(order, finish);
        }
        return tried.best();
    }
}
