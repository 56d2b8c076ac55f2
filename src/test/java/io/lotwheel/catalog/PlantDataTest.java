package io.lotwheel.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.catalog.internal.ChangeoverReasons;
import io.lotwheel.catalog.internal.EditWarnings;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.WorkingTime;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A plant's own data through storage, differences, merges and warnings. */
class PlantDataTest {
    private static final WorkingTime TIME = new WorkingTime(16, 5, 250);

    private static Product product(String code, String name, String allergen) {
        return Product.of(code, 46509 * 12 / 250.0, 1500 * 16, 45 / 960.0, 0, 0.007)
                .withDetails(new ProductDetails(
                        name, "cs", 0.68, 0.97, 500, 0.98, false, 90_000, Map.of("Allergen", allergen)));
    }

    private static final MasterData BASE = MasterData.empty(TIME)
            .withProducts(List.of(product("007", "Cola", "None"), product("014", "Latte", "Milk, Nuts")))
            .withRules(List.of(
                    new ChangeoverRule("Allergen", "Milk", "*", new Setup(0.25, 30)),
                    new ChangeoverRule("Allergen", "Nuts", "*", new Setup(0.125, 0))))
            .withSettings(new SettingsRow(333.3, "longest", 72.0, 2.5, 80.0))
            .withUnits(new EnteredUnits("per-month", "per-hour", "minutes", null, null));

    private static MasterData withFirst(UnaryOperator<Product> change) {
        return BASE.withProducts(
                List.of(change.apply(BASE.line().product(0)), BASE.line().product(1)));
    }

    @Test
    void everythingComesBackFromStorage() {
        MasterData read = Json.read(Json.write(RevisionDocument.of(BASE)), RevisionDocument.class)
                .toData();
        assertThat(read).isEqualTo(BASE);
        assertThat(ProductRow.of(read.line().product(0)).ratePerDay()).isEqualTo(24_000);
    }

    @Test
    void differencesNameTheProductAndUseItsUnits() {
        Diff diff = Diff.between(
                BASE,
                withFirst(product -> product.withDemand(48834 * 12 / 250.0)
                        .withDetails(product.details().withAttributes(Map.of("Allergen", "Soy")))));
        assertThat(diff.describe())
                .isEqualTo("Product Cola (007): demand (per month) 46509 → 48834, Allergen None → Soy");
        assertThat(diff.values(true).get("Product Cola (007)"))
                .containsEntry("demand (per month)", 48834.0)
                .containsKey("demandPerDay");
    }

    @Test
    void anotherWorkingDayKeepsTheFiguresAsTheyWereEntered() {
        MasterData longer = BASE.withWorkingTime(new WorkingTime(24, 5, 250));
        assertThat(longer.line().product(0).nominalRatePerDay()).isEqualTo(1500 * 24);
        assertThat(longer.line().setup(1, 0).days() * 24).isCloseTo(4, within(1e-9));
        assertThat(longer.line().setup(1, 0).cost()).isCloseTo(30 + 4 * 333.3, within(1e-6));
        assertThat(SettingsRow.of(longer)).isEqualTo(SettingsRow.of(BASE));
    }

    @Test
    void editsOfRulesSettingsAndProductsMerge() {
        MasterData mine = withFirst(
                        product -> product.withDetails(product.details().withBatchSize(0)))
                .withSettings(SettingsRow.of(BASE).withHourlyCost(400.0));
        MasterData theirs = withFirst(product -> product.withDemand(1)).withRules(List.of());
        var merge = new Merge(BASE, mine, theirs);
        assertThat(merge.clashes()).isEmpty();
        assertThat(merge.data())
                .isEqualTo(withFirst(product -> product.withDemand(1)
                                .withDetails(product.details().withBatchSize(0)))
                        .withRules(List.of())
                        .withSettings(SettingsRow.of(mine)));
        assertThat(Diff.between(new Merge(BASE, theirs, mine).data(), merge.data())
                        .changes())
                .isEmpty();
    }

    @Test
    void hoursTypedForMinutesAndMisspelledValuesAreQuestioned() {
        MasterData slow = withFirst(product -> product.withSetup(new Setup(45 / 16.0, 0)));
        assertThat(EditWarnings.of(Diff.between(BASE, slow), slow))
                .anyMatch(text -> text.contains("Cola (007) (45 → 2700)"))
                .anyMatch(text -> text.contains("45 hours"));
        MasterData misspelled = BASE.withRules(List.of(new ChangeoverRule("Allergen", "Milk, Nutz", "*", Setup.NONE)));
        assertThat(EditWarnings.of(Diff.between(BASE, misspelled), misspelled))
                .singleElement()
                .asString()
                .contains("names Milk, Nuts");
    }

    @Test
    void aChangeoverSaysWhyItTakesItsTime() {
        assertThat(ChangeoverReasons.of(BASE, "014", "007").reasons())
                .containsExactly(
                        "The own setup of Cola (007): 45 minutes.",
                        "Allergen: Milk, Nuts → None, by the rule Milk → *: 240 minutes, costing 30.00.",
                        "The longest of these decides, with its cost.",
                        "The line's time, at 333.3 an hour, adds 1333.20.");
    }
}
