package io.lotwheel.ui.audit;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Line;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AuditPageTest extends PlantBrowserTestBase {
    @Test
    void anAuditorFindsAChangeWithItsValuesAndVerifiesTheTrail() {
        Line plain = Lines.bomberger();
        long line = lineOf("Press", plain);
        revise(
                line,
                plain.withProducts(plain.products().stream()
                        .map(product -> product.code().equals("P1") ? product.withDemand(333) : product)
                        .toList()));
        active(line, StrategyName.ROTATION, "Demand has dropped");
        Page page = open(AUDITOR, Urls.audit(line));
        see(page, "Demand has dropped");
        screenshot(page, "audit");

        fill(page, "User", "lead");
        assertThat(page).hasURL(Pattern.compile("user=lead$"));
        page.reload();
        see(page, "Made revision 2");
        assertThat(page.getByText("Demand has dropped")).isHidden();
        click(page, "Details");
        see(page, "Product P1 › demand per day");
        see(page, "340");
        screenshot(page, "audit-event");
        click(page, "Close");

        click(page, "Verify the trail");
        click(page, "Verify");
        see(page, "The trail is intact");
        screenshot(page, "audit-verify");
    }
}
