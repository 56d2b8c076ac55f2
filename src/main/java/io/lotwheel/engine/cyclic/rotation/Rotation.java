package io.lotwheel.engine.cyclic.rotation;

import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.EvenPattern.Slot;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every product once per cycle. */
public final class Rotation implements Strategy {

    public static boolean hasNoBestCycle(Line line, SolveOptions options) {
        return false;
    }

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        int size = line.size();
        double setupCost = 0;
        double setupDays = 0;
        double holding = 0;
        for (int i = 0; i < size; i++) {
            setupCost += line.setup((i + size - 1) % size, i).cost();
            setupDays += line.setup((i + size - 1) % size, i).days();
            holding += line.product(i).holdingCoefficient();
        }
        PeriodRange range = PeriodRange.forRotation(line, options).atLeast(setupDays / (1 - line.load()));
        if (range.isEmpty()) {
            throw new PlanningException("No rotation meets the limits.");
        }
        double cycle = range.best(setupCost, holding);
        List<Slot> slots = new ArrayList<>();
        double clock = 0;
        for (int i = 0; i < size; i++) {
            Product product = line.product(i);
            clock += line.setup((i + size - 1) % size, i).days();
            slots.add(new Slot(product.code(), 1, 0, clock));
            clock += product.load() * cycle;
        }
        Optional<String> note = range.openEndedNote(setupCost, holding);
        Proposal proposal = Proposal.of(
                line,
                new EvenPattern(cycle, slots),
                note.isEmpty() && line.changeovers().isEmpty());
        return note.map(proposal::withNote).orElse(proposal);
    }
}
