package io.lotwheel.engine.lists.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;

/** The random changes that the search tries. Most fall early in the sequence, or on a product that is short. */
final class SequenceMoves {
    /** The most steps that move together, as a campaign of like products does. */
    private static final int LONGEST_BLOCK = 8;

    /** Of so many places, a moved step takes the one with the cheapest changeovers. */
    private static final int PLACES_COMPARED = 6;

    /** Each kind of move, with how often it is drawn where the order is kept and where it is free. */
    private enum Kind {
        PACE(4, 3),
        REJOIN_LATE(1, 1),
        IDLE(4, 3),
        SCALE_IDLE(2, 1),
        LATE(4, 3),
        DROP(3, 3),
        RELIEVE(1, 4),
        RELOCATE(0, 6),
        RELOCATE_BLOCK(0, 2),
        SWAP(0, 2),
        INSERT(0, 2);

        final int kept;
        final int free;

        Kind(int kept, int free) {
            this.kept = kept;
            this.free = free;
        }
    }

    private static final Kind[] KEPT = deck(false);
    private static final Kind[] FREE = deck(true);

    private final ListProblem problem;
    private final SplittableRandom random;
    private final int places;

    SequenceMoves(ListProblem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        places = problem.wheel.line.setupsDependOnOrder() ? PLACES_COMPARED : 1;
    }

