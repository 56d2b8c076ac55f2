package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.model.Setup;

/**
 * Every changeover's cost with its time at one price, laid out so that the places for a block are compared in two array
 * reads each. It only guides the choice of a place, so single precision will do. Threads may share it.
 */
final class Detours {
    private final int[] classOf;

    /** By the class before and then the product after, and the other way round. */
    private final float[][] from;

    private final float[][] into;

    /** The line's setups must be tabulated. */
    Detours(LineTable table, double priceOfTime) {
        classOf = table.line().setupClasses();
        int classes = 0;
        for (int own : classOf) {
            classes = Math.max(classes, own + 1);
        }
        from = new float[classes][table.size()];
        into = new float[table.size()][classes];
        for (int before = 0, own = 0; own < classes; before++) {
            if (classOf[before] == own) {
                for (int after = 0; after < table.size(); after++) {
                    Setup setup = table.setup(before, after);
                    from[own][after] =
                            (float) (setup.forbidden() ? setup.cost() : setup.cost() + priceOfTime * setup.days());
                    into[after][own] = from[own][after];
                }
                own++;
            }
        }
    }

    int classOf(int product) {
        return classOf[product];
    }

    /** By the product after. */
    float[] from(int product) {
        return from[classOf[product]];
    }

    /** By the class before. */
    float[] into(int product) {
        return into[product];
    }
}
