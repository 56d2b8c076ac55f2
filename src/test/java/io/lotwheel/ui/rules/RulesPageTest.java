package io.lotwheel.ui.rules;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import io.lotwheel.engine.Lines;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RulesPageTest extends PlantBrowserTestBase {
    @Test
    void anAdminTriesAThresholdAndSavesItWithAReason() {
        lineOf("Press", Lines.bomberger());
        Page page = open(ADMIN, "rules");
        see(page, "A much dearer plan needs two managers");

        fill(page, "Load from which a regular plan is a rotation", "85");
        click(page, "Try on every line");
        see(page, "would change. Nothing is saved yet.");
        screenshot(page, "rules");
        save(page, "A simpler wheel for full lines");
        fill(page, "Load from which a regular plan is a rotation", "95");
        save(page, "Back to the standard");

        see(page, "95% → 85%");
        assertThat(open(SCHEDULER, "rules").getByText("Try on every line")).hasCount(0);
    }

    private static void save(Page page, String reason) {
        click(page, "Save");
        fill(page, "Reason", reason);
        click(page, "Save");
        see(page, reason);
    }
}
