package io.lotwheel.planning.solves;

import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.planning.internal.PromiseSolve;
import io.lotwheel.rules.RuleBook;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solve's search found.
 *
 * @param plan null for a comparison
 */
record SolveResult(
        @Nullable Planned plan, List<Side> offers, @Nullable PlanPromise promise) {

    SolveResult(@Nullable Planned plan, List<Side> offers) {
        this(plan, offers, null);
    }

    static SolveResult of(PromiseSolve.Result result) {
        return new SolveResult(result.plan(), List.of(), result.promise());
    }

    /** One strategy's result beside the plan, or why it has none. */
    record Side(
            Offer.Kind kind,
            StrategyName strategy,
            @Nullable Planned planned,
            @Nullable String problem) {
        static Side of(Offer.Kind kind, Planned planned) {
            return new Side(kind, planned.strategy(), planned, null);
        }
    }

    static SolveResult plan(Line line, PlanRequest request, RuleBook rules, Budget budget) {
        Planner.WithOffers found = new Planner(rules).planWithOffers(line, request, budget);
        List<Side> offers = new ArrayList<>();
        if (found.challenger() != null) {
            offers.add(Side.of(Offer.Kind.CHALLENGER, found.challenger()));
        }
        if (found.cheapest() != null) {
            offers.add(Side.of(Offer.Kind.CHEAPEST, found.cheapest()));
        }
        return new SolveResult(found.plan(), offers);
    }

    /** Each strategy gets an equal share of what is left, so the time that quick ones save goes to the later ones. */
    static SolveResult comparison(Line line, SolveOptions options, Budget budget) {
        StrategyName[] strategies = StrategyName.values();
        List<Side> offers = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < strategies.length; i++) {
            budget.report("Trying " + strategies[i].id() + " (" + (i + 1) + " of " + strategies.length + ")", best);
            try {
                Planned planned = Planner.named(
                        line,
                        strategies[i],
                        options,
                        budget.withListener(progress -> {}).share(1.0 / (strategies.length - i)));
                best = Math.min(best, planned.solution().costPerDay());
                offers.add(Side.of(Offer.Kind.COMPARED, planned));
            } catch (PlanningException e) {
                offers.add(new Side(Offer.Kind.COMPARED, strategies[i], null, e.getMessage()));
            }
        }
        return new SolveResult(null, offers);
    }
}
