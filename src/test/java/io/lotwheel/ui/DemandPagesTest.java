package io.lotwheel.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemandPagesTest extends PlantBrowserTestBase {
    private static final Line LINE = new Line(List.of(
            Product.of("Cola", 100, 900, 0.1, 150, 0.02),
            Product.of("Tonic", 100, 900, 0.1, 120, 0.02),
            Product.of("<b>Bitter</b>", 5, 900, 0.1, 60, 0.2)));

    /** Two years from two plants, with a summer peak, one tender, and a product that is seldom ordered. */
    private static String ledger() {
        var random = new Random(1);
        var text = new StringBuilder("Material;Plant;Posting Date;Quantity\n");
        for (LocalDate day = LocalDate.of(2023, 1, 2); day.getYear() < 2025; day = day.plusDays(1)) {
            if (day.getDayOfWeek().getValue() <= 5) {
                double summer = 1 - 0.3 * Math.cos(2 * Math.PI * (day.getDayOfYear() - 15) / 365);
                long cola = day.equals(LocalDate.of(2024, 3, 5))
                        ? 9000
                        : Math.round(200 * summer * (0.5 + random.nextDouble()));
                text.append("Cola;1000;" + day + ";" + cola + "\nCola;2000;" + day + ";77\n")
                        .append("Tonic;1000;" + day + ";" + random.nextInt(200) + "\n")
                        .append(random.nextInt(40) == 0 ? "<b>Bitter</b>;1000;" + day + ";200\n" : "");
            }
        }
        return text.toString();
    }

    @Test
    void aPlannerGoesFromALedgerToASignedPromise() {
        long lineId = lineOf("Bottling", LINE);
        Page page = open(SCHEDULER, Urls.line(lineId, "demand"));
        see(page, "No sales history yet");
        click(page, "Import sales");
        page.locator("vaadin-upload input[type=file]")
                .setInputFiles(new FilePayload("ledger.csv", "text/csv", ledger().getBytes(UTF_8)));
        see(page, "Which of them does this line supply?");
        click(page, "only 1000");
        see(page, "the sales history of 3 products by day, from Jan 2, 2023 to Dec 31, 2024");
        screenshot(page, "demand-import");
        click(page, "Import");

        see(page, "Make <b>Bitter</b> to order");
        screenshot(page, "demand");
        click(page, "Exclude");
        fill(page, "Why it will not happen again", "A tender");
        click(page, "Exclude");
        see(page, "Reason: A tender");
        see(page, "Peak in Ju");
        assertThat(page.getByText("Outlier:")).hasCount(0);
        click(page, "Take the demand from the history");
        click(page, "Save revision");
        see(page, "Saved as revision 2");
        Assertions.assertThat(stored(lineId).product("Cola").demandPerDay()).isBetween(190.0, 210.0);

        click(page, "Import a forecast");
        fill(page, "Pasted cells", "Material,Monthly Demand (cs)\nTonic,3000\n");
        see(page, "The file has no dates");
        click(page, "Import");
        see(page, "Forecast and open orders");

        active(lineId, StrategyName.ROTATION, "As it runs today.");
        click(page, "Plan for a fill rate");
        fill(page, "Fill rate", "97");
        page.getByText("Breakdowns and more").click();
        page.getByText("More options").click();
        fill(page, "Time limit", "4");
        screenshot(page, "promise-form");
        click(page, "Find a plan");
        see(page, "This plan promises to ship");
        see(page, "Fixed lots");
        screenshot(page, "promise");
        click(page, "Submit for approval");
        click(page, "Submit");

        Page manager = open(newUser(Set.of(lineId), Role.MANAGER), Urls.INBOX);
        see(manager, "A promised fill rate of");
        manager.navigate(page.url());
        see(manager, "had no promise");
        click(manager, "Approve");
        see(manager, "you have reviewed this plan (a promised fill rate of");
    }
}
