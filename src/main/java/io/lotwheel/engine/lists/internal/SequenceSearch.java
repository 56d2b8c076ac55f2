package io.lotwheel.engine.lists.internal;

import java.util.SplittableRandom;

/**
 * Threshold accepting (Dueck and Scheuer 1990): a move is taken unless it costs more than a threshold, which falls to
 * zero. It counts moves and never reads the clock, so one request always gives one list.
 */
final class SequenceSearch {
    private static final long SEED = 1;
    private static final double[] IDLE_FACTORS = {1, 0.5, 0};
    private static final int PACE_HALVINGS = 9;

    private final ListProblem problem;
    private final SequenceMoves moves;
    private TimedSequence timed;
    private TimedSequence trial;

    /** A sequence with what its timing showed. */
    record Found(Sequence sequence, double cost, boolean runsOut) {}

    SequenceSearch(ListProblem problem) {
        this.problem = problem;
        moves = new SequenceMoves(problem, new SplittableRandom(SEED));
        timed = new TimedSequence(problem);
        trial = new TimedSequence(problem);
    }

    Found timed(Sequence sequence) {
        return new Found(sequence, timed.time(sequence), timed.runsOut);
    }

    /** The same order, with its end found by compass search. Under certain demand it tries less idle time too. */
    Found paced(Found start) {
        Found best = start;
        for (double factor : problem.certain ? IDLE_FACTORS : new double[] {1}) {
            Sequence sequence = start.sequence().copy();
            sequence.scaleIdle(0, sequence.size, factor);
            double cost = timed.time(sequence);
            double stride = problem.horizon / 4;
            for (int halvings = 0, tries = 0; halvings < PACE_HALVINGS && tries < 4 * PACE_HALVINGS; tries++) {
                double day = sequence.rejoinDay;
                for (int side = -1; side <= 1 && sequence.rejoinDay == day; side += 2) {
                    sequence.rejoinDay = Math.max(problem.earliestEnd, day + side * stride);
                    double other = timed.time(sequence);
                    sequence.rejoinDay = other < cost ? sequence.rejoinDay : day;
                    cost = Math.min(cost, other);
                }
                if (sequence.rejoinDay == day) {
                    stride /= 2;
                    halvings++;
                }
            }
            best = cost < best.cost() ? timed(sequence) : best;
        }
        return best;
    }

    Found improved(Found start, long movesPerStep) {
        Sequence current = start.sequence().copy();
        Sequence changed = new Sequence();
        Sequence best = current.copy();
        double bestCost = timed.time(current);
        int steps = Math.max(current.size, 8);
        long count = Math.min(movesPerStep * steps, Tuning.MOST_WORK / (steps + problem.needs.length));
        for (long move = 0; move < count; move++) {
            double left = 1 - (double) move / count;
            double limit = timed.cost
                    + (problem.certain ? Tuning.THRESHOLD_CERTAIN : Tuning.THRESHOLD_UNCERTAIN)
                            * problem.costPerDay
                            * left
                            * left;
            changed.copyFrom(current);
            moves.apply(changed, timed);
            if (trial.time(changed) > limit && trial.delay > timed.delay + 1e-9 && problem.certain) {
                moves.catchUp(changed, trial.delay - timed.delay);
                trial.time(changed);
                move++;
            }
            if (trial.cost <= limit) {
                Sequence spare = current;
                current = changed;
                changed = spare;
                TimedSequence free = timed;
                timed = trial;
                trial = free;
                if (timed.cost < bestCost) {
                    bestCost = timed.cost;
                    best.copyFrom(current);
                }
            }
        }
        return timed(best);
    }
}
