package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.frequency.Ideals;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Wheel;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Random edits of a wheel of at least two runs. One may lose a product or bring in a forbidden changeover. */
final class Moves {

    private static final int MOST_DRAWS = 100;

    /** Each kind of move, with how many of a hundred moves are of it. */
    private enum Kind {
        SHIFT_RUN(22),
        SWAP_RUNS(13),
        EXCHANGE_BLOCKS(19),
        REVERSE_BLOCK(3),
        EXCHANGE_PRODUCTS(3),
        SPREAD_PRODUCT(10),
        ADD_RUN(4),
        DROP_RUN(4),
        REPLACE_RUN(4),
        DROP_BLOCK(2),
        COPY_BLOCK(1),
        /** Both move idle time where there is any. Where there is none, the first adds some and the second exchanges blocks. */
        ADD_IDLE_TIME(3),
        MOVE_IDLE_TIME(12);

        private final int percent;

        Kind(int percent) {
            this.percent = percent;
        }
    }

    private static final Kind[] LOTTERY = Arrays.stream(Kind.values())
            .flatMap(kind -> Collections.nCopies(kind.percent, kind).stream())
            .toArray(Kind[]::new);

    private final Ideals ideals;
    private final LineTable table;
    private final SplittableRandom random;
    private final Insertions insertions;

    Moves(Ideals ideals, SplittableRandom random) {
        this.ideals = ideals;
        this.random = random;
        table = ideals.table();
        insertions = new Insertions(ideals, random);
    }

    void change(Wheel wheel) {
        int run = random.nextInt(wheel.size());
        switch (LOTTERY[random.nextInt(LOTTERY.length)]) {
            case SHIFT_RUN -> shift(wheel, run);
            case SWAP_RUNS -> wheel.swap(run, wheel.wrap(run + distance(wheel)));
            case EXCHANGE_BLOCKS -> exchangeBlocks(wheel, run);
            case REVERSE_BLOCK -> reverse(wheel, run, 1 + distance(wheel));
            case EXCHANGE_PRODUCTS ->
                exchangeProducts(wheel, wheel.product(run), wheel.product(wheel.wrap(run + distance(wheel))));
            case SPREAD_PRODUCT -> insertions.spreadAgain(wheel, anyProduct());
            case ADD_RUN -> insertions.addNear(wheel, run, anyProduct());
            case DROP_RUN -> wheel.remove(run, random.nextBoolean());
            case REPLACE_RUN -> wheel.setProduct(run, anyProduct());
            case DROP_BLOCK -> dropBlock(wheel, run, distance(wheel));
            case COPY_BLOCK -> copyBlock(wheel, run, distance(wheel));
            case ADD_IDLE_TIME -> {
                if (wheel.idleDays() > 0) {
                    moveIdleTime(wheel, run);
                } else {
                    wheel.setIdleDays(run, random.nextDouble() * wheel.busyDays(run));
                }
            }
            case MOVE_IDLE_TIME -> {
                if (wheel.idleDays() > 0) {
                    moveIdleTime(wheel, run);
                } else {
                    exchangeBlocks(wheel, run);
                }
            }
        }
    }

    private int anyProduct() {
        return random.nextInt(table.size());
    }

    /** Mostly a few runs, and now and then as many as two rotations, but always less than the whole wheel. */
    private int distance(Wheel wheel) {
        return (int) StrictMath.pow(Math.min(wheel.size(), 2 * table.size()), random.nextDouble());
    }

    private void shift(Wheel wheel, int run) {
        int product = wheel.product(run);
        double busy = wheel.busyDays(run);
        int steps = random.nextBoolean() ? distance(wheel) : -distance(wheel);
        boolean keepTimes = random.nextBoolean();
        wheel.remove(run, keepTimes);
        int before = wheel.wrap(run - 1 + steps);
        wheel.insertAfter(before, product, busy, random.nextDouble() * wheel.idleDays(before));
        if (keepTimes) {
            wheel.fitIntoIdleTime(before + 1);
        }
    }

    /**
     * Two neighbouring blocks of runs change places, which alters only three changeovers. Where those depend on order,
     * most exchanges are plainly bad, so each block's length is the best of several.
     */
    private void exchangeBlocks(Wheel wheel, int run) {
        int longest = table.hasChangeovers() ? Math.min(wheel.size() - 1, 1 + 2 * distance(wheel)) : 0;
        int first = cheapestLength(
                distance(wheel),
                longest,
                length -> link(wheel, run - 1, run + length) - link(wheel, run + length - 1, run + length));
        int middle = run + first;
        int room = wheel.size() - first;
        int second = cheapestLength(
                Math.min(distance(wheel), room),
                table.hasChangeovers() ? Math.min(room - 1, table.size()) : 0,
                length -> link(wheel, middle + length - 1, run)
                        + link(wheel, middle - 1, middle + length)
                        - link(wheel, middle + length - 1, middle + length));
        reverse(wheel, run, first);
        reverse(wheel, middle, second);
        reverse(wheel, run, first + second);
    }

    /** The cheapest of a given length and a sample of others. */
    private int cheapestLength(int given, int longest, IntToDoubleFunction cost) {
        int cheapest = given;
        double least = longest > 0 ? cost.applyAsDouble(given) : 0;
        for (int draws = random.nextInt(1 + Math.min(longest, MOST_DRAWS)); draws > 0; draws--) {
            int length = 1 + random.nextInt(longest);
            double its = cost.applyAsDouble(length);
            if (its < least) {
                cheapest = length;
                least = its;
            }
        }
        return cheapest;
    }

    private double link(Wheel wheel, int before, int after) {
        return ideals.priced(table.setup(wheel.product(wheel.wrap(before)), wheel.product(wheel.wrap(after))));
    }

    private static void reverse(Wheel wheel, int run, int length) {
        for (int i = 0; i < length / 2; i++) {
            wheel.swap(wheel.wrap(run + i), wheel.wrap(run + length - 1 - i));
        }
    }

    private static void exchangeProducts(Wheel wheel, int one, int other) {
        for (int run = 0; run < wheel.size(); run++) {
            if (wheel.product(run) == one || wheel.product(run) == other) {
                wheel.setProduct(run, one + other - wheel.product(run));
            }
        }
    }

    private static void dropBlock(Wheel wheel, int run, int length) {
        for (int i = Math.min(run + length, wheel.size()) - 1; i >= run; i--) {
            wheel.setIdleDays(i, 0);
            wheel.remove(i, false);
        }
    }

    private void copyBlock(Wheel wheel, int run, int length) {
        int end = Math.min(run + length, wheel.size());
        int before = random.nextBoolean() ? end - 1 : random.nextInt(wheel.size());
        int[] order = wheel.order();
        for (int i = run; i < end; i++) {
            wheel.insertAfter(before++, order[i], 0, 0);
        }
    }

    /** Takes some or all of the idle time from the first gap at or after the run, and mostly gives it to one nearby. */
    private void moveIdleTime(Wheel wheel, int run) {
        int from = run;
        while (wheel.idleDays(from) == 0) {
            from = wheel.wrap(from + 1);
        }
        double days = wheel.idleDays(from) * Math.min(1, 1.5 * random.nextDouble());
        int kind = random.nextInt(4);
        int to = kind == 0 ? run : wheel.wrap(from + (random.nextBoolean() ? distance(wheel) : -distance(wheel)));
        if (kind != 0) {
            wheel.setIdleDays(from, wheel.idleDays(from) - days);
        }
        if (kind != 1) {
            wheel.setIdleDays(to, wheel.idleDays(to) + days);
        }
    }
}
