package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.basicperiod.ExactSearch.Outcome;
import io.lotwheel.engine.cyclic.period.Restrictions;
import io.lotwheel.engine.cyclic.rotation.RotationOrder;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.Effort;
import io.lotwheel.engine.search.internal.Lanes;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A search for a wheel with equal lots, in the stages that a strategy asks for. It starts from the rotation. */
public final class WheelSearch {
    private static final int STARTS_PER_LADDER = 3;
    private static final int MOST_STARTS = 16;

    /** Enough to prove most lines of ten products, in some hundredths of a second. */
    private static final long QUICK_PROOF_STEPS = 500_000;

    /** Up to this size a proof gets all the time that is left; beyond, it is unlikely and gets a share. */
    private static final int USUALLY_PROVABLE = 20;

    private static final double SHARE_FOR_AN_UNLIKELY_PROOF = 0.15;
    private static final double SHARE_FOR_THE_ROTATION = 0.1;
    private static final double SHARE_FOR_A_QUICK_PROOF = 0.3;
    private static final double SHARE_FOR_ANNEALING_BEFORE_A_PROOF = 0.3;

    private static final double SHARE_FOR_THE_TOURNAMENT = 0.15;
    /** A small line has time for several tournaments, whose many starts find tight packings. */
    private static final int SMALL_TOURNAMENTS = 4;

    private static final double SHARE_FOR_SMALL_TOURNAMENTS = 0.6;

    private static final double SHARE_FOR_RESTARTS = 0.5;
    private static final int PERIODS_RESTARTED = 5;
    private static final int REHEAT_MOVES_PER_PRODUCT = 1000;

    /** A reheat leaves out up to this share of the cooling. */
    private static final double MOST_COOLED = 0.3;

    /** Twice the periods make every move slower, so they wait until the reheats stall or this share of them is over. */
    private static final double SHARE_BEFORE_LENGTHENING = 0.7;

    private static final int MOST_FRUITLESS_REHEATS = 24;
    private static final double WORTHWHILE = 1e-4;

    private final Lots lots;
    private final SetupTable setups;
    private final int[] rotation;
    private final BestWheel best;
    private final SplittableRandom random;

    /** Changeovers are honoured with powers of two only. */
    public WheelSearch(Line line, SolveOptions options, Budget budget) {
        setups = new SetupTable(line);
        rotation = RotationOrder.find(line, options, budget.share(SHARE_FOR_THE_ROTATION))
                .order();
        lots = new Lots(line, options, typicalSetups(line), LowerBound.of(line).capacityPrice());
        double safetyStockCost = line.safetyStockCostPerDay();
        best = new BestWheel(
                lots, cost -> budget.report("Choosing how often each product runs", cost + safetyStockCost));
        random = new SplittableRandom(budget.seed());
        int[] ones = IntStream.generate(() -> 1).limit(line.size()).toArray();
        best.offer(new ChangeoverLayout(lots, setups, 1, ones, new int[line.size()], rotation));
    }

    private List<Setup> typicalSetups(Line line) {
        Setup[] typical = new Setup[line.size()];
        int before = rotation[line.size() - 1];
        for (int product : rotation) {
            Setup setup = setups.between(before, product);
            typical[product] = setup.forbidden() ? line.product(product).ownSetup() : setup;
            before = product;
        }
        return List.of(typical);
    }

    /** The best wheel's daily cost without safety stock, or infinity while there is none. */
    public double cost() {
        return best.cost();
    }

    /** Packs these multipliers of the ladder, at this period or as little above it as it can find. */
    public void fit(Ladder ladder, int[] multipliers, double period, Budget budget) {
        offer(new Start(ladder, period, multipliers, 0));
        if (lots.size <= ExactSearch.MOST_PRODUCTS) {
            Packer packer = new LadderPacker(lots, ladder, multipliers, new Effort(budget, QUICK_PROOF_STEPS));
            if (packer.fits(IntStream.range(0, lots.size).toArray(), period * (1 + BestWheel.TIE))) {
                best.offer(packer.layout());
            }
        }
    }

