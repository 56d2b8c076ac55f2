package io.lotwheel.ui.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.ui.BrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportAnswersPageTest extends BrowserTestBase {

    @Inject
    Catalog catalog;

    @Inject
    Revisions revisions;

    @Inject
    StockCounts counts;

    @Test
    void aColumnIsIgnoredAndAFactorGivenInPlaceAndACalendarAndACountArePreviewed() {
        long line = catalog.create(SCHEDULER, unique("Line")).id();
        Page page = open(SCHEDULER, Urls.importProducts(line));

        fill(page, "Pasted cells", """
                SKU,Demand (cs/week),Rate (pallets/h),Setup (min),Setup cost,Holding cost / year,Min lot,Speed index
                Tomato,2500,4,90,120,2.4,ask Sales,3
                Pesto,1500,3,60,80,3.6,,4
                """);
        see(page, "Row 2, column G");
        screenshot(page, "import-remedies");
        click(page, "Ignore column G");
        click(page, "ignore it");
        page.getByLabel("Factor").fill("50");
        page.keyboard().press("Enter");
        see(page, "2 products added");
        screenshot(page, "import-converted");
        click(page, "Import");
        assertThat(revisions.current(SCHEDULER, line).line().product("Tomato").ratePerDay())
                .isEqualTo(1600);

        go(page, Urls.line(line, "import?table=calendar"));
        fill(page, "Pasted cells", """
                Day,From,To,Reason,Zone
                Mon-Fri,06:00,14:30,,Europe/Berlin
                Mon-Fri,10:00,10:30,Break,
                Sat,00:00,00:00,Closed,
                """);
        see(page, "The line works 40 hours a week");
        see(page, "closed");
        screenshot(page, "import-week");

        go(page, Urls.line(line, "stock/new"));
        click(page, "Paste or upload");
        fill(page, "Pasted cells", """
        SKU,Warehouse,Status,On hand (cs),Count date
        Tomato,North,Released,500,2020-03-02
        Tomato,South,Released,400,2020-03-02
        Tomato,South,QA hold,70,2020-03-02
        PESTO,North,Released,-12,2020-03-02
        """);
        click(page, "match all such codes");
        click(page, "leave blocked stock out");
        see(page, "read as a backlog");
        screenshot(page, "import-stock");
        click(page, "Read negative stock as zero");
        see(page, "2 products counted on");
        page.getByLabel("Set up for").fill("Tomato");
        page.getByRole(AriaRole.OPTION).first().click();
        click(page, "Save and see what to run");
        await().untilAsserted(() -> assertThat(counts.latest(SCHEDULER, line)).hasValueSatisfying(count -> {
            assertThat(count.stock()).isEqualTo(Map.of("Tomato", 900.0, "Pesto", 0.0));
            assertThat(count.countedAt()).isBefore(Instant.parse("2020-03-03T00:00:00Z"));
        }));
    }
}
