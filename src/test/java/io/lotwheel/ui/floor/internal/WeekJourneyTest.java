package io.lotwheel.ui.floor.internal;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.LineSettings;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.FloorSchedule;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.Plans;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WeekJourneyTest extends PlantBrowserTestBase {
    @Inject
    Plans plans;

    @Inject
    FloorSchedule floor;

    @Inject
    StockCounts counts;

    private static Product sauce(String code, String name, String allergen) {
        return Product.of(code, 1000, 6400, 0.1, 170, 0.005)
                .withPackSize(12)
                .withDetails(ProductDetails.NONE.withName(name, "cs").withAttributes(Map.of("Allergen", allergen)));
    }

    /** It works round the clock, so that the test is the same at any hour. */
    private long filler() {
        long id = catalog.create(SCHEDULER, unique("Filler"), "EUR", new WorkingTime(24, 7, 360))
                .id();
        Line line = new Line(List.of(
                        sauce("1001", "Ketchup", ""),
                        sauce("1002", "Mustard", "Mustard"),
                        sauce("1003", "Satay", "Nuts"),
                        sauce("1004", "Hot <b>chilli</b>", "")))
                .withSettings(LineSettings.NONE.withRules(
                        List.of(new ChangeoverRule("Allergen", "Nuts", "*", new Setup(0.125, 200)))));
        Revision base = revisions.current(LEAD, id);
        revisions.save(LEAD, id, base.number(), base.data().withLine(line).withCalendar(threeShifts()), null);
        active(id, StrategyName.ROTATION, "Start");
        return id;
    }

    private static WorkCalendar threeShifts() {
        WorkCalendar early = Calendars.everyDay("06:00", "14:00");
        return early.withShifts(
                Stream.of(early, Calendars.everyDay("14:00", "22:00"), Calendars.everyDay("22:00", "06:00"))
                        .flatMap(calendar -> calendar.shifts().stream())
                        .toList());
    }

    private List<String> order(long line) {
        return plans.active(AUDITOR, line).orElseThrow().requireSolution().schedule().runs().stream()
                .map(Run::product)
                .toList();
    }

    @Test
    void aLowCountBecomesAWarningAListAReleaseAndAPrintout() throws IOException {
        long line = filler();
        List<String> order = order(line);
        String scarce = stored(line).label(order.get(3));
        Actor scheduler = newUser(Set.of(line), Role.SCHEDULER);
        Page screen = open(newUser(Set.of(line), Role.AUDITOR), Urls.floor(line), tablet());
        Locator onTheFloor = screen.locator(".floor-status");
        Locator now = screen.locator(".columns .card").first();
        assertThat(onTheFloor).containsText("Stock unknown");
        assertThat(now).containsText(stored(line).label(order.get(0)));

        Page page = open(scheduler, "");
        click(page, "Enter a count");
        assertThat(page.getByLabel("Set up for").first()).isFocused();
        page.keyboard().type(order.get(0));
        page.getByRole(AriaRole.OPTION).first().click();
        click(page, "Paste or upload");
        fill(
                page,
                "Pasted cells",
                "product\tstock\n" + order.get(0) + "\t7000\n" + order.get(1) + "\t7000\n" + order.get(2) + "\t7000\n"
                        + order.get(3) + "\t130");
        see(page, "Stock as read");
        click(page, "Save and see what to run");
        see(page, "If the line keeps to plan 1, 1 product runs out: " + scarce);
        see(page, "keep every product in stock");
        see(page, "The line can rejoin plan 1 in");
        screenshot(page, "week-stock");
        assertThat(onTheFloor).containsText("1 product runs out");
        Page home = open(newUser(Set.of(line), Role.MANAGER), "");
        see(home, "The floor needs attention on 1 line");
        see(home, scarce);
        screenshot(home, "week-home");

        click(page, "Make the run list");
        see(page, "If the line keeps to run list 1, nothing runs out");
        see(page, "What changed against plan 1");
        screenshot(page, "week-list");
        assertThat(onTheFloor).containsText("If the line keeps to plan 1, 1 product runs out");

        click(page, "Release to the floor");
        see(page, "Released by " + scheduler.name());
        assertThat(onTheFloor).containsText("If the line keeps to run list 1, nothing runs out");
        assertThat(screen.locator(".columns")).containsText(scarce);
        assertThat(home.getByText("The floor needs attention")).isHidden();
        screenshot(page, "week-released");
        screenshot(screen, "week-floor");

        Download printout = page.waitForDownload(() -> click(page, "Print by day and shift"));
        if (Boolean.getBoolean("screenshots")) {
            printout.saveAs(Path.of("target", "screenshots", "week-printout.pdf"));
        }
        FloorRun first = floor.during(AUDITOR, line, null, 28, true).runs().get(0);
        Assertions.assertThat(first.label()).isEqualTo(scarce);
        Assertions.assertThat(text(printout))
                .contains(
                        "Run list 1",
                        "Released by " + scheduler.name(),
                        "shift 14:00 to 22:00",
                        "Make " + scarce,
                        String.format(Locale.US, "%,d cs", first.wholeUnits()),
                        "Wash for Allergen: Nuts to");

        go(home, Urls.history(line));
        see(home, "Run list 1");
        screenshot(home, "week-what-ran");
    }

    @Test
    void anEditShowsItsStockAtOnceAndAManagerReleasesIt() {
        long line = filler();
        List<String> order = order(line);
        counts.add(
                SCHEDULER,
                line,
                new CountEntry(
                        Map.of(order.get(0), 500.0, order.get(1), 3000.0, order.get(2), 5000.0, order.get(3), 7000.0),
                        Map.of(),
                        order.get(0),
                        0,
                        null,
                        null));
        Page page = open(newUser(Set.of(line), Role.SCHEDULER), Urls.runLists(line));
        screenshot(page, "run-lists");
        click(page, "Make the run list");

        click(page, "Resize");
        fill(page, "Quantity", "0");
        click(page, "Resize");
        see(page, "must be above zero");
        fill(page, "Quantity", "120");
        click(page, "Resize");
        see(page, "If the line keeps to run list 2, 1 product runs out");
        click(page, "Undo the last edit");
        see(page, "If the line keeps to run list 1, nothing runs out");
        click(page, "Move");
        screenshot(page, "run-move");
        click(page, "Cancel");
        click(page, "Drop");
        see(page, "Dropped run 1");
        screenshot(page, "run-list-edited");
        click(page, "Send to a manager");

        Page manager = open(newUser(Set.of(line), Role.MANAGER), Urls.INBOX);
        click(manager, "Review the list");
        see(manager, "The edits leave a product shorter than it need be");
        click(manager, "Release to the floor");
        see(page, "Print by day and shift");

        go(
                manager,
                Urls.plan(workflow.submit(SCHEDULER, draft(line, StrategyName.POWER_OF_TWO), null)
                        .plan()
                        .id()));
        click(manager, "Approve");
        see(manager, "Starting stock: the count of");
        screenshot(manager, "approve-starting-stock");
    }

    private static String text(Download pdf) throws IOException {
        try (var reader = new PdfReader(Files.readAllBytes(pdf.path()))) {
            var extractor = new PdfTextExtractor(reader);
            var text = new StringBuilder();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(extractor.getTextFromPage(page)).append(' ');
            }
            return text.toString().replaceAll("\\s+", " ");
        }
    }
}