    private static Kind[] deck(boolean free) {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> Collections.nCopies(free ? kind.free : kind.kept, kind).stream())
                .toArray(Kind[]::new);
    }

    /** Changes a sequence, whose timing is given. */
    void apply(Sequence sequence, TimedSequence timed) {
        Kind[] deck = problem.free ? FREE : KEPT;
        Kind kind = sequence.size == 0 ? Kind.RELIEVE : deck[random.nextInt(deck.length)];

        int step = early(sequence.size);
        switch (kind) {
            case PACE -> pace(sequence, change(problem.interval / 2));
            case REJOIN_LATE -> {
                double more = Math.max(-sequence.rejoinLate, change(problem.interval / 4));
                sequence.rejoinLate += more;
                pace(sequence, random.nextBoolean() ? more : 0);
            }
            case IDLE -> idle(sequence, step);
            case SCALE_IDLE ->
                sequence.scaleIdle(
                        random.nextBoolean() ? 0 : step,
                        random.nextBoolean() ? sequence.size : step + 1 + random.nextInt(sequence.size - step),
                        random.nextDouble(0, 1.6));
            case LATE -> {
                double reach = problem.needs[sequence.product[step]].interval / 4;
                sequence.late[step] = random.nextInt(4) == 0 ? 0 : sequence.late[step] + change(reach);
            }
            case DROP -> drop(sequence, step);
            case RELIEVE -> relieve(sequence, timed);
            case RELOCATE -> relocate(sequence, step, 1);
            case RELOCATE_BLOCK ->
                relocate(sequence, step, Math.min(sequence.size - step, 2 + random.nextInt(LONGEST_BLOCK - 1)));
            case SWAP -> sequence.swap(step, near(step, sequence.size));
            case INSERT -> insert(sequence, sequence.product[random.nextInt(sequence.size)], 0, sequence.size);
        }
    }

    /** Tries to win back the time by which a changed sequence is behind: by a later or earlier end, or less idle time. */
    void catchUp(Sequence sequence, double delay) {
        switch (random.nextInt(3)) {
            case 0 -> pace(sequence, delay / Math.max(0.02, 1 - problem.load));
            case 1 -> pace(sequence, -delay * (1 + 2 * random.nextDouble()));
            default -> {
                double left = delay;
                for (int step = random.nextBoolean() ? 0 : early(sequence.size);
                        step < sequence.size && left > 0;
                        step++) {
                    double cut = Math.min(left, sequence.idle[step]);
                    sequence.idle[step] -= cut;
                    left -= cut;
                }
            }
        }
    }

    private void pace(Sequence sequence, double days) {
        sequence.rejoinDay = Math.max(problem.earliestEnd, sequence.rejoinDay + days);
    }

    private void idle(Sequence sequence, int step) {
        double more = Math.max(-sequence.idle[step], change(problem.interval / 8));
        sequence.idle[step] += more;
        switch (random.nextInt(3)) {
            case 0 -> pace(sequence, more / Math.max(0.1, 1 - problem.load));
            case 1 -> {
                int other = random.nextInt(sequence.size);
                sequence.idle[other] = Math.max(0, sequence.idle[other] - more);
            }
            default -> {}
        }
    }

    private void drop(Sequence sequence, int step) {
        int count = random.nextInt(4) == 0 ? Math.min(sequence.size - step, 1 + random.nextInt(LONGEST_BLOCK)) : 1;
        boolean drop = !sequence.dropped[step];
        for (int k = step + count - 1; k >= step; k--) {
            if (problem.free) {
                sequence.remove(k);
            } else {
                sequence.dropped[k] = drop;
            }
        }
    }

    /** Draws a shortfall by its cost, and gives its product an earlier turn. */
    private void relieve(Sequence sequence, TimedSequence timed) {
        double total = 0;
        for (int run = 0; run < timed.runs; run++) {
            total += timed.shortfallCost[run];
        }
        for (double cost : timed.laterShortfallCost) {
            total += cost;
        }
        double drawn = random.nextDouble() * total;
        for (int run = 0; run < timed.runs; run++) {
            drawn -= timed.shortfallCost[run];
            if (drawn < 0) {
                advance(sequence, timed, sequence.product[timed.step[run]], timed.step[run]);
                return;
            }
        }
        for (int i = 0; i < timed.laterShortfallCost.length; i++) {
            drawn -= timed.laterShortfallCost[i];
            if (drawn < 0) {
                advance(sequence, timed, i, sequence.size);
                return;
            }
        }
        pace(sequence, change(problem.interval / 2));
    }

    private void advance(Sequence sequence, TimedSequence timed, int product, int step) {
        if (!problem.free && problem.wheel.interval[product] > 0) {
            if (step > 0) {
                drop(sequence, random.nextInt(step));
            }
            return;
        }
        int due = 0;
        for (int run = 0; run < timed.runs && timed.start[run] <= problem.needs[product].due; run++) {
            due = timed.step[run];
        }
        int latest = due < step && random.nextBoolean() ? due : step;
        if (step < sequence.size && random.nextInt(3) > 0) {
            sequence.remove(step);
        }
        latest = Math.min(latest, sequence.size);
        insert(sequence, product, Math.max(0, latest - 1 - (int) Math.abs(change(latest))), latest);
    }

    private void insert(Sequence sequence, int product, int from, int to) {
        int best = from;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int tries = 1 + random.nextInt(places); tries > 0; tries--) {
            int place = from + random.nextInt(to - from + 1);
            double detour = detour(sequence, place - 1, product, product, place);
            if (detour < cheapest) {
                cheapest = detour;
                best = place;
            }
        }
        sequence.insert(best, product);
    }

    private void relocate(Sequence sequence, int step, int count) {
        int best = step;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int tries = 1 + random.nextInt(places); tries > 0; tries--) {
            int to = near(step, sequence.size - count + 1);
            int after = to < step ? to : to + count;
            double detour =
                    detour(sequence, after - 1, sequence.product[step], sequence.product[step + count - 1], after);
            if (to != step && detour < cheapest) {
                cheapest = detour;
                best = to;
            }
        }
        sequence.move(step, count, best);
    }

    /** What the changeovers cost more, with a block from one product to another put between two steps. */
    private double detour(Sequence sequence, int before, int first, int last, int after) {
        if (places == 1) {
            return 0;
        }
        WheelSlots wheel = problem.wheel;
        int from = before < 0 ? problem.current : sequence.product[before];
        int to = after < sequence.size ? sequence.product[after] : wheel.product[sequence.rejoinSlot];
        return problem.price(wheel.setup(from, first))
                + problem.price(wheel.setup(last, to))
                - problem.price(wheel.setup(from, to));
    }

    private int early(int size) {
        double drawn = random.nextDouble();
        return (int) (size * (random.nextBoolean() ? drawn : drawn * drawn));
    }

    private int near(int step, int size) {
        double drawn = random.nextDouble();
        int distance = 1 + (int) (drawn * drawn * drawn * size);
        return Math.max(0, Math.min(size - 1, random.nextBoolean() ? step + distance : step - distance));
    }

    /** Up or down by at most so much, with small changes far more likely than large ones. */
    private double change(double most) {
        double drawn = random.nextDouble(-1, 1);
        return most * drawn * drawn * drawn;
    }
}
