package io.lotwheel.floor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.replay.internal.ListReplay;
import io.lotwheel.engine.replay.internal.Projection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromisedFillTest {
    /** In ten days the line's demand weighs 1,000 × 1 + 1,000 × 3, of which 98% allows 80 to be late. */
    @ParameterizedTest
    @CsvSource({
        "0.98, 921, 1000, true",
        "0.98, 919, 1000, false",
        "0.98, 1000, 974, true",
        "0.98, 1000, 973, false",
        "1, 999, 1000, false",
        "1, 1000, 1000, true"
    })
    void productsAreWeightedByTheirHoldingCost(double promised, double cheap, double dear, boolean kept) {
        Line line = new Line(List.of(Product.of("Cheap", 100, 1000, 0, 0, 1), Product.of("Dear", 100, 1000, 0, 0, 3)));
        var start = new Situation(line, Map.of("Cheap", 0.0, "Dear", dear), "Cheap", 0);
        List<Run> runs = List.of(Run.of(line.product("Cheap"), 0, Setup.NONE, cheap));
        Projection projection = new ListReplay(start, Demand.steady(line), null).project(runs, 10);

        assertThat(new PromisedFill(promised).keptBy(start, runs, projection, 10))
                .isEqualTo(kept);
    }
}
