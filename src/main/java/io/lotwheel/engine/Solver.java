package io.lotwheel.engine;

import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.Solution.Alternative;
import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.bound.internal.BoundEffort;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.rotation.Rotation;
import io.lotwheel.engine.cyclic.timing.SequenceTiming;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.replay.ScheduleCost;
import io.lotwheel.engine.search.Budget;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a request, runs a strategy, and lets out only what has passed the replay. */
public final class Solver {
    private static final double CAP_TOLERANCE = 1e-7;

    /** The most that the bound takes of a solve's budget. It mostly converges much sooner. */
    private static final double SHARE_FOR_THE_BOUND = 0.15;

    /** The bound's steps where there is no budget: some tenths of a second at most. */
    private static final long STEPS_FOR_THE_BOUND = 400_000;

    private Solver() {}

    /**
     * Plans the line with one strategy.
     *
     * @throws PlanningException if the line cannot be planned, or not by this strategy
     */
    public static Solution solve(Line line, StrategyName name, SolveOptions options, Budget budget) {
        return solve(line, name, options, budget, BoundEffort.TIGHT);
    }

    /** The same, for Lotwheel's own searches, which may do without the tight bound. */
    public static Solution solve(
            Line line, StrategyName name, SolveOptions options, Budget budget, BoundEffort effort) {
        check(line, name, options);
        double bound = effort.bound(line, budget.share(SHARE_FOR_THE_BOUND));
        Proposal proposal = Completion.plan(
                line,
                options,
                (plain, share) ->
                        propose(plain.withDemandOnly(), name, options, share < 1 ? budget.share(share) : budget));
        requireWithinCaps(name, proposal.schedule(), options);
        Solution solution = judge(line, proposal, bound);
        budget.report("Checked by the replay", solution.costPerDay());
        return solution;
    }

    private static Proposal propose(Line made, StrategyName name, SolveOptions options, Budget budget) {
        LineCheck.requirePlannable(made);
        Strategy strategy = Rotation.hasNoBestCycle(made, options) ? new Rotation() : name.strategy();
        return options.snapped()
                ? SnappedPeriod.propose(strategy, made, options, budget)
                : strategy.propose(made, options, budget);
    }

    /** Refuses at once what {@link #solve} would refuse without a search. The strategy may still be open. */
    public static void check(Line line, @Nullable StrategyName name, SolveOptions options) {
        LineCheck.requirePlannable(line);
        Line plain = WheelLine.of(line, 0, product -> 0);
        if (name != null) {
            requireHonoured(name, Feature.of(line, options));
        }
        LineCheck.requireWithinCaps(plain.withDemandOnly(), options.maxCycleDays(), options.maxRuns());
    }

    /**
     * The cheapest lots and idle time for a scheduler's own order of runs.
     *
     * @throws PlanningException if the line or this order cannot be run
     */
    public static Solution time(Line line, List<String> order) {
        return time(line, order, BoundEffort.TIGHT);
    }

    /** The same, for Lotwheel's own searches, which may do without the tight bound. */
    public static Solution time(Line line, List<String> order, BoundEffort effort) {
        LineCheck.requirePlannable(line);
        return judge(
                line,
                Completion.plan(line, SolveOptions.NONE, (plain, share) -> SequenceTiming.propose(plain, order)),
                effort);
    }

    /**
     * Replays a proposal and its alternatives. It gains any cleanings and stock for batches that it lacks, and products
     * without demand get their safety stock as opening stock.
     */
    public static Solution judge(Line line, Proposal given) {
        return judge(line, given, BoundEffort.TIGHT);
    }

    /** The same, for Lotwheel's own searches, which may do without the tight bound. */
    public static Solution judge(Line line, Proposal given, BoundEffort effort) {
        return judge(line, given, effort.bound(line, Budget.ofSteps(STEPS_FOR_THE_BOUND)));
    }

    private static Solution judge(Line line, Proposal given, double bound) {
        Proposal proposal = Completion.withCleanings(line, given);
        Schedule schedule = Completion.stocked(line, proposal.schedule());
        ScheduleCost cost = Replay.of(line, schedule);
        List<Alternative> alternatives = proposal.alternatives().stream()
                .map(other -> Alternative.of(other, Replay.of(line, Completion.stocked(line, other))))
                .sorted(Comparator.comparingInt(other -> other.sequence().size()))
                .toList();
        return new Solution(
                schedule,
                cost,
                withoutRounding(bound, cost.costPerDay()),
                proposal.optimal(),
                Stream.concat(proposal.notes().stream(), Completion.notes(line, schedule).stream())
                        .distinct()
                        .toList(),
                proposal.pattern(),
                proposal.estimates(),
                alternatives);
    }

    /** A plan that meets the bound can fall below it in the last digits. */
    private static double withoutRounding(double bound, double cost) {
        return bound > cost && bound <= cost * (1 + 1e-6) ? cost : bound;
    }

    private static void requireHonoured(StrategyName name, Set<Feature> features) {
        String unmet = features.stream()
                .filter(feature -> !name.honours(feature))
                .map(Feature::label)
                .collect(Collectors.joining(" or "));
        if (!unmet.isEmpty()) {
            throw new PlanningException("The strategy " + name.id() + " cannot honour " + unmet + ". Choose one of: "
                    + StrategyName.ids(StrategyName.honouring(features)) + ".");
        }
    }

    private static void requireWithinCaps(StrategyName name, Schedule schedule, SolveOptions options) {
        if (schedule.cycleDays() > options.maxCycleDays() * (1 + CAP_TOLERANCE)
                || schedule.runs().size() > options.maxRuns()) {
            throw new PlanningException("The strategy " + name.id() + " found no wheel within the caps: its best has "
                    + schedule.runs().size() + " runs in " + plain(schedule.cycleDays())
                    + " days. Raise the caps or choose another strategy.");
        }
    }
}
