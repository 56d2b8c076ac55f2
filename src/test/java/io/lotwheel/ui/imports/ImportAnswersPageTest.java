package io.lotwheel.ui.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.ui.BrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportAnswersPageTest extends BrowserTestBase {

    @Inject
    Catalog catalog;

    @Inject
    Revisions revisions;

    @Test
    void aColumnIsIgnoredAndAFactorGivenInPlaceAndACalendarShowsItsWeek() {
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
    }
}
