package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.CleaningClock;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import java.util.ArrayList;
import java.util.List;

/** Puts runs on the machine as it is now. Each keeps its product and quantity, and starts no sooner than it says.
 * It keeps a cleaning that it had, and gains one that has fallen due. */
final class Timetable {
    private Timetable() {}

    /** A run that may start as soon as the machine is free and this day has come. */
    static Run wanted(String product, double quantity, double notBefore) {
        return new Run(product, notBefore, notBefore, notBefore, quantity);
    }

    /** The runs that are not over on a day, counted from that day. One that began within the margin has made nothing yet. */
    static List<Run> remaining(List<Run> runs, double day, double margin) {
        return runs.stream()
                .filter(run -> run.end() > day)
                .map(run -> run.start() >= day - margin
                        ? run.shiftedBy(-day)
                        : new Run(
                                run.product(),
                                0,
                                0,
                                run.end() - day,
                                run.quantity() * (run.end() - day) / (run.end() - run.start())))
                .toList();
    }

    /**
     * Leaves out a run that cannot be made: of a product that the line has lost, or after a forbidden changeover.
     *
     * @param runningDays the production time since the last cleaning
     */
    static List<Run> laidOut(Situation start, double runningDays, List<Run> wanted) {
        Line line = start.line();
        List<Run> runs = new ArrayList<>();
        Product last = line.product(start.setUpFor());
        double freeAt = start.downDays();
        var cleaning = new CleaningClock(line, runningDays);
        for (Run run : wanted) {
            if (!line.has(run.product())) {
                continue;
            }
            Product product = line.product(run.product());
            Setup setup = runs.isEmpty() && product.equals(last) ? Setup.NONE : line.setup(last, product);
            if (!setup.forbidden()) {
                boolean cleans = cleaning.cleans(setup, run) || !cleaning.fits(run.quantity() / product.ratePerDay());
                Setup whole = cleans ? line.withCleaning(setup) : setup;
                Run timed = Run.of(product, Math.max(freeAt, run.start() - whole.days()), whole, run.quantity());
                cleaning.pass(setup, timed);
                runs.add(timed);
                freeAt = timed.end();
                last = product;
            }
        }
        return runs;
    }
}
