package io.lotwheel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.cyclic.timevarying.ChangeoverLines;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import org.junit.jupiter.api.Test;

class LargeLineTest {
    private static final Line LINE = ChangeoverLines.oneEach(5000, 0.8, 1);

    @Test
    void aShortListOfChangeoversMakesNoSquareTable() {
        SetupTable table = new SetupTable(LINE);

        assertThat(table.tabulated()).isFalse();
        for (int product = 0; product < LINE.size(); product += 500) {
            assertThat(table.between(product, product + 7)).isEqualTo(LINE.setup(product, product + 7));
            assertThat(table.shortestDaysInto(product))
                    .isEqualTo(table.into(product).stream()
                            .mapToDouble(Setup::days)
                            .min()
                            .orElseThrow());
        }
    }

    @Test
    void fiveThousandProductsWithAChangeoverEachArePlanned() {
        Solution plan = Plans.solve(LINE, StrategyName.ROTATION, 100_000);

        assertThat(plan.schedule().runs()).hasSize(5000);
        assertThat(plan.lowerBound()).isBetween(0.6 * plan.costPerDay(), plan.costPerDay());
    }
}
