package io.lotwheel.ui.charts;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.ui.kit.ProductColours;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final Line LINE = new Line(List.of(Product.of("A", 10, 100, 0, 1, 1)));
    private static final Schedule DAILY = new Schedule(1, Map.of("A", -1e-10), List.of(new Run("A", 0, 0, 0.1, 10)));

    @Test
    void aCycleRepeatsUpToTheHorizon() {
        assertThat(Timeline.repeating(LINE, DAILY, 2.5).runs())
                .extracting(Run::start)
                .containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void aProductWithoutDemandHasNoRowAndRunsKeepTheirProduct() {
        Line line = new Line(
                List.of(Product.of("Dormant", 0, 100, 0, 1, 1), LINE.products().get(0)));
        TimelineSpec spec = TimelineSpec.of(Timeline.of(line, DAILY), new ProductColours(line), false);
        assertThat(spec.products()).extracting(TimelineSpec.Row::name).containsExactly("A");
        assertThat(spec.runs()).extracting(run -> run[0]).containsExactly(0f);
    }

    @Test
    void aVeryLongTimelineEndsEarlyWithItsStockStillRight() {
        TimelineSpec spec = TimelineSpec.of(Timeline.repeating(LINE, DAILY, 1e9), new ProductColours(LINE), true);
        assertThat(spec.runs()).hasSize(Timeline.MOST_RUNS);
        assertThat(spec.horizon()).isEqualTo(Timeline.MOST_RUNS);
        assertThat(spec.wholeHorizon()).isEqualTo(1e9);
        assertThat(spec.products().get(0).stock())
                .allSatisfy(corner -> assertThat(corner[1]).isBetween(0f, 9.001f));
    }
}
