package io.lotwheel.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineTest {
    private static final Product WHITE = Product.of("white", 1, 10, 1, 1, 1).withFamily("light");
    private static final Product CREAM = Product.of("cream", 1, 10, 2, 2, 1).withFamily("light");
    private static final Product BLACK = Product.of("black", 1, 10, 3, 3, 1).withFamily("dark");
    private static final List<Product> PRODUCTS = List.of(WHITE, CREAM, BLACK);

    @Test
    void theMostSpecificChangeoverWins() {
        Line line = new Line(
                PRODUCTS,
                List.of(
                        new Changeover("dark", "light", new Setup(7, 7)),
                        new Changeover("dark", "white", new Setup(9, 9)),
                        new Changeover("light", "light", new Setup(0.5, 0))));

        assertThat(line.setup(BLACK, WHITE).days()).isEqualTo(9);
        assertThat(line.setup(BLACK, CREAM).days()).isEqualTo(7);
        assertThat(line.setup(WHITE, CREAM).days()).isEqualTo(0.5);
        assertThat(line.setup(WHITE, BLACK)).isEqualTo(BLACK.ownSetup());
        assertThat(line.setup(WHITE, WHITE)).isEqualTo(WHITE.ownSetup());
    }

    @Test
    void refusesRepeatedAndUnknownNames() {
        assertThatThrownBy(() -> new Line(List.of(WHITE, WHITE))).hasMessage("Product white is listed twice.");
        assertThatThrownBy(() -> new Line(PRODUCTS, List.of(new Changeover("red", "white", Setup.NONE))))
                .hasMessageContaining("names red");
    }

    @Test
    void figuresThatWouldOverflowAreRefused() {
        assertThatThrownBy(() -> Product.of("A", 1, 10, 1, 1e308, 1))
                .hasMessageContainingAll("Product A", "setup cost", "too large");
        assertThatThrownBy(() -> Product.of("A", 1, 10, 1, 1, 1e-300))
                .hasMessageContainingAll("holding cost", "too small");
        assertThatThrownBy(() -> new Setup(1e16, 0)).hasMessageContaining("too large");
    }

    @Test
    void limitsThatContradictEachOtherAreRefusedByProduct() {
        double none = Double.POSITIVE_INFINITY;
        assertThatThrownBy(() -> WHITE.withLimits(new Limits(0, 20, 10, none)))
                .hasMessageContainingAll("Product white", "above the largest lot");
        assertThatThrownBy(() -> WHITE.withLimits(new Limits(0, 20, none, 10)))
                .hasMessageContainingAll("Product white", "lasts 20 days");
        assertThatThrownBy(() -> WHITE.withServiceLevel(0.9).withLimits(new Limits(5, 0, none, none)))
                .hasMessageContainingAll("Product white", "safety stock");
    }

    @Test
    void theChangeoversOfAProductThatLeavesDoNotPassToAFamilyOfItsName() {
        Product white = Product.of("White", 0, 10, 1, 1, 1);
        Product ivory = Product.of("Ivory", 1, 10, 1, 1, 1).withFamily("White");
        Product black = Product.of("Black", 1, 10, 1, 1, 1);
        Line line = new Line(List.of(white, ivory, black), List.of(new Changeover("Black", "White", Setup.NONE)));

        assertThat(line.withDemandOnly().setup(black, ivory))
                .isEqualTo(line.setup(black, ivory))
                .isEqualTo(ivory.ownSetup());
    }
}
