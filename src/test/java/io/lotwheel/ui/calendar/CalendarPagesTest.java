package io.lotwheel.ui.calendar;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Line;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalendarPagesTest extends PlantBrowserTestBase {
    @Test
    void shiftsTurnTheActivePlanIntoDatedRuns() {
        Line plain = Lines.bomberger();
        long line = lineOf(
                "Press",
                plain.withProducts(plain.products().stream()
                        .map(product -> product.withPackSize(50))
                        .toList()));
        active(line, StrategyName.ROTATION, "Start");
        Page page = open(SCHEDULER, Urls.line(line, "floor"));

        click(page, "Open the calendar");
        click(page, "Add a shift");
        assertThat(page.getByLabel("Mon", new Page.GetByLabelOptions().setExact(true)))
                .isFocused();
        screenshot(page, "calendar-shift");
        click(page, "Add");
        see(page, "40 hours a week");
        click(page, "Add a closure");
        fill(page, "Reason", "<b>Maintenance</b>");
        click(page, "Add");
        see(page, "Fill in the field \"First day\"");
        page.getByLabel("First day").fill("1/4/2030");
        page.getByLabel("First day").press("Enter");
        click(page, "Add");
        see(page, "<b>Maintenance</b>");
        see(page, "Jan 5, 2030");
        screenshot(page, "calendar");

        click(page, "Floor");
        assertThat(page.locator(".columns")).containsText("packs");
        see(page, "Keep this extra stock");
        see(page, "There is no stock count");
        screenshot(page, "floor");
    }
}
