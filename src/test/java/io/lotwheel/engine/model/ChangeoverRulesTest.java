package io.lotwheel.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChangeoverRulesTest {
    private static Product product(String code, String allergen, String format) {
        return Product.of(code, 10, 100, 1, 10, 0.01)
                .withDetails(ProductDetails.NONE.withAttributes(Map.of("Allergen", allergen, "Format", format)));
    }

    private static ChangeoverRule allergen(String from, String to, double days) {
        return new ChangeoverRule("allergen", from, to, new Setup(days, 100 * days));
    }

    private static double days(String from, String to, ChangeoverRule... rules) {
        return new Line(
                        List.of(product("A", from, ""), product("B", to, "")),
                        List.of(),
                        LineSettings.NONE.withRules(List.of(rules)))
                .setup(0, 1)
                .days();
    }

    @Test
    void theMostSpecificRuleCountsAndOnlyWhereTheValueChanges() {
        ChangeoverRule[] rules = {
            allergen("*", "*", 9), allergen("Milk", "*", 5), allergen("Milk", "Soy", 2), allergen("*", "Nuts", 6)
        };
        assertThat(days("Milk", "Soy", rules)).isEqualTo(2);
        assertThat(days("Milk", "", rules)).isEqualTo(5);
        assertThat(days("Milk", "Nuts", rules)).isEqualTo(6);
        assertThat(days("Soy", "Milk", rules)).isEqualTo(9);
        assertThat(days("Milk, Nuts", "nuts;MILK", rules)).isEqualTo(1);
        assertThat(days("Cre\u0300me", "Soy", allergen("Crème", "*", 3))).isEqualTo(3);
        assertThat(days("None", "", rules)).isEqualTo(1);
    }

    @Test
    void droppingOneOfSeveralValuesTakesItsRuleAndKeepingItDoesNot() {
        ChangeoverRule[] rules = {allergen("Milk", "*", 4), allergen("Nuts", "*", 7), allergen("Milk, Nuts", "Soy", 3)};
        assertThat(days("Milk, Nuts", "Nuts", rules)).isEqualTo(4);
        assertThat(days("Milk, Nuts", "None", rules)).isEqualTo(7);
        assertThat(days("Nuts, Milk", "Soy", rules)).isEqualTo(3);
        assertThat(days("Milk", "Milk, Nuts", rules)).isEqualTo(1);
        assertThat(AttributeValues.of("1,5 L")).containsExactly("1,5 l");
    }

    @Test
    void theLongestDecidesOrAllAddUpAndAListedPairOutranksThem() {
        var settings = new LineSettings(
                List.of(allergen("Milk", "*", 4), new ChangeoverRule("Format", "*", "*", new Setup(2, 900))),
                Combine.LONGEST,
                1000,
                null);
        var line = new Line(List.of(product("A", "Milk", "1L"), product("B", "", "2L")), List.of(), settings);
        assertThat(line.setup(0, 1)).isEqualTo(new Setup(4, 400 + 4000));
        assertThat(line.setup(0, 0)).isEqualTo(new Setup(1, 10 + 1000));
        Line summed = line.withSettings(settings.withCombine(Combine.SUM));
        assertThat(summed.setup(0, 1)).isEqualTo(new Setup(7, 1310 + 7000));
        assertThat(summed.setupCeiling().days()).isGreaterThanOrEqualTo(7);
        assertThat(line.withChangeovers(List.of(new Changeover("A", "B", new Setup(0.5, 1))))
                        .setup(0, 1))
                .isEqualTo(new Setup(0.5, 501));
    }

    @Test
    void productsOfOneClassChangeOverAlike() {
        var random = new SplittableRandom(1);
        List<String> allergens = List.of("", "Milk", "Nuts", "Milk, Nuts");
        List<Product> products = IntStream.range(0, 60)
                .mapToObj(i -> product("P" + i, allergens.get(random.nextInt(4)), "F" + i)
                        .withFamily("G" + i % 2))
                .toList();
        var line = new Line(
                products,
                List.of(new Changeover("G0", "P7", Setup.NONE)),
                LineSettings.NONE.withRules(List.of(allergen("Milk", "*", 4), allergen("Nuts", "None", 6))));
        int[] classes = line.setupClasses();
        assertThat(Arrays.stream(classes).distinct()).hasSize(8);
        for (int trial = 0; trial < 5000; trial++) {
            int[] three = random.ints(0, 60).distinct().limit(3).toArray();
            if (classes[three[0]] == classes[three[1]]) {
                assertThat(line.setup(three[0], three[2])).isEqualTo(line.setup(three[1], three[2]));
            }
        }
    }

    @Test
    void oeeAndYieldLowerTheRateAndTheNominalRateStays() {
        Product product =
                Product.of("A", 10, 1500, 1, 1, 1).withDetails(ProductDetails.NONE.withEfficiency(0.68, 0.97));
        assertThat(product.ratePerDay()).isCloseTo(989.4, within(1e-9));
        assertThat(product.withDemand(5).nominalRatePerDay()).isEqualTo(1500);
        assertThat(product.withDetails(ProductDetails.NONE).ratePerDay()).isEqualTo(1500);
    }
}
