package io.lotwheel.engine.replay.internal;

import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.replay.InvalidScheduleException;
import java.util.ArrayList;
import java.util.List;

/** Checks that one machine can carry out runs: one at a time, with whole setups, at the products' rates. */
public final class MachineReplay {
    /** Rounding that the replay forgives, as a share of the horizon or of the quantity compared. */
    public static final double TOLERANCE = 1e-7;

    private MachineReplay() {}

    /**
     * Returns the setup that each run needs.
     *
     * @param before the product that ran last
     * @param stillSetUp whether that product can go on in the first run with no new setup
     */
    public static List<Setup> check(Line line, List<Run> runs, double horizon, String before, boolean stillSetUp) {
        double slack = TOLERANCE * horizon;
        double freeAt = 0;
        Product last = known(line, before);
        List<Setup> setups = new ArrayList<>(runs.size());
        for (Run run : runs) {
            Product product = known(line, run.product());
            boolean goesOn = stillSetUp && setups.isEmpty() && product.equals(last);
            Setup setup = goesOn ? Setup.NONE : line.setup(last, product);
            setups.add(setup);
            int number = setups.size();
            if (setup.forbidden()) {
                throw fault(number, run, "may not follow " + last.code());
            }
            if (!(run.setupStart() >= freeAt - slack)) {
                throw fault(number, run, "begins before the machine is free on day " + plain(freeAt));
            }
            if (!(run.start() - run.setupStart() >= setup.days() - slack)) {
                throw fault(number, run, "needs a setup of " + plain(setup.days()) + " days");
            }
            if (!(run.quantity() >= 0
                    && Math.abs(run.end() - run.start() - run.quantity() / product.ratePerDay()) <= slack)) {
                throw fault(number, run, "does not make the " + plain(run.quantity()) + " units that it states");
            }
            if (!(run.end() <= horizon + slack)) {
                throw fault(number, run, "ends after day " + plain(horizon));
            }
            freeAt = run.end();
            last = product;
        }
        return setups;
    }

    private static Product known(Line line, String code) {
        if (!line.has(code)) {
            throw new InvalidScheduleException("The line has no product " + code + ".");
        }
        return line.product(code);
    }

    private static InvalidScheduleException fault(int number, Run run, String cause) {
        return new InvalidScheduleException("Run " + number + " (" + run.product() + ") " + cause + ".");
    }
}
