package io.lotwheel.engine.cyclic.starts;

import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.basicperiod.ExactStrategy;
import io.lotwheel.engine.cyclic.frequency.FrequencyRounding;
import io.lotwheel.engine.cyclic.frequency.Ideals;
import io.lotwheel.engine.cyclic.rounding.PowerOfTwoRounding;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.cyclic.twogroup.TwoGroup;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the cheaper methods, so that a search can start from their plans. */
public final class Starts {
    private static final double SHARE_FOR_ROUNDING = 0.6;
    private static final double SHARE_FOR_EQUAL_LOTS = 0.25;

    /** With changeovers and no limits on lots, the searches that follow soon overtake both starts. */
    private static final double SHARE_FOR_ROUNDING_WITH_CHANGEOVERS = 0.04;

    private static final int USUAL_PRODUCTS = 80;
    private static final double SHARE_WITH_CHANGEOVERS = 0.02;

    /** Power-of-primes can give cycles of thousands of periods, which nobody would follow. */
    private static final int USABLE_RUNS = 2000;

    private Starts() {}

    /**
     * A shortlist whose choice will never cost more than any of those plans. It leaves part of the budget.
     *
     * @param others more equal-lot strategies to start from, on a line without changeovers
     */
    public static Shortlist of(Ideals ideals, List<Strategy> others, Budget budget) {
        boolean easy = ideals.table().hasChangeovers()
                && !ideals.table().limitsLots()
                && ideals.table().setups().tabulated();
        Shortlist shortlist = FrequencyRounding.shortlist(
                ideals, budget.share(easy ? shareForAnEasyStart(ideals.table().size()) : SHARE_FOR_ROUNDING));
        shortlist.neverFallBehindChoice();
        List<Strategy> strategies = equalLotStrategies(ideals.table(), others);
        Budget quiet = budget.share(easy ? SHARE_WITH_CHANGEOVERS : SHARE_FOR_EQUAL_LOTS)
                .withListener(progress -> {});
        for (int i = 0; i < strategies.size() && !budget.exhausted(); i++) {
            Budget share = quiet.share(1.0 / (strategies.size() - i));
            plan(strategies.get(i), ideals.table(), share)
                    .filter(schedule -> schedule.runs().size() <= Math.max(USABLE_RUNS, ideals.mostRuns()))
                    .ifPresent(shortlist::neverFallBehind);
            shortlist.report("Trying equal lots", budget);
        }
        return shortlist;
    }

    /** On a large line the rotation's order takes longer to find, and decides more of the cost. */
    private static double shareForAnEasyStart(int products) {
        return Math.min(
                SHARE_FOR_ROUNDING / 2, SHARE_FOR_ROUNDING_WITH_CHANGEOVERS * Math.max(1, products / USUAL_PRODUCTS));
    }

    /** The quickest come first, so that the others get what they leave. */
    private static List<Strategy> equalLotStrategies(LineTable table, List<Strategy> others) {
        if (table.hasChangeovers()) {
            return List.of(ExactStrategy.POWER_OF_TWO);
        }
        return Stream.concat(
                        Stream.of(
                                new TwoGroup(),
                                new PowerOfTwoRounding(),
                                ExactStrategy.POWER_OF_TWO,
                                ExactStrategy.POWER_OF_PRIMES),
                        others.stream())
                .toList();
    }

    private static Optional<Schedule> plan(Strategy strategy, LineTable table, Budget budget) {
        try {
            return Optional.of(
                    strategy.propose(table.line(), table.options(), budget).schedule());
        } catch (PlanningException equalLotsDoNotFit) {
            return Optional.empty();
        }
    }
}
