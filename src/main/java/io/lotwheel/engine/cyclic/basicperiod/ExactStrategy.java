package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.basicperiod.ExactSearch.Outcome;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.List;

/** Hanson's three classes of equal-lot wheels. Each holds the one before, and starts from its best wheel. */
public enum ExactStrategy implements Strategy {
    POWER_OF_TWO,
    POWER_OF_PRIMES,
    BASIC_PERIOD;

    private static final int LONG_CYCLE = 24;

    /** Multipliers beyond the powers of primes that the local search can still space by windows. */
    private static final List<Ladder> COMPOSITE_LADDERS = List.of(
            new Ladder(List.of(List.of(2, 6, 12, 24), List.of(5))),
            new Ladder(List.of(List.of(3, 6, 12, 24), List.of(5))),
            new Ladder(List.of(List.of(2, 4, 12, 24), List.of(5))),
            new Ladder(List.of(List.of(2, 4, 8, 16, 32, 64), List.of(3))));

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        WheelSearch search = new WheelSearch(line, options, budget);
        if (this != POWER_OF_TWO) {
            search.optimise(Ladder.POWERS_OF_TWO, budget.share(0.3));
        }
        double withPowersOfTwo = search.cost();
        if (this == BASIC_PERIOD) {
            search.optimise(Ladder.POWERS_OF_PRIMES, budget.share(0.5));
        }
        Outcome outcome = switch (this) {
            case POWER_OF_TWO -> search.optimise(Ladder.POWERS_OF_TWO, budget);
            case POWER_OF_PRIMES -> search.optimise(Ladder.POWERS_OF_PRIMES, budget);
            case BASIC_PERIOD -> search.optimiseOverAnyMultipliers(COMPOSITE_LADDERS, budget);
        };
        return withNoteOnLength(search.proposal(outcome), withPowersOfTwo - search.cost());
    }

    /** Mixed primes make long cycles, often for a small saving, and the planner should see that trade. */
    private static Proposal withNoteOnLength(Proposal proposal, double saving) {
        EvenPattern pattern = proposal.pattern();
        if (pattern == null || pattern.periods() <= LONG_CYCLE || !Double.isFinite(saving)) {
            return proposal;
        }
        return proposal.withNote("Each product keeps its own rhythm, but the whole wheel repeats only after "
                + pattern.periods() + " periods and "
                + proposal.schedule().runs().size() + " runs. That saves "
                + Figures.fixed(saving) + " a day against power-of-two, which repeats within 8 periods.");
    }
}
