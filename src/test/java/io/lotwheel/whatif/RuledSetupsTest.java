package io.lotwheel.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Combine;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.LineSettings;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.WorkingTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuledSetupsTest {
    @ParameterizedTest
    @EnumSource(Combine.class)
    void aChangeReachesSetupsThatRulesDecideAndNoOthers(Combine combine) {
        List<Product> products = IntStream.range(0, 4)
                .mapToObj(i -> Product.of("P" + i, 10, 100, 0.25, 8, 0.01)
                        .withDetails(ProductDetails.NONE.withAttributes(Map.of("Colour", "C" + i % 3))))
                .toList();
        var line = new Line(
                products,
                List.of(),
                new LineSettings(
                        List.of(new ChangeoverRule("Colour", "C1", "*", new Setup(1, 40))), combine, 800, null));
        for (String which : Arrays.asList("P0", null)) {
            Line halved = new Adjustment(which, Adjustment.Figure.SETUP_TIME, -50.0, null).applyTo(line);
            Line fixed = new Adjustment(which, Adjustment.Figure.SETUP_COST, null, 70.0).applyTo(line);
            for (int pair = 0; pair < 16; pair++) {
                Setup before = line.setup(pair / 4, pair % 4);
                boolean reached = which == null || pair % 4 == 0;
                assertThat(halved.setup(pair / 4, pair % 4).days()).isEqualTo(before.days() / (reached ? 2 : 1));
                assertThat(fixed.setup(pair / 4, pair % 4)).isEqualTo(reached ? new Setup(before.days(), 70) : before);
            }
        }
    }

    @Test
    void aLongerDayKeepsDetailsAndTheHourlyFigures() {
        Product product = Product.of("A", 10, 800, 0.5, 0, 0.01)
                .withDetails(ProductDetails.NONE.withEfficiency(0.5, 1).withBatchSize(50));
        MasterData data = MasterData.empty(WorkingTime.DEFAULT)
                .withProducts(List.of(product))
                .withSettings(new SettingsRow(100.0, null, 40.0, 2.0, null));
        MasterData longer = new Scenario(null, 16.0, null, null, null).applyTo(data);
        assertThat(longer.line().product(0).details()).isEqualTo(product.details());
        assertThat(longer.line().product(0).ratePerDay()).isEqualTo(800);
        assertThat(longer.line().setup(0, 0)).isEqualTo(new Setup(0.25, 400));
        assertThat(SettingsRow.of(longer)).isEqualTo(SettingsRow.of(data));
    }
}
