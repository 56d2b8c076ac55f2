package io.lotwheel.engine.replay.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.LineSettings;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.model.internal.Draw;
import io.lotwheel.engine.model.internal.Outlook;
import io.lotwheel.engine.model.internal.Shortage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ListReplayTest {
    private static final Product A = Product.of("A", 10, 100, 0.5, 50, 0.1);
    private static final Product B = Product.of("B", 20, 100, 0.5, 70, 0.2);

    @Test
    void aShortageIsNamedWithItsDayAndItsSize() {
        Projection projection = replay(A, 30).check(List.of(new Run("A", 4.5, 5, 6, 100)), 10);

        assertThat(projection.shortages()).containsExactly(new Shortage("A", 3, 20));
        assertThat(projection.setupCost()).isEqualTo(50);
        assertThat(projection.curves().get("A").closing()).isEqualTo(30);
    }

    @Test
    void aNegativeCountIsShortAtOnce() {
        assertThat(replay(A, -5)
                        .check(List.of(new Run("A", 0, 0.5, 2.5, 200)), 10)
                        .shortages())
                .containsExactly(new Shortage("A", 0, 10));
    }

    @Test
    void anOrderThatFallsDueDuringARunIsMetOnlyByWhatIsMadeByThen() {
        var start = start(A, 0);
        var outlook = new Outlook(List.of(), List.of(Draw.at("A", 1, 80)), List.of());
        var replay = new ListReplay(start, Demand.of(start.line(), new double[2], outlook), null);

        assertThat(replay.check(List.of(new Run("A", 0, 0.5, 1.5, 100)), 5).shortages())
                .containsExactly(new Shortage("A", 1, 30));
    }

    @Test
    void whatTheFloorCannotDoIsRefused() {
        var run = List.of(new Run("A", 0, 0.5, 1.5, 100));

        assertThatThrownBy(() -> replay(A, 50).check(List.of(new Run("A", 0, 0.2, 1.2, 100)), 5))
                .hasMessageContaining("needs a setup");
        assertThatThrownBy(() -> replay(A.withPackSize(30), 50).check(run, 5))
                .hasMessageContaining("no whole multiple of 30");
        assertThatThrownBy(() ->
                        replay(A.withLimits(new Limits(0, 150, 300, 99)), 50).check(run, 5))
                .hasMessageContaining("below the smallest lot");
        assertThatThrownBy(
                        () -> replay(A.withLimits(new Limits(0, 0, 90, 99)), 50).check(run, 5))
                .hasMessageContaining("above the largest lot");
        assertThatThrownBy(() -> replay(A.withDetails(ProductDetails.NONE.withMaxStock(120)), 50)
                        .check(run, 5))
                .hasMessageContaining("above the largest stock");
    }

    @Test
    void aCleaningIsChargedAndMayNotBeOverdue() {
        Line line = new Line(List.of(A, B))
                .withSettings(LineSettings.NONE.withCleaning(new Cleaning(1.5, new Setup(1, 200))));
        var replay =
                new ListReplay(new Situation(line, Map.of("A", 50.0, "B", 500.0), "A", 0), Demand.steady(line), null);
        var first = new Run("A", 0, 0, 1, 100);

        assertThat(replay.check(List.of(first, new Run("B", 1, 2, 3, 100)), 5).setupCost())
                .isEqualTo(200);
        assertThatThrownBy(() -> replay.check(List.of(first, new Run("B", 1, 1.5, 2.5, 100)), 5))
                .hasMessageContaining("no cleaning");
    }

    @Test
    void aPlantShipsAtTheEndOfEachDayAndDeliversItsBacklogLater() {
        double[][] demand = {{30, 0}, {30, 0}, {30, 0}, {30, 0}};

        Tally tally = new Simulator(start(A, 40), Downtime.NONE)
                .live(demand, 4, (day, count) -> List.of(new Run("A", 2, 2.5, 3.5, 100)));

        assertThat(tally.fillRate()).isEqualTo((30 + 10 + 30 + 30) / 120.0, within(1e-12));
        assertThat(tally.costPerDay()).isEqualTo((50 + 0.1 * (10 + 20) + 4 * 0.2 * 1000) / 4, within(1e-9));
    }

    @Test
    void aBreakdownDelaysTheListAndTheNextCountKnowsOfIt() {
        List<Situation> counts = new ArrayList<>();

        new Simulator(start(A, 0), new Downtime(List.of(new Downtime.Stop(1, 2.75))))
                .live(new double[4][2], 2, (day, count) -> {
                    counts.add(count);
                    return day == 0 ? List.of(new Run("A", 0, 0.5, 1.5, 100)) : List.of();
                });

        assertThat(counts.get(1).stockOf(A)).isEqualTo(50);
        assertThat(counts.get(1).downDays()).isEqualTo(0.75);
        assertThat(counts.get(1).setUpFor()).isEqualTo("A");
    }

    private static Situation start(Product a, double stock) {
        return new Situation(new Line(List.of(a, B)), Map.of("A", stock, "B", 1000.0), "B", 0);
    }

    private static ListReplay replay(Product a, double stock) {
        Situation start = start(a, stock);
        return new ListReplay(start, Demand.steady(start.line()), null);
    }
}
