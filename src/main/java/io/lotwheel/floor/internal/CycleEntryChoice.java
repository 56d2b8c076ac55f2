package io.lotwheel.floor.internal;

import io.lotwheel.engine.calendar.Course;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.Recovery;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The point at which the floor enters a wheel with the stock that it has.
 *
 * @param day the time in the cycle from which it runs once the machine is up
 * @param covered whether the stock is all that the wheel needs from there
 */
record CycleEntryChoice(Situation start, double day, boolean covered) {
    /** A point that the stock covers; failing that, the run before which the fewest days of demand are lacking. */
    static CycleEntryChoice of(Situation start, Schedule wheel) {
        OptionalDouble covered = Recovery.entry(start, new Goal.Cycle(wheel));
        if (covered.isPresent()) {
            return new CycleEntryChoice(start, covered.getAsDouble(), true);
        }
        Line line = start.line();
        double[] supplied = line.products().stream()
                .mapToDouble(product -> wheel.openingStock().getOrDefault(product.code(), 0.0))
                .toArray();
        Run best = null;
        double leastLack = Double.POSITIVE_INFINITY;
        for (Run run : wheel.runs()) {
            double lack = mayBeginWith(start, run)
                    ? daysLacking(start, supplied, run.setupStart())
                    : Double.POSITIVE_INFINITY;
            if (lack < leastLack) {
                leastLack = lack;
                best = run;
            }
            supplied[line.indexOf(run.product())] += run.quantity();
        }
        return best == null
                ? afterChangeover(start, wheel)
                : new CycleEntryChoice(start, Math.max(0, best.setupStart()), false);
    }

    private static boolean mayBeginWith(Situation start, Run run) {
        Line line = start.line();
        return run.product().equals(start.setUpFor())
                || line.setup(line.product(start.setUpFor()), line.product(run.product()))
                                .days()
                        <= run.start() - run.setupStart() + 1e-9;
    }

    /** Squared, so that a deep gap in one product weighs more than a small one in each. */
    private static double daysLacking(Situation start, double[] supplied, double time) {
        double lack = 0;
        for (int i = 0; i < supplied.length; i++) {
            Product product = start.line().product(i);
            if (product.demandPerDay() > 0) {
                double days = (supplied[i] - start.stockOf(product)) / product.demandPerDay() - time + start.downDays();
                lack += Math.pow(Math.max(0, days), 2);
            }
        }
        return lack;
    }

    /** The machine is set up for something that the wheel never makes, so it first changes over to the wheel's end. */
    private static CycleEntryChoice afterChangeover(Situation start, Schedule wheel) {
        Line line = start.line();
        Product last = line.product(wheel.runs().get(wheel.runs().size() - 1).product());
        Setup setup = line.setup(line.product(start.setUpFor()), last);
        double days = setup.forbidden() ? last.setupDays() : setup.days();
        return new CycleEntryChoice(new Situation(line, start.stock(), last.code(), start.downDays() + days), 0, false);
    }

    Course course(Schedule wheel) {
        return new Course(start, List.of(), start.downDays(), wheel, day);
    }
}
