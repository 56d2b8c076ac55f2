package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.internal.Bisection;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The overtime that is enough to reach the goal. More machine hours a day speed up runs and setups, but not the repair. */
final class CapacitySearch {
    private static final int MOST_PERCENT = 200;
    private static final int HALVINGS = 8;
    private static final long PROBE_STEPS = 800;

    private final Question question;
    private final Budget budget;
    private final Grace grace;
    private @Nullable Candidate served;

    CapacitySearch(Question question, @Nullable Candidate nearest, Budget budget) {
        this.question = question;
        this.budget = budget;
        grace = new Grace(budget, 600);
        served = nearest;
    }

    /** The extra hours as a share of today's, in whole percent. */
    OptionalDouble search() {
        return enough(MOST_PERCENT)
                ? OptionalDouble.of(Math.ceil(Bisection.edge(MOST_PERCENT, 0, HALVINGS, this::enough)) / 100)
                : OptionalDouble.empty();
    }

    private boolean enough(double percent) {
        if (!grace.allows(question.machine.size)) {
            return false;
        }
        Situation now = question.situation;
        Line line = faster(now.line(), 1 + Math.ceil(percent) / 100);
        boolean sameGoal = !(question.goal instanceof Goal.LongestDelay);
        Question faster = new Question(
                new Situation(line, now.stock(), now.setUpFor(), now.downDays()),
                sameGoal ? question.goal : Goal.standardOrDelay(line));
        Probe probe = new Probe(faster.finishes, PROBE_STEPS, budget);
        if (sameGoal && served != null) {
            probe.remember(served);
        }
        Candidate found = probe.find(faster.allStock);
        if (found != null) {
            served = found;
            Timing timing = new Timing(faster.allStock).of(found.order, faster.finishes.get(found.finish));
            faster.replay.stayInStock(timing.runs(), timing.day());
        }
        return found != null;
    }

    private static Line faster(Line line, double factor) {
        return line.withProducts(line.products().stream()
                        .map(product -> product.withRate(product.ratePerDay() * factor))
                        .toList())
                .withEverySetup(setup -> faster(setup, factor));
    }

    private static Setup faster(Setup setup, double factor) {
        return new Setup(setup.days() / factor, setup.cost());
    }
}
