package io.lotwheel.ui.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.WorkingTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProductDraftsTest {
    private final Product a =
            Product.of("A", 100.0 / 7, 1000, 1.0 / 3, 10, 1e-5 / 3).withFamily("Dark");
    private final Product b = Product.of("B", 10, 1000, 0.1, 10, 0.01);
    private final MasterData base = MasterData.empty(new WorkingTime(7.5, 5, 240))
            .withLine(new Line(
                    List.of(a, b),
                    List.of(new Changeover("A", "B", Setup.FORBIDDEN), new Changeover("B", "Dark", Setup.NONE))));
    private final ProductDrafts drafts = new ProductDrafts(base, Locale.GERMANY);
    private final ProductDraft first = drafts.matching("").get(0);
    private final ProductDraft second = drafts.matching("").get(1);

    @Test
    void cellsThatAreLeftAloneOrTypedAgainKeepTheirExactValues() {
        Arrays.stream(ProductColumn.values()).forEach(column -> first.type(column, first.text(column)));
        drafts.add();
        assertThat(drafts.toData()).isEqualTo(base);
    }

    @Test
    void hoursAndPercentagesAreConverted() {
        second.type(ProductColumn.SETUP_TIME, "3,75");
        second.type(ProductColumn.SERVICE_LEVEL, "95 %");
        assertThat(drafts.toData().line().product("B"))
                .isEqualTo(b.withSetup(new Setup(0.5, 10)).withServiceLevel(0.95));
    }

    @Test
    void setupTimesAreShownAndTypedInHoursAndMinutes() {
        assertThat(first.text(ProductColumn.SETUP_TIME)).isEqualTo("2:30");
        second.type(ProductColumn.SETUP_TIME, "3:45");
        assertThat(drafts.toData().line().product("B").setupDays()).isEqualTo(0.5);
    }

    @Test
    void aRenamedProductKeepsItsChangeoversAndARemovedOneLosesThem() {
        second.type(ProductColumn.CODE, "C");
        assertThat(drafts.toData().line().changeovers())
                .containsExactly(new Changeover("A", "C", Setup.FORBIDDEN), new Changeover("C", "Dark", Setup.NONE));
        drafts.remove(first);
        assertThat(drafts.toData().line().changeovers()).isEmpty();
    }

    @Test
    void theProblemsOfAllRowsComeAtOnce() {
        first.type(ProductColumn.RATE, "");
        second.type(ProductColumn.SERVICE_LEVEL, "0,95");
        assertThatThrownBy(drafts::toData)
                .hasMessageContainingAll(
                        "Product A, production rate: Enter a number.", "Product B, time in stock: Write a percentage");
    }

    @Test
    void figuresAreShownAndTypedAsTheyWereImportedAndRulesSurvive() {
        MasterData monthly = base.withProducts(List.of(Product.of("A", 46509 / 20.0, 1500 * 7.5, 0.1, 0, 0.01)
                        .withDetails(ProductDetails.NONE
                                .withEfficiency(0.68, 1)
                                .withAttributes(Map.of("Allergen", "Milk")))))
                .withRules(List.of(new ChangeoverRule("Allergen", "Milk", "*", new Setup(1, 0))))
                .withUnits(new EnteredUnits("per-month", "per-hour", "minutes", null, null));
        var sheet = new ProductDrafts(monthly, Locale.US);
        ProductDraft row = sheet.matching("milk").get(0);
        assertThat(sheet.columns(false).stream().map(row::text))
                .containsExactly("A", "46509", "1500", "45", "0", "0.01", "68", "Milk");
        row.type(ProductColumn.SETUP_TIME, "1h 30m");
        row.type(ProductColumn.attribute("Allergen"), "Soy");
        assertThat(Diff.between(monthly, sheet.toData()).describe())
                .isEqualTo("Product A: setup time (minutes) 45 → 90, Allergen Milk → Soy");
    }
}
