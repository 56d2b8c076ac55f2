package io.lotwheel.engine.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemandTest {
    private static final Line LINE = new Line(List.of(Product.of("A", 10, 100, 0.1, 50, 0.1)));

    @Test
    void aForecastTakesThePlaceOfTheUsualDemandForItsDaysOnly() {
        CumulativeCurve demand = curve(List.of(new Draw("A", 5, 10, 200)), List.of(), List.of());

        assertThat(List.of(demand.at(5), demand.at(7.5), demand.at(10), demand.at(12)))
                .containsExactly(50.0, 150.0, 250.0, 270.0);
    }

    @Test
    void onlyTheRestOfARunningForecastCounts() {
        assertThat(curve(List.of(new Draw("A", -15, 5, 400)), List.of(), List.of())
                        .at(5))
                .isEqualTo(100);
    }

    @Test
    void ordersUseUpTheForecastAndOnlyTheExcessAddsToIt() {
        List<Draw> forecast = List.of(new Draw("A", 0, 20, 400));

        CumulativeCurve within = curve(forecast, List.of(Draw.at("A", 2, 300)), List.of());
        CumulativeCurve beyond = curve(forecast, List.of(Draw.at("A", 2, 500)), List.of());

        assertThat(List.of(within.at(2), within.at(20))).containsExactly(310.0, 400.0);
        assertThat(beyond.at(20)).isEqualTo(500);
    }

    @Test
    void ordersUseUpTheUsualDemandWhereThereIsNoForecast() {
        assertThat(curve(List.of(), List.of(Draw.at("A", 9, 40)), List.of()).at(15))
                .isEqualTo(150);
    }

    @Test
    void anOverdueOrderIsDueAtOnceAndAClosureDrawsAtOneMoment() {
        CumulativeCurve demand = curve(List.of(), List.of(Draw.at("A", -3, 25)), List.of(Draw.at("A", 8, 100)));

        assertThat(demand.at(0)).isEqualTo(25);
        assertThat(demand.at(8) - demand.at(7.999)).isCloseTo(100, within(0.02));
        assertThat(demand.passes(150)).isEqualTo(8);
    }

    @Test
    void whatIsMadeToOrderHasNoDemandButItsOrders() {
        var line = new Line(List.of(LINE.product(0).withDetails(ProductDetails.NONE.withMakeToOrder(true))));
        var outlook = new Outlook(List.of(new Draw("A", 0, 20, 400)), List.of(Draw.at("A", 4, 30)), List.of());

        assertThat(Demand.of(line, Demand.ratesOf(line), outlook).curve(0).at(100))
                .isEqualTo(30);
    }

    private static CumulativeCurve curve(List<Draw> forecast, List<Draw> orders, List<Draw> closures) {
        return Demand.of(LINE, Demand.ratesOf(LINE), new Outlook(forecast, orders, closures))
                .curve(0);
    }
}
