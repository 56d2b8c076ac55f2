package io.lotwheel.engine.model.internal;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.PlanningException;

/** Units that leave the stock evenly between two working days, or at once where the two are equal. */
public record Draw(String product, double from, double to, double quantity) {

    public Draw {
        Checks.figure("Product " + product + ": an order or forecast", quantity);
        if (!(Double.isFinite(from) && Double.isFinite(to) && from <= to)) {
            throw new PlanningException("Product " + product + ": an order or forecast ends before it begins.");
        }
    }

    /** Units that leave at one moment. What ships at the end of the first working day leaves at day 1. */
    public static Draw at(String product, double day, double quantity) {
        return new Draw(product, day, day, quantity);
    }
}
