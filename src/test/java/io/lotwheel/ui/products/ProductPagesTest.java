package io.lotwheel.ui.products;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProductPagesTest extends PlantBrowserTestBase {

    @Test
    void twoPeopleEditTheSameProductsAndNeitherLosesWork() {
        long lineId = lineOf("Press", Lines.bomberger());
        Page first = open(SCHEDULER, Urls.products(lineId));
        Page second =
                open(LEAD, Urls.products(lineId), desktop().setLocale("de-DE").setTimezoneId("Europe/Berlin"));
        fill(first, "Demand of P1", "410");
        fill(first, "Demand of P2", "1,375");
        click(first, "Save changes");
        see(first, "Product P2, demand: \"1,375\" can be read in two ways.");
        screenshot(first, "products-problem");
        fill(first, "Demand of P2", "390");
        fill(second, "Demand of P1", "420");
        fill(second, "Setup cost of P3", "13,75");

        click(first, "Lines");
        see(first, "Your changes are not saved");
        click(first, "Cancel");
        click(first, "Save changes");
        screenshot(first, "products-save");
        assertThat(first.getByLabel("Why (optional)")).isFocused();
        first.keyboard().press("Enter");
        see(first, "Saved as revision 2.");

        click(second, "Save changes");
        click(second, "Save revision");
        see(second, "While you were editing, scheduler saved these changes.");
        screenshot(second, "products-conflict");
        click(second, "Keep mine there");
        see(second, "Saved as revision 3.");

        Line merged = stored(lineId);
        assertThat(merged.product("P1").demandPerDay()).isEqualTo(420);
        assertThat(merged.product("P2").demandPerDay()).isEqualTo(390);
        assertThat(merged.product("P3").setupCost()).isEqualTo(13.75);
        assertThat(merged.product("P4")).isEqualTo(Lines.bomberger().product("P4"));
        click(second, "Revisions");
        see(second, "13,75");
        screenshot(second, "revisions");
    }

    @Test
    void aLineIsTypedInWithItsChangeovers() {
        long lineId = catalog.create(SCHEDULER, unique("Filler")).id();
        Page page = open(SCHEDULER, Urls.line(lineId));
        screenshot(page, "line-empty");
        click(page, "Type them in");
        assertThat(page.getByLabel("Product of the new product")).isFocused();
        for (String cell : List.of("Cola", "100", "1000", "2", "50", "0.01")) {
            page.keyboard().type(cell);
            page.keyboard().press("Tab");
        }
        click(page, "Add a product");
        page.evaluate("""
                text => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text', text);
                  document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
                }""", "Water\t200\t1000\t1\t20\t0,005\r\n");
        click(page, "Save changes");
        click(page, "Save revision");
        assertThat(stored(lineId).products())
                .containsExactly(
                        Product.of("Cola", 100, 1000, 0.25, 50, 0.01),
                        Product.of("Water", 200, 1000, 0.125, 20, 0.005));

        click(page, "Changeovers");
        page.getByLabel("From Cola to Water").click();
        settle(page);
        fill(page, "Setup time", "4:30");
        fill(page, "Setup cost", "80");
        screenshot(page, "changeover");
        click(page, "Apply");
        page.getByLabel("From Water to Water").click();
        page.getByLabel("Forbidden: never").check();
        click(page, "Apply");
        screenshot(page, "changeovers");
        click(page, "Save changes");
        see(page, "added: setup hours 4:30; setup cost 80");
        click(page, "Save revision");
        assertThat(stored(lineId).changeovers())
                .containsExactlyInAnyOrder(
                        new Changeover("Cola", "Water", new Setup(4.5 / 8, 80)),
                        new Changeover("Water", "Water", Setup.FORBIDDEN));

        click(page, "Settings");
        fill(page, "Hours a day", "16");
        screenshot(page, "settings");
        click(page, "Save working time");
        click(page, "Save revision");
        assertThat(revisions.current(SCHEDULER, lineId).data().workingTime().hoursPerDay())
                .isEqualTo(16);
    }
}
