package io.lotwheel.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.rules.Purpose;
import io.lotwheel.rules.ShippedRules;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final PlanRequest REGULAR = PlanRequest.of(Purpose.REGULAR);

    private final Planner planner = new Planner(ShippedRules.BOOK);

    @Test
    void bombergersLineGetsPowerOfPrimesAndAnOfferOfUnequalLots() {
        Planner.WithOffers result = planner.planWithOffers(Lines.bomberger(), REGULAR, budget());

        assertThat(result.plan().strategy()).isEqualTo(StrategyName.POWER_OF_PRIMES);
        assertThat(result.plan().solution().costPerDay()).isCloseTo(32.0712, within(1e-4));
        assertThat(result.challenger()).isNull();
        assertThat(result.cheapest().solution().costPerDay()).isLessThan(32.07);
    }

    @Test
    void aVeryFullLineGetsTheRotationAndItsChallenger() {
        Planner.WithOffers result = planner.planWithOffers(Lines.atLoad(Lines.bomberger(), 0.95), REGULAR, budget());

        assertThat(result.plan().strategy()).isEqualTo(StrategyName.ROTATION);
        assertThat(result.plan().reasons()).anyMatch(reason -> reason.contains("41.9% more than the lower bound"));
        assertThat(result.challenger().solution().costPerDay()).isLessThanOrEqualTo(37.906);
    }

    @Test
    void anOverrideIsRecordedBesideTheRulesChoice() {
        Planned plan = planner.plan(
                Lines.bomberger(),
                new PlanRequest(StrategyName.ROTATION, Purpose.REGULAR, SolveOptions.NONE),
                budget());

        assertThat(plan.overridden()).isEqualTo(StrategyName.POWER_OF_PRIMES);
        assertThat(plan.reasons()).contains("The rules would have chosen power-of-primes.");
    }

    @ParameterizedTest
    @EnumSource(Purpose.class)
    void everyPurposeFindsAPlanWhereOneProductMustRunTwice(Purpose purpose) {
        Line line = new Line(
                List.of(
                        Product.of("rinse", 10, 100, 0.1, 5, 0.1),
                        Product.of("nut", 10, 100, 0.1, 50, 0.1),
                        Product.of("milk", 10, 100, 0.1, 50, 0.1)),
                List.of(
                        new Changeover("nut", "milk", Setup.FORBIDDEN),
                        new Changeover("milk", "nut", Setup.FORBIDDEN)));

        assertThat(planner.plan(line, PlanRequest.of(purpose), budget())
                        .solution()
                        .cost()
                        .products()
                        .get(0)
                        .runs())
                .isGreaterThan(1);
    }

    @ParameterizedTest
    @EnumSource(Purpose.class)
    void everyPurposeFindsAPlanWhereNoRotationKeepsTheLimits(Purpose purpose) {
        Line line = new Line(List.of(
                Product.of("fresh", 10, 100, 0.1, 50, 0.1).withLimits(new Limits(5, 0, NO_LIMIT, 4)),
                Product.of("bulk", 10, 100, 0.1, 50, 0.1).withLimits(new Limits(0, 130, NO_LIMIT, NO_LIMIT))));

        var products = planner.plan(line, PlanRequest.of(purpose), budget())
                .solution()
                .cost()
                .products();

        assertThat(products.get(0).longestIntervalDays()).isLessThanOrEqualTo(4.000001);
        assertThat(products.get(1).smallestLot()).isGreaterThanOrEqualTo(129.9999);
    }

    @Test
    void limitsThatNoPlanCanKeepAreRefusedByProduct() {
        Line line = new Line(List.of(
                Product.of("fresh", 10, 100, 0.1, 50, 0.1).withLimits(new Limits(0, 0, NO_LIMIT, 4)),
                Product.of("bulk", 10, 100, 0.1, 50, 0.1).withLimits(new Limits(0, 500, NO_LIMIT, NO_LIMIT))));

        assertThatThrownBy(() -> planner.plan(line, REGULAR, budget()))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("fresh", "bulk");
    }

    private static Budget budget() {
        return Budget.ofSteps(2_000_000);
    }

    @Test
    void implausibleSetupsAndStockAreQuestioned() {
        Function<Product, List<String>> reasons = product -> new Planner(ShippedRules.BOOK)
                .plan(
                        new Line(List.of(
                                product,
                                Product.of("B", 100, 1000, 0.2, product.setupCost(), product.holdingCostPerDay()))),
                        new PlanRequest(null, Purpose.ESTIMATE, SolveOptions.NONE),
                        Budget.ofSteps(1000))
                .reasons();
        assertThat(reasons.apply(Product.of("A", 100, 1000, 0.2, 0, 0.01)))
                .anyMatch(text -> text.contains("80.0% of the time in setups. Give the line its hourly cost"));
        assertThat(reasons.apply(Product.of("A", 100, 1000, 0.2, 0.1, 0.01)))
                .anyMatch(text -> text.contains("in setups, which is over 35%"));
        assertThat(reasons.apply(Product.of("A", 100, 1000, 0.2, 100, 0.00001)))
                .anyMatch(text -> text.contains("days of demand, which is over 250"));
        assertThat(reasons.apply(Product.of("A", 100, 1000, 0.2, 100, 0)))
                .anyMatch(text -> text.contains("stock costs nothing"));
        assertThat(reasons.apply(Product.of("A", 100, 1000, 0.2, 100, 0.01)))
                .noneMatch(text -> text.startsWith("Warning"));
    }
}
