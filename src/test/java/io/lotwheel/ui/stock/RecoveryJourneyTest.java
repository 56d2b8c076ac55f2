package io.lotwheel.ui.stock;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.Situations;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plans;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecoveryJourneyTest extends PlantBrowserTestBase {
    @Inject
    Plans plans;

    private static void setUpFor(Page page, String product) {
        page.getByLabel("Set up for").first().fill(product);
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(product).setExact(true))
                .click();
    }

    @Test
    void aPastedCountBecomesAnApprovedRecoveryPlan() {
        long lineId = lineOf("Stamping press", Lines.bomberger());
        long scheduleId = active(lineId, StrategyName.POWER_OF_TWO, "Cheapest");
        Situation count = Situations.breakdown(
                Lines.bomberger(),
                plans.get(AUDITOR, scheduleId).requireSolution().schedule(),
                31,
                1,
                0);
        Page scheduler = open(SCHEDULER, Urls.stock(lineId));
        see(scheduler, "No stock count yet");
        click(scheduler, "Enter a count");
        setUpFor(scheduler, count.setUpFor());
        fill(scheduler, "Still down for", "20");
        fill(scheduler, "Note", "Hydraulic leak <b>again</b>");
        click(scheduler, "Paste or upload");
        fill(
                scheduler,
                "Pasted cells",
                count.stock().entrySet().stream()
                        .map(entry -> entry.getKey() + "\t" + Math.round(entry.getValue()))
                        .collect(Collectors.joining("\n", "SKU\tOn hand\n", "")));
        see(scheduler, "Stock as read");
        screenshot(scheduler, "count-pasted");
        click(scheduler, "Save and see what to run");

        see(scheduler, "The line can rejoin plan 1 in");
        see(scheduler, "Hydraulic leak <b>again</b>");
        assertThat(scheduler.locator("lw-xy")).isVisible();
        screenshot(scheduler, "recovery");
        click(scheduler, "Submit for approval");
        see(scheduler, "The count behind this plan");

        Page manager = open(newUser(Set.of(lineId), Role.MANAGER), "", tablet());
        click(manager, "Review");
        see(manager, "The line can rejoin plan 1 in");
        screenshot(manager, "recovery-review");
        click(manager, "Approve");
        fill(manager, "Your password", PASSWORD);
        click(manager, "Sign and approve");
        go(scheduler, Urls.stock(lineId));
        see(scheduler, "Recovery plan 2 was made from this count. Its state: Active.");

        go(scheduler, Urls.plan(draft(lineId, StrategyName.ROTATION)));
        click(scheduler, "Make a transition plan");
        see(scheduler, "The line can rejoin plan 3 in");
    }

    @Test
    void aTypedCountThatRunsOutIsWarnedOfAndHasRemedies() {
        long lineId = lineOf("Slow extruder", Lines.example("anderson-slow"));
        Actor own = newUser(Set.of(lineId), Role.SCHEDULER);
        Page page = open(own, Urls.line(lineId, "stock/new"));
        setUpFor(page, "P1");
        fill(page, "Stock of P1", "14");
        fill(page, "Stock of P2", "11");
        click(page, "Save and see what to run");
        see(page, "There is no stock figure for P3.");
        fill(page, "Stock of P3", "27");
        screenshot(page, "count-typed");
        click(page, "Save and see what to run");

        see(page, "A stock-out cannot be avoided: at best P1 and P3 run out on day 191.02.");
        assertThat(page.locator("lw-xy")).isVisible();
        see(page, "Either is enough by itself.");
        screenshot(page, "stock-out");
        click(page, "Plan with this stock bought in");
        see(page, "With bought-in stock");
        screenshot(page, "bought-in");

        click(page, "Can we hold out?");
        fill(page, "Extra capacity arrives in", "120");
        click(page, "Ask");
        see(page, "Every product stays in stock until day 120.00");
        screenshot(page, "hold-out");
        click(page, "Try my own order");
        fill(page, "Products in the order to run them", "P1, P2, P3");
        click(page, "Work it out");
        see(page, "This order of runs does not reach the goal");

        go(page, "");
        see(page, "Stock needs attention on 1 line");
        screenshot(page, "home-stock");
    }
}