    /** Looks for the best wheel on these ladders without spending long on a proof. */
    public void improve(List<Ladder> ladders, Budget budget) {
        List<Start> starts = starts(ladders);
        boolean settled = true;
        for (Ladder ladder : ladders) {
            settled &= isSettled(prove(
                    ladder, new Effort(budget.share(SHARE_FOR_A_QUICK_PROOF), QUICK_PROOF_STEPS / ladders.size())));
        }
        if (!settled) {
            anneal(starts, budget);
        }
    }

    /** Searches a ladder until its best wheel is proven or nothing more is to be had. */
    Outcome optimise(Ladder ladder, Budget budget) {
        return hasChangeovers()
                ? optimiseWithChangeovers(budget)
                : optimise(List.of(ladder), effort -> prove(ladder, effort), budget);
    }

    /**
     * The search with changeovers, where nothing can be proven. After a tournament among rounded starts, it reheats the best
     * wheel again and again, and in the end with twice the periods, so that a long tail of slow movers can run seldom.
     */
    private Outcome optimiseWithChangeovers(Budget budget) {
        List<Start> starts = starts(List.of(Ladder.POWERS_OF_TWO));
        Lanes.run(budget, (own, lane) -> {
            boolean small = lots.size <= USUALLY_PROVABLE;
            Effort effort = new Effort(lane.share(small ? SHARE_FOR_SMALL_TOURNAMENTS : SHARE_FOR_THE_TOURNAMENT));
            for (int i = 0; i < (small ? SMALL_TOURNAMENTS : 1); i++) {
                Tournament.run(
                        starts, start -> new ChangeoverAnnealer(lots, setups, start, rotation, own), best, effort);
            }
            restart(own, lane.share(SHARE_FOR_RESTARTS));
            reheat(own, lane);
        });
        return Outcome.UNFINISHED;
    }

    /** Short anneals favour long periods, which a wheel seldom leaves again. So each of several periods gets a long one. */
    private void restart(SplittableRandom own, Budget budget) {
        Effort effort = new Effort(budget);
        List<Start> starts = effort.exhausted() ? List.of() : Start.on(Ladder.POWERS_OF_TWO, lots, PERIODS_RESTARTED);
        for (int i = 0; i < starts.size() && !effort.exhausted(); i++) {
            int[] order = best.packed().map(wheel -> wheel.order).orElse(rotation);
            new ChangeoverAnnealer(lots, setups, starts.get(i), order, own).run(reheatMoves(), best, effort);
        }
    }

    private long reheatMoves() {
        return (long) REHEAT_MOVES_PER_PRODUCT * Math.max(USUALLY_PROVABLE, lots.size);
    }

    private void reheat(SplittableRandom own, Budget budget) {
        Effort effort = new Effort(budget);
        for (int round = 0, fruitless = 0;
                fruitless < MOST_FRUITLESS_REHEATS
                        && !effort.exhausted()
                        && best.packed().isPresent();
                round++) {
            BestWheel.Packed wheel = best.packed().orElseThrow();
            double before = best.cost();
            boolean late = 2 * fruitless >= MOST_FRUITLESS_REHEATS || budget.fractionUsed() > SHARE_BEFORE_LENGTHENING;
            int periods = (int) Lots.periodsPerCycle(wheel.multipliers) * (late && round % 2 == 0 ? 2 : 1);
            periods = Math.max(periods, Ladder.POWERS_OF_TWO.periodsPerCycle());
            Start start = new Start(
                    Ladder.powersOfTwoUpTo(Math.min(periods, Long.SIZE)),
                    wheel.period,
                    wheel.multipliers,
                    wheel.offsets,
                    before);
            new ChangeoverAnnealer(lots, setups, start, wheel.order, own)
                    .run(reheatMoves(), own.nextDouble(MOST_COOLED), best, effort);
            fruitless = best.cost() < before * (1 - WORTHWHILE) ? 0 : fruitless + 1;
        }
    }

    /** The same over all multipliers, with these ladders for the local search. */
    Outcome optimiseOverAnyMultipliers(List<Ladder> ladders, Budget budget) {
        return optimise(ladders, effort -> ExactSearch.overAnyMultipliers(lots, best, effort), budget);
    }

