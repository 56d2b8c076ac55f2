package io.lotwheel.planning;

import io.lotwheel.engine.Feature;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.rules.Decision;
import io.lotwheel.rules.LineFacts;
import io.lotwheel.rules.PlanFacts;
import io.lotwheel.rules.PlausibilityFacts;
import io.lotwheel.rules.Purpose;
import io.lotwheel.rules.RuleBook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lets the rules choose a strategy and runs it. Plain Java, so the command line and the service plan alike. */
public final class Planner {
    /** Counted in steps, so that the rules see the same facts on every machine. */
    private static final long ROTATION_STEPS = 200_000;

    private static final double PLAN_SHARE = 0.6;
    private static final double CHALLENGER_SHARE = 0.5;
    private static final double CHEAPEST_SHARE = 0.35;

    private final RuleBook rules;

    /** A plan and what else was solved beside it. Either of the others may turn out no cheaper. */
    public record WithOffers(
            Planned plan,
            @Nullable Planned challenger,
            @Nullable Planned cheapest) {}

    public Planner(RuleBook rules) {
        this.rules = rules;
    }

    /** Runs a named strategy without consulting the rules. */
    public static Planned named(Line line, StrategyName strategy, SolveOptions options, Budget budget) {
        return new Planned(
                strategy, List.of(byHand(strategy)), Solver.solve(line, strategy, options, budget), null, null);
    }

    public Planned plan(Line line, PlanRequest request, Budget budget) {
        LineFacts facts = facts(line, request);
        StrategyName named = request.strategy();
        if (named == null) {
            return byRules(line, facts, request.options(), budget);
        }
        List<String> reasons = new ArrayList<>(List.of(byHand(named)));
        Optional<StrategyName> overridden = rules.strategy(facts).outcome().filter(chosen -> chosen != named);
        overridden.ifPresent(chosen -> reasons.add("The rules would have chosen " + chosen.id() + "."));
        return challenged(
                line,
                facts,
                named,
                reasons,
                Solver.solve(line, named, request.options(), budget),
                overridden.orElse(null));
    }

    /** Plans, then solves the challenger and, for a regular plan, the cheapest wheel, all within the one budget. */
    public WithOffers planWithOffers(Line line, PlanRequest request, Budget budget) {
        boolean byRules = request.strategy() == null;
        boolean regular = byRules && request.purpose() == Purpose.REGULAR;
        Planned plan = plan(line, request, regular ? budget.share(PLAN_SHARE) : budget);
        Budget quiet = budget.withListener(progress -> {});
        Planned challenger = null;
        if (plan.challenger() != null) {
            budget.report(
                    "Trying the challenger, " + plan.challenger().id(),
                    plan.solution().costPerDay());
            challenger = challenge(line, plan, plan.challenger(), request.options(), quiet.share(CHALLENGER_SHARE));
        }
        Planned cheapest = null;
        if (regular && (challenger == null || challenger.strategy() != StrategyName.TIME_VARYING)) {
            budget.report(
                    "Looking for what unequal lots would save", plan.solution().costPerDay());
            cheapest = cheapest(line, request.options(), quiet.share(CHEAPEST_SHARE));
        }
        return new WithOffers(plan, challenger, cheapest);
    }

    private static @Nullable Planned challenge(
            Line line, Planned plan, StrategyName challenger, SolveOptions options, Budget budget) {
        try {
            String reason = "The rules named " + challenger.id() + " as the challenger of a "
                    + plan.strategy().id() + " plan.";
            return new Planned(
                    challenger, List.of(reason), Solver.solve(line, challenger, options, budget), null, null);
        } catch (PlanningException noPlanWithinLimits) {
            return null;
        }
    }

    private @Nullable Planned cheapest(Line line, SolveOptions options, Budget budget) {
        try {
            return plan(line, new PlanRequest(null, Purpose.CHEAPEST, options), budget);
        } catch (PlanningException noPlanWithinLimits) {
            return null;
        }
    }

    /** A strategy that finds no plan within the limits is struck from the facts, and the rules choose again. */
    private Planned byRules(Line line, LineFacts initial, SolveOptions options, Budget budget) {
        List<String> reasons = new ArrayList<>(unhonoured(line, options));
        var failure = new PlanningException(
                "No rule chooses a strategy for this line and purpose. Name a strategy yourself.");
        LineFacts facts = initial;
        while (true) {
            Decision<Optional<StrategyName>> choice = rules.strategy(facts);
            StrategyName strategy = choice.outcome().filter(facts::allows).orElse(null);
            if (strategy == null) {
                throw failure;
            }
            try {
                boolean mayFail =
                        Feature.of(line, options).contains(Feature.LOT_LIMITS) && strategy != StrategyName.TIME_VARYING;
                Solution solution = Solver.solve(line, strategy, options, mayFail ? budget.share(PLAN_SHARE) : budget);
                reasons.addAll(choice.reasons());
                return challenged(line, facts, strategy, reasons, solution, null);
            } catch (PlanningException e) {
                failure = e;
                reasons.add("The strategy " + strategy.id() + " found no plan within the limits.");
                facts = facts.without(strategy);
            }
        }
    }

    private Planned challenged(
            Line line,
            LineFacts facts,
            StrategyName strategy,
            List<String> reasons,
            Solution solution,
            @Nullable StrategyName overridden) {
        Decision<Optional<StrategyName>> challenger = rules.challenger(new PlanFacts(facts, strategy, solution.gap()));
        reasons.addAll(challenger.reasons());
        reasons.addAll(rules.doubts(PlausibilityFacts.of(line, solution)));
        return new Planned(
                strategy, reasons, solution, overridden, challenger.outcome().orElse(null));
    }

    private static List<String> unhonoured(Line line, SolveOptions options) {
        return Feature.of(line, options).stream()
                .filter(feature ->
                        Arrays.stream(StrategyName.values()).anyMatch(strategy -> !strategy.honours(feature)))
                .map(feature -> "Strategies that cannot honour " + feature.label() + " are left out.")
                .toList();
    }

    /** What the rules are told. Refuses a line that cannot be planned. */
    public static LineFacts facts(Line line, PlanRequest request) {
        LineCheck.requirePlannable(line);
        Line made = line.withDemandOnly();
        Set<StrategyName> usable = EnumSet.noneOf(StrategyName.class);
        usable.addAll(StrategyName.honouring(Feature.of(line, request.options())));
        double rotationGap = Double.POSITIVE_INFINITY;
        try {
            rotationGap = Solver.solve(line, StrategyName.ROTATION, request.options(), Budget.ofSteps(ROTATION_STEPS))
                    .gap();
        } catch (PlanningException noRotationFits) {
            usable.remove(StrategyName.ROTATION);
        }
        return new LineFacts(
                request.purpose(),
                made.size(),
                line.load(),
                rotationGap,
                setupsFree(made),
                usable,
                intervalSpread(made));
    }

    private static double intervalSpread(Line made) {
        DoubleSummaryStatistics days = IntStream.range(0, made.size())
                .mapToDouble(LowerBound.of(made)::idealIntervalDays)
                .summaryStatistics();
        return days.getMax() / days.getMin();
    }

    private static boolean setupsFree(Line line) {
        return line.setupCeiling().cost() == 0;
    }

    private static String byHand(StrategyName strategy) {
        return "The strategy " + strategy.id() + " was chosen by the user.";
    }
}
