package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.cyclic.timing.TimedWheel;
import io.lotwheel.engine.cyclic.timing.Wheel;
import io.lotwheel.engine.cyclic.timing.internal.Covers;
import io.lotwheel.engine.search.Budget;
import java.util.SplittableRandom;

/**
 * Local search on one wheel of a line with changeovers, with delayed acceptance. A move is first judged by its
 * estimate, in a time that does not grow with the wheel: it passes if ΔJ &lt; −temperature·ln(random). The few that
 * pass are made in batches, and a batch stands only if the wheel's true cost bears their estimates out.
 *
 * <p>Annealing settles which campaigns there are while it is still too hot to tell good ones from bad. An iterated
 * local search does better there: it kicks a campaign elsewhere, repairs the lots around it cold, and only then judges.
 * All heats are shares of the usual cost of one run's setup.
 */
final class CampaignSearch {

    private static final double LAST_HEAT = 0.008;
    private static final double REPAIR_HEAT = 0.015;

    /** A trial has up to so many kicks. Their heat is mostly the least, and now and then up to so many times that. */
    private static final int MOST_KICKS = 3;

    private static final double KICK_HEAT = 0.7;
    private static final int HOTTEST_KICK = 5;

    /** A kick takes a block between changeovers that cost this many usual setups, if it can find one. */
    private static final double DEAR_CHANGEOVER = 1.5;

    private static final int MOST_DRAWS_FOR_KICKS = 1000;

    /** A repair has so many moves for each product in focus. */
    private static final int REPAIR_MOVES = 45;

    /** A repair that saves this share of a usual setup brings its products into focus. */
    private static final double NOTABLE_SAVING = 0.1;

    /** A move is timed at once, unless its second-order term is below the temperature or this share of its saving. */
    private static final double TRUSTED_SHARE = 0.5;

    private static final int RUNS_PER_WAITING_MOVE = 30;
    private static final int MOVES_PER_ROUND = 256;

    /** About so many of these moves take as long as one that times a wheel, which is a step of the budget. */
    private static final int MOVES_PER_STEP = 16;

    /** A batch may cost this much more than its estimates, in temperatures. */
    private static final double TOLERATED_ERROR = 2;

    /** Most moves that change the cost by less than this many temperatures are skipped, as not worth their timing. */
    private static final double NEGLIGIBLE = 0.2;

    private static final int NEGLIGIBLE_MOVES_PER_ONE_MADE = 8;
    /** No random number is drawn for a move that costs more temperatures than this. */
    private static final double HOPELESS = 12;

    private static final double TIMING_TOLERANCE = 2e-5;

    private final SplittableRandom random;
    private final Shortlist shortlist;
    private final Covers covers;
    private final Transfers transfers;
    private final TransferBatch batch;
    private final Focus focus;
    private final int mostRuns;
    private final double usualSetup;
    private final double priceOfRun;
    private PricedWheel current;
    private PricedWheel edited;

    /** What the waiting moves may add to J. */
    private double allowance;

    /**
     * The start has three or more runs and costs more than nothing.
     *
     * @param copies how often the start is repeated, to make one longer wheel
     */
    CampaignSearch(
            LineTable table,
            Detours detours,
            Shortlist shortlist,
            TimedWheel start,
            int copies,
            int mostRuns,
            SplittableRandom random) {
        this.random = random;
        this.shortlist = shortlist;
        int runs = copies * start.size();
        this.mostRuns = Math.min(mostRuns, 2 * runs);
        int capacity = Math.max(this.mostRuns, runs);
        double costPerCycle = start.cost() * start.cycleDays() * copies;
        usualSetup = costPerCycle / runs / 2;
        priceOfRun = costPerCycle * (shortlist.handicap(runs) - shortlist.handicap(runs - 1));
        LotCosts lots = new LotCosts(table, start.cost(), copies * start.cycleDays(), runs);
        covers = new Covers(table.size(), table::load);
        current = new PricedWheel(table, lots, detours, capacity);
        edited = new PricedWheel(table, lots, detours, capacity);
        focus = new Focus(table.size());
        transfers = new Transfers(table, lots, detours, focus, random, current);
        batch = new TransferBatch(table.size(), capacity);
        load(start.wheel(), copies);
    }

    static boolean suits(LineTable table) {
        return table.hasChangeovers() && table.size() >= 3 && table.setups().tabulated();
    }

    private void load(Wheel wheel, int copies) {
        current.size = 0;
        for (int run = 0; run < copies * wheel.size(); run++) {
            current.append(wheel.product(run % wheel.size()), wheel.idleDays(run % wheel.size()));
        }
        current.time(covers, TIMING_TOLERANCE);
        current.price();
    }

    Wheel wheel() {
        return current.wheel();
    }

