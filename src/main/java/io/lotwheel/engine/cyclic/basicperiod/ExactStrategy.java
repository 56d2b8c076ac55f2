package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.basicperiod.ExactSearch.Outcome;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.List;

/** Hanson's three classes of equal-lot wheels. Each holds the one before, and starts from its best wheel. */
public enum ExactStrategy implements Strategy {
    POWER_OF_TWO,
    POWER_OF_PRIMES,
    BASIC_PERIOD;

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
            search.improve(List.of(Ladder.POWERS_OF_TWO), budget.share(0.4));
        }
        if (this == BASIC_PERIOD) {
            search.improve(List.of(Ladder.POWERS_OF_PRIMES), budget.share(0.4));
        }
        Outcome outcome = switch (this) {
            case POWER_OF_TWO -> search.optimise(Ladder.POWERS_OF_TWO, budget);
            case POWER_OF_PRIMES -> search.optimise(Ladder.POWERS_OF_PRIMES, budget);
            case BASIC_PERIOD -> search.optimiseOverAnyMultipliers(COMPOSITE_LADDERS, budget);
        };
        return search.proposal(outcome);
    }
}
