package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.CleaningClock;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.internal.ListReplay;
import java.util.ArrayList;
import java.util.List;

/** Turns lots in a given order into runs, with the setups and cleanings that they need. It serves edited lists too. */
public final class Lots {
    private Lots() {}

    /** A quantity to make, whose production starts on a day or as soon after it as the machine allows. */
    public record Lot(String product, double quantity, double notBefore) {
        public static Lot of(Run run) {
            return new Lot(run.product(), run.quantity(), run.start());
        }
    }

    /**
     * The runs for these lots. The result has yet to pass {@link ListReplay#check}.
     *
     * @param runningDays the production time since the last cleaning, at day 0
     * @throws PlanningException if a lot may not follow the one before it
     */
    public static List<Run> layOut(Situation start, double runningDays, List<Lot> lots) {
        Line line = start.line();
        var clock = new CleaningClock(line, runningDays);
        Product last = line.product(start.setUpFor());
        double freeAt = start.downDays();
        List<Run> runs = new ArrayList<>(lots.size());
        for (Lot lot : lots) {
            Product product = line.product(lot.product());
            Setup needed = runs.isEmpty() && product.equals(last) ? Setup.NONE : line.setup(last, product);
            if (needed.forbidden()) {
                throw new PlanningException(product.label() + " may not follow " + last.label() + ".");
            }
            Setup setup = clock.fits(lot.quantity() / product.ratePerDay()) ? needed : line.withCleaning(needed);
            Run run = Run.of(product, Math.max(freeAt, lot.notBefore() - setup.days()), setup, lot.quantity());
            clock.pass(needed, run);
            runs.add(run);
            freeAt = run.end();
            last = product;
        }
        return runs;
    }

    /** The production time since the last cleaning on a day of a list, given what it was at day 0. */
    static double runningDaysOn(double day, Line line, double atStart, List<Run> runs) {
        if (line.settings().cleaning() == null) {
            return 0;
        }
        var clock = new CleaningClock(line, atStart);
        Product last = null;
        for (Run run : runs) {
            if (run.setupStart() < day && line.has(run.product())) {
                Product product = line.product(run.product());
                double end = Math.max(run.start(), Math.min(run.end(), day));
                clock.pass(
                        line.setup(last == null ? product : last, product),
                        new Run(run.product(), run.setupStart(), run.start(), end, run.quantity()));
                last = product;
            }
        }
        return clock.runningDays();
    }
}
