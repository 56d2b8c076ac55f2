package io.lotwheel.ui.products;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Line;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.FloorSchedule;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** The bottling line of the examples, from its spreadsheets as they are to a list on the floor. */
@QuarkusTest
class BottlingLineTest extends PlantBrowserTestBase {
    private static final String COLA = "Cola 330ml PET (00410007)";

    @Inject
    FloorSchedule floor;

    private static void upload(Page page, String name) {
        page.locator("vaadin-upload input[type=file]").setInputFiles(Path.of("examples", "bottling", name));
    }

    /** On a busy machine, a search over 80 products takes far longer than a page does. */
    private static void awaitSearch(Page page, String result) {
        page.getByText(result).first().waitFor(new Locator.WaitForOptions().setTimeout(180_000));
    }

    @Test
    void itsFilesBecomeAReleasedRunList() {
        long line = catalog.create(SCHEDULER, unique("Bottling"), "EUR", new WorkingTime(24, 5, 250))
                .id();
        Page page = open(SCHEDULER, Urls.importProducts(line));
        importProducts(page);
        assertThat(page.getByLabel("Demand of 00410007")).hasValue("46509");
        assertThat(page.getByLabel("Setup time of 00410021")).hasValue("45");
        fill(page, "Setup time of 00410021", "45 h");
        click(page, "Save changes");
        see(page, "The setup is unusually long for Cola 1L PET (00410021) (45 hours)");
        screenshot(page, "bottling-products");
        click(page, "Cancel");
        click(page, "Discard");
        click(page, "Discard");

        importWashesAndForecast(page, line);
        plan(page, line);

        go(page, Urls.newCount(line));
        page.getByLabel("Set up for").first().fill("Cola Zero 330");
        page.getByRole(AriaRole.OPTION).first().click();
        click(page, "Paste or upload");
        upload(page, "stock.xlsx");
        see(page, "match all such codes");
        screenshot(page, "bottling-stock");
        click(page, "match all such codes");
        click(page, "leave out other lines' products, in later files too");
        see(page, "Stock as read");
        click(page, "Save and see what to run");
        awaitSearch(page, "Make the run list");
        click(page, "Make the run list");
        awaitSearch(page, "If the line keeps to run list 1");
        release(page);
        screenshot(page, "bottling-list");

        Line stored = stored(line);
        List<FloorRun> runs = floor.during(AUDITOR, line, null, 28, true).runs();
        Assertions.assertThat(runs)
                .hasSizeGreaterThan(20)
                .allMatch(run -> run.label().contains(" PET ("));
        Assertions.assertThat(stored.load()).isBetween(0.53, 0.58);

        go(page, Urls.audit(line));
        fill(page, "Product or words", "cola 330");
        see(page, "Product " + COLA + ": demand (per month) 46509 → 48834");
        assertThat(page.getByText("Created the line")).isHidden();
        screenshot(page, "bottling-audit");
    }

    /** Whether the count forces the list out of the wheel's order, which takes a manager, depends on the wheel found. */
    private void release(Page page) {
        settle(page);
        Page releaser = page;
        if (page.getByText("Send to a manager").isVisible()) {
            click(page, "Send to a manager");
            releaser = open(MANAGER, URI.create(page.url()).getPath().substring(1));
        }
        click(releaser, "Release to the floor");
        see(page, "Released by");
    }

    private void importProducts(Page page) {
        upload(page, "products.xlsx");
        see(page, "What does an hour of the line cost");
        screenshot(page, "bottling-questions");
        fill(page, "Hourly cost", "400");
        click(page, "Use this hourly cost");
        click(page, "20% a year");
        see(page, "80 products added, 0 changed, 0 removed. Load 52.8%.");
        screenshot(page, "bottling-preview");
        click(page, "Import");
    }

    private void importWashesAndForecast(Page page, long line) {
        go(page, Urls.importChangeovers(line));
        upload(page, "allergen-washes.xlsx");
        see(page, "25 changeover rules added");
        click(page, "Import");
        click(page, "Add a rule");
        screenshot(page, "bottling-rules");
        click(page, "Cancel");
        click(page, "Why so long?");
        for (List<String> side :
                List.of(List.of("After running", "Iced Coffee 330"), List.of("Changing over to", "Cola 330"))) {
            page.getByLabel(side.get(0)).fill(side.get(1));
            page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(side.get(1)))
                    .first()
                    .click();
        }
        see(page, "Allergen: Milk → None, by the rule Milk → None: 240 minutes.");

        go(page, Urls.importProducts(line));
        upload(page, "forecast.csv");
        see(page, "The file updates the demand of 80 of the line's 80 products.");
        click(page, "Import");

        Revision base = revisions.current(LEAD, line);
        revisions.save(LEAD, line, base.number(), base.data().withCalendar(threeShifts()), null);
        go(page, Urls.line(line, "settings"));
        screenshot(page, "bottling-settings");
    }

    private static WorkCalendar threeShifts() {
        return new WorkCalendar(
                ZoneId.of("UTC"),
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY).stream()
                        .flatMap(day -> Stream.of(6, 14, 22)
                                .map(hour -> new WorkCalendar.Shift(
                                        day, LocalTime.of(hour, 0), LocalTime.of((hour + 8) % 24, 0))))
                        .toList(),
                List.of());
    }

    private void plan(Page page, long line) {
        go(page, Urls.newSolve(line));
        page.getByText("More options").click();
        fill(page, "Time limit", "4");
        click(page, "Find a plan");
        awaitSearch(page, "This wheel costs");
        see(page, COLA);
        assertThat(page.getByText("Warning:")).hasCount(0);
        page.locator("vaadin-select")
                .filter(new Locator.FilterOptions().setHasText("Colour by"))
                .click();
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("Colour by Allergen"))
                .click();
        assertThat(page.locator("lw-wheel")).containsText("Milk, Nuts");
        click(page, "Run list");
        screenshot(page, "bottling-plan");
        long plan = Long.parseLong(page.url().replaceAll(".*plans/(\\d+).*", "$1"));
        workflow.submit(SCHEDULER, plan, null);
        workflow.approve(MANAGER, plan, null, PASSWORD, null);
    }
}