    /** Cools from this heat by the end of the moves or of the budget, whichever comes first. */
    void anneal(long movesPerRun, double heat, Budget budget) {
        long moves = movesPerRun * current.size;
        for (long made = 0; made < moves && goesOn(MOVES_PER_ROUND, budget); made += MOVES_PER_ROUND) {
            double progress = Math.max((double) made / moves, budget.fractionUsed());
            double temperature = usualSetup * heat * StrictMath.pow(LAST_HEAT / heat, progress);
            for (int i = 0; i < MOVES_PER_ROUND; i++) {
                tryMove(temperature);
            }
            if (batch.moves == 0) {
                settle(temperature);
            }
        }
        settle(0);
    }

    private boolean goesOn(int moves, Budget budget) {
        return current.costPerDay > 0 && budget.spend(1 + moves / MOVES_PER_STEP);
    }

    /** Kicks and repairs until the budget ends, keeping worse wheels at a heat that falls to zero. Ends at the best. */
    void iterate(double heat, Budget budget) {
        Wheel kept = current.wheel();
        Wheel best = kept;
        double keptScore = score();
        double bestScore = keptScore;
        for (int moves = 0; goesOn(moves, budget); ) {
            moves = kick() + repair();
            double temperature = usualSetup * heat * (1 - budget.fractionUsed()) / current.cycleDays;
            double score = score();

            if (score < keptScore + temperature * random.nextExponential()) {
                kept = current.wheel();
                keptScore = score;
                best = score < bestScore ? kept : best;
                bestScore = Math.min(bestScore, score);

            } else {
                load(kept, 1);
            }
        }
        load(best, 1);
    }

    /** The cost a day, with the penalties for missed limits and for length. */
    double score() {
        return current.costPerDay * shortlist.handicap(current.size);
    }

    /** Returns the moves drawn. After the first kick, the others are mostly near it. */
    private int kick() {
        int draws = 0;
        double heat = KICK_HEAT / Math.max(1.0 / HOTTEST_KICK, random.nextDouble());
        for (int kicks = 1 + random.nextInt(MOST_KICKS); kicks > 0 && draws < MOST_DRAWS_FOR_KICKS; draws++) {
            Transfer move = transfers.drawCampaign(current);
            boolean dear = draws > MOST_DRAWS_FOR_KICKS / 2 || transfers.cheaperEnd() > DEAR_CHANGEOVER * usualSetup;
            if (dear
                    && move.change < heat * usualSetup * random.nextExponential()
                    && fits(move)
                    && batch.add(current, move)) {
                focus.add(current, move);
                allowance = Double.POSITIVE_INFINITY;
                settle(0);
                kicks--;
            }
        }
        return draws;
    }

    private int repair() {
        int moves = 0;
        for (; moves < REPAIR_MOVES * focus.size(); moves++) {
            tryMove(REPAIR_HEAT * usualSetup);
            if (moves % MOVES_PER_ROUND == MOVES_PER_ROUND - 1 && batch.moves > 0) {
                settle(REPAIR_HEAT * usualSetup);
            }
        }
        settle(0);
        focus.clear();
        return moves;
    }

    private void tryMove(double temperature) {
        Transfer move = transfers.draw(current);
        double change = move.change + priceOfRun * move.addedRuns();
        if (!(change < HOPELESS * temperature)
                || (Math.abs(change) < NEGLIGIBLE * temperature && random.nextInt(NEGLIGIBLE_MOVES_PER_ONE_MADE) > 0)) {
            return;
        }
        double threshold = temperature * random.nextExponential();
        if (change < threshold && fits(move) && batch.add(current, move)) {
            if (focus.size() > 0 && change < -NOTABLE_SAVING * usualSetup) {
                focus.add(current, move);
            }
            boolean uncertain = move.secondOrder > Math.max(temperature, -TRUSTED_SHARE * change);
            allowance += move.change + (uncertain ? threshold - change : TRUSTED_SHARE * Math.max(0, -change));
            if (uncertain || batch.moves * RUNS_PER_WAITING_MOVE > current.size) {
                settle(temperature);
            }
        }
    }

    private boolean fits(Transfer move) {
        int runs = current.size + batch.addedRuns + move.addedRuns();
        return runs >= 3 && (runs <= mostRuns || move.addedRuns() <= 0);
    }

    /** Makes the waiting moves, if they are worth about what was estimated. */
    private void settle(double temperature) {
        batch.apply(current, edited);
        edited.time(covers, TIMING_TOLERANCE);

        if ((edited.costPerDay - current.costPerDay) * current.cycleDays < allowance + TOLERATED_ERROR * temperature) {
            PricedWheel former = current;
            current = edited;
            edited = former;
            current.price();
        }
        allowance = 0;
    }
}
