package io.lotwheel.ui.wheels;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WheelPagesTest extends PlantBrowserTestBase {
    private static final String HOSTILE = "<img src=x onerror=console.error(1)>{b}${x}";

    @Test
    void aTypedWheelIsCostedAtOnceAndSavedAsADraft() {
        long lineId = lineOf("Press", Lines.bomberger());
        Page page = open(SCHEDULER, Urls.wheelEditor(lineId));
        see(page, "This wheel costs 41.17 EUR a day");
        fill(page, "Order of runs", "P1 P2 P11");
        see(page, "Correct the order of runs");
        fill(page, "Order of runs", "p2, P1, P3, P4, P8, P5, P6, P7, P4, P8, P9, P10, P9");
        click(page, "Down");
        page.getByText("Drop")
                .filter(new Locator.FilterOptions().setVisible(true))
                .last()
                .click();
        String order = "P1, P2, P3, P4, P8, P5, P6, P7, P4, P8, P9, P10";
        assertThat(page.getByLabel("Order of runs")).hasValue(order);
        String cost = Figures.fixed(
                Solver.time(Lines.bomberger(), List.of(order.split(", ", -1))).costPerDay());
        see(page, "This wheel costs " + cost);
        screenshot(page, "wheel-editor");

        click(page, "Save as a draft");
        see(page, "The order of runs was typed in by the user.");
        see(page, "This wheel costs " + cost);
        click(page, "Edit the runs");
        see(page, "Against plan 1 it costs the same.");
    }

    @Test
    void strategiesAreComparedAndASimplerWheelIsPicked() {
        long lineId = lineOf("Press", Lines.example("pinto-mabert-variable"));
        Page page = open(SCHEDULER, Urls.newSolve(lineId));
        page.getByText("More options").click();
        fill(page, "Time limit", "3");
        click(page, "Compare strategies");
        see(page, "The cheapest plan costs");
        screenshot(page, "strategies");
        click(page, "Save as draft");
        see(page, "This wheel costs");

        go(page, Urls.plan(draft(lineId, StrategyName.TIME_VARYING)));
        screenshot(page, "plan-time-varying");
        Locator chart = page.locator("lw-xy");
        List<?> simplest = (List<?>) chart.evaluate(
                "it => it.chart.convertToPixel({ seriesIndex: 0 }, it.chart.getOption().series[0].data[0])");
        chart.click(new Locator.ClickOptions()
                .setPosition(((Number) simplest.get(0)).doubleValue(), ((Number) simplest.get(1)).doubleValue()));
        assertThat(page.locator("vaadin-select-value-button")).containsText("5 runs in");
        click(page, "Open it as a draft");
        see(page, "starting from plan 2");
    }

    @Test
    void aLongSolveIsCancelledOrStoppedWithItsBestPlan() {
        long lineId = lineOf("Large", Lines.hanson(300, 0.8, 1));
        Page page = open(SCHEDULER, Urls.products(lineId));
        see(page, "1 to 50 of 300 products");
        screenshot(page, "products-300");
        solveAtLength(page);
        click(page, "Cancel");
        see(page, "This solve was cancelled");

        solveAtLength(page);
        click(page, "Stop and keep the best so far");
        page.getByLabel("Products shown").selectOption("288-300");
        screenshot(page, "plan-300");
    }

    @Test
    void hostileNamesStayText() {
        Line line = new Line(List.of(
                Product.of(HOSTILE, 800, 1000, 0.1, 50, 0.01).withFamily(HOSTILE + "s"),
                Product.of("</script>\"'&", 10, 1000, 0.1, 20, 0.01),
                Product.of("B", 10, 1000, 0.1, 20, 0.01)));
        long lineId = lineOf(HOSTILE, line);
        long planId = active(lineId, StrategyName.ROTATION, HOSTILE);
        Page page = open(newUser(Set.of(lineId), Role.SCHEDULER), Urls.plan(planId));
        hover(page, "lw-wheel", 0.5, 0.85);
        assertThat(page.locator("lw-wheel .tip > div").first()).hasText(HOSTILE);
        hover(page, "lw-timeline", 0.5, 0.04);
        assertThat(page.locator("lw-timeline .tip > div").first()).hasText(HOSTILE);
        screenshot(page, "plan-hostile");
        assertThat(page.locator("main img")).hasCount(0);

        for (String url : List.of(
                "",
                Urls.products(lineId),
                Urls.line(lineId, "changeovers"),
                Urls.revisions(lineId),
                Urls.wheelEditor(lineId),
                Urls.HISTORY)) {
            go(page, url);
            see(page, HOSTILE);
            assertThat(page.locator("main img").count()).as("images on " + url).isZero();
        }
    }

    private static void solveAtLength(Page page) {
        click(page, "Solve");
        page.locator(".choices").getByText("Cheapest wheel").click();
        page.getByText("More options").click();
        fill(page, "Time limit", "600");
        click(page, "Find a plan");
        see(page, "Best so far:");
    }

    private static void hover(Page page, String chart, double across, double down) {
        Locator plot = page.locator(chart + "[drawn] .plot");
        BoundingBox box = plot.boundingBox();
        plot.hover(new Locator.HoverOptions().setPosition(box.width * across, box.height * down));
    }
}
