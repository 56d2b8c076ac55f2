package io.lotwheel.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Product A = Product.of("A", 10, 50, 1, 100, 0.5);
    private static final Product B = Product.of("B", 20, 50, 2, 60, 0.25);
    private static final Line LINE = new Line(List.of(A, B));
    private static final Run RUN_A = new Run("A", 0, 1, 3, 100);
    private static final Run RUN_B = new Run("B", 3, 5, 9, 200);
    private static final Map<String, Double> OPENING = Map.of("A", 10.0, "B", 100.0);
    private static final Schedule SCHEDULE = new Schedule(10, OPENING, List.of(RUN_A, RUN_B));

    @Test
    void measuresSetupAndHoldingCost() {
        ScheduleCost cost = Replay.of(LINE, SCHEDULE);

        assertThat(cost.setupCostPerDay()).isCloseTo(16, within(1e-9));
        assertThat(cost.holdingCostPerDay()).isCloseTo(40 * 0.5 + 60 * 0.25, within(1e-9));
        assertThat(cost.peakStock()).isCloseTo(80 + 120, within(1e-9));
        assertThat(cost.setupShare()).isCloseTo(0.3, within(1e-9));
        assertThat(cost.idleShare()).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void aServiceLevelScalesHoldingCostByItsSquare() {
        Line line = new Line(List.of(A.withServiceLevel(0.8), B));
        Schedule schedule = OpeningStock.leastFor(line, 10, SCHEDULE.runs());

        assertThat(Replay.of(line, schedule).products().get(0).holdingCostPerDay())
                .isCloseTo(20 * 0.64, within(1e-9));
        refused(new Line(List.of(A.withServiceLevel(0.81), B)), schedule, "A is in stock for 80.0%");
    }

    @Test
    void safetyStockIsKeptAndPaidFor() {
        Line line = limited(new Limits(30, 0, NO_LIMIT, NO_LIMIT));

        refused(line, SCHEDULE, "A runs short");
        assertThat(Replay.of(line, OpeningStock.leastFor(line, 10, SCHEDULE.runs()))
                        .costPerDay())
                .isCloseTo(51 + 15, within(1e-9));
    }

    @Test
    void refusesWhatTheMachineCannotDo() {
        refusedWith(new Run("B", 2.9, 5, 9, 200), "Run 2 (B) begins before the machine is free");
        refusedWith(new Run("B", 3.1, 5, 9, 200), "needs a setup of 2 days");
        refusedWith(new Run("B", 3, 5, 8.9, 200), "does not make the 200 units");
        refusedWith(new Run("B", 3, 6.1, 10.1, 200), "ends after day 10");
        refusedWith(new Run("B", Double.NaN, 5, 9, 200), "Run 2 (B)");
        refusedWith(new Run("C", 3, 5, 9, 200), "no product C");
    }

    @Test
    void refusesStockThatRunsOutOrDrifts() {
        refusedWith(new Run("B", 3, 5.1, 9.1, 200), "B runs short");
        refusedWith(new Run("B", 3, 5, 9.2, 210), "closes it with 110");
        refused(LINE, new Schedule(10, OPENING, List.of(RUN_A)), "B is never made");
        refused(LINE, new Schedule(10, Map.of("A", 10.0), SCHEDULE.runs()), "B has no opening stock");
    }

    @Test
    void refusesLotsOutsideTheLimits() {
        refused(limited(new Limits(0, 101, NO_LIMIT, NO_LIMIT)), SCHEDULE, "below its smallest lot");
        refused(limited(new Limits(0, 0, 99, NO_LIMIT)), SCHEDULE, "above its largest lot");
        refused(limited(new Limits(0, 0, NO_LIMIT, 9.9)), SCHEDULE, "waits 10 days");
    }

    @Test
    void theFirstRunFollowsTheLast() {
        refused(
                new Line(LINE.products(), List.of(new Changeover("B", "A", Setup.FORBIDDEN))),
                SCHEDULE,
                "Run 1 (A) may not follow B");
        Line cheaper = new Line(LINE.products(), List.of(new Changeover("B", "A", new Setup(1, 40))));
        assertThat(Replay.of(cheaper, SCHEDULE).setupCostPerDay()).isCloseTo(10, within(1e-9));
    }

    private static Line limited(Limits limits) {
        return new Line(List.of(A.withLimits(limits), B));
    }

    private static void refusedWith(Run second, String cause) {
        refused(LINE, new Schedule(10, OPENING, List.of(RUN_A, second)), cause);
    }

    private static void refused(Line line, Schedule schedule, String cause) {
        assertThatThrownBy(() -> Replay.of(line, schedule))
                .isInstanceOf(InvalidScheduleException.class)
                .hasMessageContaining(cause);
    }
}
