package io.lotwheel.catalog;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Refusal;
import org.jspecify.annotations.Nullable;

/** A changeover as it is stored and as the API shows it. A forbidden one has neither time nor cost. */
public record ChangeoverRow(
        @Nullable String from,
        @Nullable String to,
        @Nullable Double setupDays,
        @Nullable Double setupCost,
        @Nullable Boolean forbidden) {

    public static ChangeoverRow of(Changeover changeover) {
        Setup setup = changeover.setup();
        return setup.forbidden()
                ? new ChangeoverRow(changeover.from(), changeover.to(), null, null, true)
                : new ChangeoverRow(changeover.from(), changeover.to(), setup.days(), setup.cost(), false);
    }

    public Changeover toChangeover() {
        if (from == null || to == null) {
            throw Refusal.badInput("A changeover needs both from and to.");
        }
        if (Boolean.TRUE.equals(forbidden)) {
            return new Changeover(from, to, Setup.FORBIDDEN);
        }
        String which = "The changeover from " + from + " to " + to;
        if (setupDays == null || setupCost == null) {
            throw Refusal.badInput(which + " needs setupDays and setupCost, unless it is forbidden.");
        }
        try {
            return new Changeover(from, to, new Setup(setupDays, setupCost));
        } catch (PlanningException e) {
            throw Refusal.badInput(which + ": " + e.getMessage());
        }
    }
}
