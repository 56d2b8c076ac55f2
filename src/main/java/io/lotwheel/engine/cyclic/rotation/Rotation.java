package io.lotwheel.engine.cyclic.rotation;

import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.EvenPattern.Slot;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.cyclic.period.Restrictions;
import io.lotwheel.engine.cyclic.rotation.RotationCost.Totals;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Every product once per cycle, in the best order and with the best cycle for that order. */
public final class Rotation implements Strategy {

    /**
     * Whether stock or setups are free on the whole line. Every strategy could then come as near to a cost of zero as
     * it liked, so none has a best plan, and a rotation is as good an answer as any.
     */
    public static boolean hasNoBestCycle(Line line, SolveOptions options) {
        RotationCost costs = new RotationCost(line, options);
        boolean setupsCanBeFree = costs.cycles(0).isOpenEnded(0, costs.holding)
                && IntStream.range(0, line.size()).allMatch(product -> costs.setups.shortestDaysInto(product) == 0);
        if (!costs.stockIsFree() && !setupsCanBeFree) {
            return false;
        }
        Totals totals = RotationOrder.find(line, options, Budget.ofSteps(0)).totals();
        return totals.forbidden() == 0 && (costs.stockIsFree() || (totals.cost() == 0 && totals.days() == 0));
    }

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        RotationOrder found = RotationOrder.findBest(line, options, budget);
        Totals totals = found.totals();
        RotationCost costs = found.costs;
        PeriodRange cycles = costs.cycles(totals.days());
        if (totals.forbidden() > 0 || cycles.isEmpty()) {
            throw new PlanningException(refusal(line, options, found));
        }
        EvenPattern pattern = pattern(line, found.order(), cycles.best(totals.cost(), costs.holding));
        Optional<String> note = cycles.openEndedNote(totals.cost(), costs.holding);
        if (note.isEmpty() && !found.proven()) {
            note = Optional.of("This is the best order of changeovers found; it is not proven the best.");
        }
        Proposal proposal = Proposal.of(line, pattern, note.isEmpty());
        return note.map(proposal::withNote).orElse(proposal);
    }

    private static EvenPattern pattern(Line line, int[] order, double cycleDays) {
        List<Slot> slots = new ArrayList<>();
        double clock = 0;
        int before = order[order.length - 1];
        for (int product : order) {
            clock += line.setup(before, product).days();
            slots.add(new Slot(line.product(product).code(), 1, 0, clock));
            clock += line.product(product).load() * cycleDays;
            before = product;
        }
        return new EvenPattern(cycleDays, slots);
    }

    private static String refusal(Line line, SolveOptions options, RotationOrder found) {
        String remedy = " Relax one, or choose a strategy that runs some products more often than others, such as"
                + " power-of-two or time-varying.";
        String none = found.proven() ? "No rotation " : "No rotation was found that ";
        if (found.totals().forbidden() > 0) {
            return none + "avoids the forbidden changeovers and meets every limit." + forbiddenPair(line, found.order())
                    + remedy;
        }
        return none + "meets the limits. The setups of the quickest order found need a cycle of "
                + plain(found.totals().days() / found.costs.freeShare) + " days. "
                + Restrictions.describe(line, options) + remedy;
    }

    private static String forbiddenPair(Line line, int[] order) {
        int at = 0;
        while (!line.setup(order[at], order[(at + 1) % order.length]).forbidden()) {
            at++;
        }
        return " The nearest needs the one from " + line.product(order[at]).code() + " to "
                + line.product(order[(at + 1) % order.length]).code() + ".";
    }
}
