package io.lotwheel.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecoveryReplayTest {
    private static final Line LINE = new Line(List.of(
            Product.of("A", 1, 4, 1, 10, 1).withLimits(new Limits(0, 0, 10, Double.POSITIVE_INFINITY)),
            Product.of("B", 1, 4, 1, 30, 0)));
    private static final Schedule CYCLE =
            new Schedule(8, Map.of("A", 1.0, "B", 4.0), List.of(new Run("A", 0, 1, 3, 8), new Run("B", 3, 4, 6, 8)));

    private static RecoveryReplay replay(double a, double b, String setUpFor, double downDays) {
        return new RecoveryReplay(new Situation(LINE, Map.of("A", a, "B", b), setUpFor, downDays), CYCLE);
    }

    @Test
    void itMeasuresSetupsAndHolding() {
        var measures = replay(1, 9, "B", 0).holdOut(List.of(new Run("A", 0, 1, 2, 4)), 5);

        assertThat(measures.setupCost()).isEqualTo(10);
        assertThat(measures.holdingCost()).isEqualTo(0.5 + 1.5 + 4.5);
    }

    @Test
    void itRefusesRunsInTheDowntimeShortagesAndMissedTargets() {
        List<Run> runs = List.of(new Run("A", 0, 1, 2, 4));

        assertThatThrownBy(() -> replay(1, 9, "B", 0.5).holdOut(runs, 5)).hasMessageContaining("machine is down");
        assertThatThrownBy(() -> replay(0.9, 9, "B", 0).holdOut(runs, 4)).hasMessageContaining("A runs short");
        assertThatThrownBy(() -> replay(1, 9, "B", 0).reach(runs, 2, Map.of("A", 3.1)))
                .hasMessage("Product A ends with 3 units, but needs 3.1.");
    }

    @Test
    void aCycleResumesDuringARunOnlyWithItsSetup() {
        assertThat(replay(0, 3, "A", 0).rejoin(List.of(), 0, CYCLE, 1).setupCost())
                .isZero();
        assertThatThrownBy(() -> replay(0, 3, "B", 0).rejoin(List.of(), 0, CYCLE, 1))
                .hasMessageContaining("needs a setup");
    }

    @Test
    void theLastRunAndTheOneThatItJoinsAreOneLot() {
        assertThatThrownBy(() -> replay(0, 9, "A", 0).rejoin(List.of(new Run("A", 0, 0, 1, 4)), 1, CYCLE, 1))
                .hasMessage("Product A has a lot of 12, outside its limits.");
    }
}
