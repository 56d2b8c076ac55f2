package io.lotwheel.engine.bound;

import static io.lotwheel.engine.RandomLines.NO_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineCheckTest {
    private static final Product A = Product.of("A", 40, 100, 1, 50, 0.1);
    private static final Product B = Product.of("B", 40, 100, 1, 50, 0.1);

    private static void assertRefused(Line line, String... words) {
        assertThatThrownBy(() -> LineCheck.requirePlannable(line))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void refusesALineWithNothingToMake() {
        assertRefused(new Line(List.of()), "no products");
        assertRefused(new Line(List.of(A.withDemand(0))), "No product has any demand");
    }

    @Test
    void anOverloadNamesTheLoadTheContributorsAndACutThatIsEnough() {
        assertRefused(
                Lines.atLoad(Lines.bomberger(), 1.25), "125.0%", "P1 (37.0%), P3 (30.2%), P2 (24.1%)", "by 20.1%");
        assertThat(LineCheck.overloaded(Lines.atLoad(Lines.bomberger(), 1.25 * (1 - 0.201))))
                .isFalse();
    }

    @Test
    void aLoadOfOneIsAnOverloadWhateverTheRounding() {
        assertRefused(
                new Line(IntStream.range(0, 49)
                        .mapToObj(i -> Product.of("P" + i, 1, 49, 0, 1, 1))
                        .toList()),
                "100.0%",
                "by 0.1%");
    }

    @Test
    void namesTheProductWhoseLimitsForceTooManySetups() {
        assertRefused(new Line(List.of(A, B.withLimits(new Limits(0, 0, 160, NO_LIMIT)))), "B (25.0%)", "only 20.0%");
    }

    @Test
    void namesBothProductsWhereALotOutlastsAnothersInterval() {
        assertRefused(
                new Line(List.of(
                        A.withLimits(new Limits(0, 0, NO_LIMIT, 10)),
                        B.withLimits(new Limits(0, 900, NO_LIMIT, NO_LIMIT)))),
                "Product A must run every 10 days",
                "product B",
                "11 days");
    }

    @Test
    void namesAProductThatForbiddenChangeoversCutOff() {
        assertRefused(
                new Line(List.of(A, B), List.of(new Changeover("B", "A", Setup.FORBIDDEN))),
                "from product B to product A");
    }

    @Test
    void refusesCapsThatNoCycleMeets() {
        Line line = new Line(List.of(A, B.withLimits(new Limits(0, 800, NO_LIMIT, NO_LIMIT))));

        assertThatThrownBy(() -> LineCheck.requireWithinCaps(line, NO_LIMIT, 1))
                .hasMessageContaining("at least 2 runs");
        assertThatThrownBy(() -> LineCheck.requireWithinCaps(line, 9, 2)).hasMessageContaining("at least 10 days");
        assertThatThrownBy(() -> LineCheck.requireWithinCaps(line, 15, 2)).hasMessageContaining("B lasts 20 days");
    }
}