    private Outcome optimise(List<Ladder> ladders, Function<Effort, Outcome> proof, Budget budget) {
        List<Start> starts = starts(ladders);
        Outcome outcome = proof.apply(new Effort(budget.share(SHARE_FOR_A_QUICK_PROOF), QUICK_PROOF_STEPS));
        if (outcome == Outcome.PROVEN) {
            return outcome;
        }
        boolean provable = lots.size <= USUALLY_PROVABLE;
        if (!isSettled(outcome)) {
            anneal(starts, provable ? budget.share(SHARE_FOR_ANNEALING_BEFORE_A_PROOF) : budget);
        }
        Outcome second = proof.apply(new Effort(provable ? budget : budget.share(SHARE_FOR_AN_UNLIKELY_PROOF)));
        return isSettled(second) ? second : outcome;
    }

    private static boolean isSettled(Outcome outcome) {
        return outcome != Outcome.UNFINISHED;
    }

    private boolean hasChangeovers() {
        return lots.line.setupsDependOnOrder();
    }

    private Outcome prove(Ladder ladder, Effort effort) {
        return hasChangeovers() ? Outcome.UNFINISHED : ExactSearch.over(ladder, lots, best, effort);
    }

    /** The most promising starts. Each is offered as it stands, so that even an empty budget gives a fair wheel. */
    private List<Start> starts(List<Ladder> ladders) {
        List<Start> starts = ladders.stream()
                .flatMap(ladder -> ladder.parts().stream())
                .distinct()
                .flatMap(ladder -> Start.on(ladder, lots, STARTS_PER_LADDER).stream())
                .sorted(Comparator.comparingDouble(start -> start.optimisticCost))
                .limit(MOST_STARTS)
                .toList();
        starts.forEach(this::offer);
        return starts;
    }

    private void offer(Start start) {
        best.offer(annealer(start).layout());
    }

    private void anneal(List<Start> starts, Budget budget) {
        Tournament.run(starts, this::annealer, best, new Effort(budget));
    }

    private Annealer annealer(Start start) {
        return hasChangeovers()
                ? new ChangeoverAnnealer(lots, setups, start, rotation, random)
                : new LadderAnnealer(lots, start, random);
    }

    /**
     * The best wheel, with no claim that it is optimal.
     *
     * @throws PlanningException if no wheel within the limits was found
     */
    public Proposal proposal() {
        Proposal proposal = Proposal.of(lots.line, pattern(false), false);
        return best.openEndedNote().map(proposal::withNote).orElse(proposal);
    }

    /** The best wheel, and what the exact search could say about it. */
    Proposal proposal(Outcome outcome) {
        EvenPattern pattern = pattern(outcome == Outcome.PROVEN);
        if (best.openEndedNote().isPresent()) {
            return proposal();
        }
        if (outcome == Outcome.PROVEN || meetsTheBound()) {
            return Proposal.of(lots.line, pattern, true);
        }
        return proposal().withNote(whyUnproven(outcome));
    }

    private boolean meetsTheBound() {
        double cost = best.cost() * (1 - BestWheel.TIE) + lots.line.safetyStockCostPerDay();
        return !hasChangeovers() && cost <= LowerBound.of(lots.line).costPerDay();
    }

    private String whyUnproven(Outcome outcome) {
        if (outcome == Outcome.BEST_OF_USABLE_SIZE) {
            return "This is the best wheel of a usable size. Wheels of more than " + lots.mostRuns
                    + " runs per cycle, or with a product that runs less than once in " + ExactSearch.HIGHEST_MULTIPLIER
                    + " periods, are left out, though one may cost slightly less.";
        }
        return hasChangeovers()
                ? "With changeovers this is the best wheel found; it is not proven the best."
                : "The search stopped before it had a proof, so this is the best wheel found in the time.";
    }

    private EvenPattern pattern(boolean exhaustive) {
        return best.pattern()
                .orElseThrow(() -> new PlanningException("No wheel of this strategy's equal lots "
                        + (exhaustive ? "meets" : "was found that meets") + " the limits. "
                        + Restrictions.describe(lots.line, lots.options)
                        + " Relax one, or choose a strategy with unequal lots, such as time-varying."));
    }
}
