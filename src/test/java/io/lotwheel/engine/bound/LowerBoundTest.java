package io.lotwheel.engine.bound;

import static io.lotwheel.engine.RandomLines.NO_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Plans;
import io.lotwheel.engine.RandomLines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.replay.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowerBoundTest {
    /** H = 0.45, so its own best interval is 10 days, at 9 a day. */
    private static final Product A = Product.of("A", 10, 100, 0, 45, 0.1);

    @ParameterizedTest
    @CsvSource({
        "bomberger, 1, 31.6208, 0.00005",
        "bomberger-99, 1, 122.948, 0.0005",
        "pinto-mabert-fixed, 435, 237032, 0.5",
        "pinto-mabert-variable, 435, 219757, 0.5"
    })
    void matchesTheKnownBounds(String example, int days, double known, double precision) {
        assertThat(days * LowerBound.of(Lines.example(example)).costPerDay()).isCloseTo(known, within(precision));
    }

    @Test
    void atHighLoadThePriceStretchesTheIntervalsUntilTheSetupsJustFit() {
        Line line = Lines.atLoad(Lines.bomberger(), 0.97);

        LowerBound bound = LowerBound.of(line);

        assertThat(bound.costPerDay()).isCloseTo(47.046, within(5e-4));
        assertThat(bound.independentCostPerDay())
                .isCloseTo(
                        line.products().stream()
                                .mapToDouble(
                                        product -> 2 * Math.sqrt(product.setupCost() * product.holdingCoefficient()))
                                .sum(),
                        within(1e-9));
        assertThat(IntStream.range(0, line.size())
                        .mapToDouble(i -> line.product(i).setupDays() / bound.idealIntervalDays(i))
                        .sum())
                .isCloseTo(0.03, within(1e-9));
        assertThat(LowerBound.of(Lines.bomberger()).capacityPrice()).isZero();
    }

    @Test
    void countsSafetyStockLimitsAndServiceLevels() {
        assertThat(boundOf(A.withLimits(new Limits(30, 0, NO_LIMIT, NO_LIMIT)))).isCloseTo(9 + 3, within(1e-9));
        assertThat(boundOf(A.withLimits(new Limits(0, 200, NO_LIMIT, NO_LIMIT))))
                .isCloseTo(2.25 + 9, within(1e-9));
        assertThat(boundOf(A.withLimits(new Limits(0, 0, NO_LIMIT, 5)))).isCloseTo(9 + 2.25, within(1e-9));
        assertThat(boundOf(A.withServiceLevel(0.9))).isCloseTo(8.1, within(1e-9));
    }

    private static double boundOf(Product product) {
        return LowerBound.of(new Line(List.of(product))).costPerDay();
    }

    @Test
    void holdsWhereAProductFollowsItselfCheaplyToHoldLessStock() {
        Product dear = Product.of("dear", 10, 100, 0, 0.45, 0.1);
        Product rare = Product.of("rare", 1, 100, 0, 45, 0.001);
        Line line = new Line(List.of(dear, rare), List.of(new Changeover("rare", "dear", new Setup(0, 500))));
        List<Run> runs = new ArrayList<>();
        IntStream.range(0, 300).forEach(day -> runs.add(Run.of(dear, day, Setup.NONE, day == 299 ? 40 : 10)));
        runs.add(Run.of(rare, 299.4, Setup.NONE, 303));

        double cost = Replay.of(line, OpeningStock.leastFor(line, 303, runs)).costPerDay();

        assertThat(cost).isLessThan(Plans.solve(line, StrategyName.ROTATION).costPerDay() / 5);
        assertThat(LowerBound.of(line).costPerDay()).isBetween(0.5 * cost, cost);
    }

    @Test
    void seesTheCostOfComingBackToAFamily() {
        Line line = new RandomLines(1).withFamilies(Lines.hanson(12, 0.85, 1), 4);
        double withCheapestChangeovers = LowerBound.of(new Line(line.products().stream()
                        .map(product -> product.withSetup(line.setup(0, 4)))
                        .toList()))
                .costPerDay();

        Solution rotation = Plans.solve(line, StrategyName.ROTATION);

        assertThat(rotation.lowerBound()).isBetween(1.5 * withCheapestChangeovers, rotation.costPerDay());
    }

    @Property(tries = 100, seed = "9")
    void theTableOfSetupsAgreesWithTheLine(@ForAll long seed) {
        var random = new RandomLines(seed);
        Line families = random.withFamilies(random.line(7), 3);
        List<Changeover> changeovers = new ArrayList<>(families.changeovers());
        random.withMatrix(families, 0.2).changeovers().stream()
                .filter(changeover -> random.between(0, 9) == 0)
                .forEach(changeovers::add);
        Line line = new Line(families.products(), changeovers);

        SetupTable table = new SetupTable(line);

        for (int pair = 0; pair < 49; pair++) {
            assertThat(table.between(pair / 7, pair % 7)).isEqualTo(line.setup(pair / 7, pair % 7));
        }
    }
}
