package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.frequency.Ideals;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Wheel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/** The moves that put new runs of one product near chosen times, where their changeovers are cheap. */
final class Insertions {
    private static final int FURTHEST_LOOK = 60;

    /** A new run goes after run {@code before}, once the machine has idled for up to {@code idleDays}. */
    private record Place(int before, double idleDays) {}

    private final Ideals ideals;
    private final LineTable table;
    private final SplittableRandom random;

    Insertions(Ideals ideals, SplittableRandom random) {
        this.ideals = ideals;
        this.random = random;
        table = ideals.table();
    }

    void addNear(Wheel wheel, int run, int product) {
        int before = cheapestNear(wheel, run, product, table.size(), 0);
        double busy = table.setup(wheel.product(before), product).days();
        if (Double.isFinite(busy)) {
            wheel.insertAfter(before, product, busy, random.nextDouble() * wheel.idleDays(before));
            wheel.fitIntoIdleTime(before + 1);
        }
    }

    /** Takes out every run of the product, and spreads about as many evenly round the wheel. */
    void spreadAgain(Wheel wheel, int product) {
        boolean keepTimes = random.nextBoolean();
        int runs = 0;
        double busy = 0;
        for (int run = wheel.size() - 1; run >= 0; run--) {
            if (wheel.product(run) == product) {
                runs++;
                busy += wheel.busyDays(run);
                wheel.remove(run, keepTimes);
            }
        }
        Place[] places = evenPlaces(wheel, product, otherFrequency(runs));
        for (int i = places.length - 1; i >= 0; i--) {
            wheel.insertAfter(places[i].before(), product, busy / places.length, places[i].idleDays());
        }
        for (int i = 0; i < places.length && keepTimes; i++) {
            wheel.fitIntoIdleTime(places[i].before() + 1 + i);
        }
    }

    private int otherFrequency(int runs) {
        int other = switch (random.nextInt(10)) {
            case 0, 1, 2 -> runs - 1;
            case 3, 4, 5 -> runs + 1;
            case 6 -> random.nextBoolean() ? 2 * runs : runs / 2;
            default -> runs;
        };
        return Math.max(1, other);
    }

    private Place[] evenPlaces(Wheel wheel, int product, int runs) {
        double cycle = wheel.idleDays();
        for (int run = 0; run < wheel.size(); run++) {
            cycle += wheel.busyDays(run);
        }
        double runDays = cycle / wheel.size();
        double priceOfStep = 2 * table.unevenness(product) * runDays * runDays;
        Place[] places = new Place[runs];
        double phase = random.nextDouble();
        int run = 0;
        double end = 0;
        for (int i = 0; i < runs; i++) {
            double time = (phase + i) * cycle / runs;
            while (run + 1 < wheel.size() && end + wheel.idleDays(run) + wheel.busyDays(run + 1) / 2 < time) {
                end += wheel.idleDays(run) + wheel.busyDays(++run);
            }
            places[i] = new Place(cheapestNear(wheel, run, product, wheel.size() / runs / 2, priceOfStep), time - end);
        }
        if (table.hasChangeovers()) {
            Arrays.sort(places, Comparator.comparingInt(Place::before));
        }
        return places;
    }

    /** The run after which the product adds least to the setups, counting the square of the distance too. */
    private int cheapestNear(Wheel wheel, int run, int product, int reach, double priceOfStep) {
        int cheapest = run;
        double least = Double.POSITIVE_INFINITY;
        int looks = table.hasChangeovers() ? 2 * random.nextInt(1 + Math.min(reach, FURTHEST_LOOK)) + 1 : 0;
        for (int look = 0; look < looks; look++) {
            int steps = look % 2 == 0 ? look / 2 : -1 - look / 2;
            int before = wheel.product(wheel.wrap(run + steps));
            int after = wheel.product(wheel.wrap(run + steps + 1));
            double cost = ideals.priced(table.setup(before, product))
                    + ideals.priced(table.setup(product, after))
                    - Math.min(ideals.priced(table.setup(before, after)), Double.MAX_VALUE / 2)
                    + priceOfStep * steps * steps;
            if (cost < least) {
                least = cost;
                cheapest = wheel.wrap(run + steps);
            }
        }
        return cheapest;
    }
}
