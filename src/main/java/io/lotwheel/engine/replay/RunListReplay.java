package io.lotwheel.engine.replay;

import static io.lotwheel.engine.model.Figures.plain;
import static io.lotwheel.engine.replay.internal.MachineReplay.TOLERANCE;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.replay.internal.MachineReplay;
import java.util.List;
import java.util.Map;

/** Checks the runs that the floor is given against the plan from which they were made. */
public final class RunListReplay {
    private RunListReplay() {}

    /** The machine can carry out the runs, and with the extra stock no product ever falls lower than it does in the plan. */
    public static void check(Situation start, ResumedCycle planned, List<Run> runs, Map<String, Double> extraStock) {
        Line line = start.line();
        double horizon = runs.stream().mapToDouble(Run::end).reduce(planned.horizon(), Math::max);
        MachineReplay.check(line, runs, horizon, start.setUpFor(), true);
        Map<String, StockCurve> actual =
                StockCurve.of(line, start.plus(extraStock).stock(), runs, horizon);
        StockCurve.of(line, start.stock(), planned.runs(), planned.horizon()).forEach((code, plan) -> {
            double lowest = actual.getOrDefault(code, plan).lowest();
            if (lowest
                    < plan.lowest() - TOLERANCE * (horizon * line.product(code).demandPerDay() + Math.abs(lowest))) {
                throw new InvalidScheduleException(
                        "Product " + code + " runs short: its stock falls to " + plain(lowest) + ".");
            }
        });
    }
}
