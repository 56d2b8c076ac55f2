package io.lotwheel.ui.plans;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.solves.Solves;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlanJourneyTest extends PlantBrowserTestBase {
    @Inject
    Solves solves;

    @Test
    void aProductTableBecomesAnApprovedPlanInTheAuditTrail() {
        String name = unique("Stamping press");
        Page scheduler = open(SCHEDULER, "");
        click(scheduler, "New line");
        fill(scheduler, "Name", name);
        screenshot(scheduler, "new-line");
        click(scheduler, "Create line");
        long lineId = catalog.allLines(SCHEDULER).stream()
                .filter(line -> line.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
        scheduler.locator("input[type=file]").setInputFiles(Path.of("examples", "bomberger.csv"));
        click(scheduler, "Import");
        see(scheduler, "Revision 1, saved by scheduler");
        screenshot(scheduler, "products");
        click(scheduler, "Solve");
        scheduler.getByText("More options").click();
        fill(scheduler, "Time limit", "4");
        screenshot(scheduler, "solve");
        click(scheduler, "Find a plan");
        screenshot(scheduler, "solving");

        see(scheduler, "This wheel costs 32.07 a day, at most 1.4% above the best possible.");
        see(scheduler, "Power of primes · revision 1");
        screenshot(scheduler, "plan");

        Page manager = open(newUser(Set.of(lineId), Role.MANAGER), Urls.INBOX, tablet());
        see(manager, "Nothing needs your approval");
        click(scheduler, "Submit for approval");
        fill(scheduler, "Note for the manager (optional)", "The first wheel for this line");
        click(scheduler, "Submit");
        see(manager, name + " · Plan 1");
        screenshot(manager, "inbox");
        click(manager, "Review");
        click(manager, "Approve");
        assertThat(manager.getByLabel("Your password")).isFocused();
        click(manager, "Sign and approve");
        see(manager, "Confirm the starting stock above");
        manager.getByLabel("Start without a stock count").check();
        fill(manager, "Comment (optional)", "Agreed with the shift leads");
        fill(manager, "Your password", "not the password");
        click(manager, "Sign and approve");
        assertThat(manager.locator("vaadin-dialog-overlay [role=alert] .notice"))
                .containsText("password");
        assertThat(manager.getByLabel("Comment (optional)")).hasValue("Agreed with the shift leads");
        screenshot(manager, "approve");
        fill(manager, "Your password", PASSWORD);
        manager.getByLabel("Your password").press("Enter");
        see(manager, "It is in force until another plan replaces it.");
        see(scheduler, "It is in force until another plan replaces it.");
        screenshot(manager, "plan-active-tablet");

        go(scheduler, Urls.audit(lineId));
        see(scheduler, "Approved plan 1 of " + name);
        see(scheduler, "Agreed with the shift leads");
    }

    @Test
    void aDearerPlanNeedsTwoManagersAndCanStartLater() {
        long lineId = lineOf("Press", Lines.bomberger());
        active(lineId, StrategyName.POWER_OF_TWO, "Cheapest regular wheel");
        long dearer = draft(lineId, StrategyName.ROTATION);
        workflow.submit(SCHEDULER, dearer, "Simpler for the new crew");
        Instant start = Instant.now().plus(Duration.ofDays(30));
        workflow.approve(MANAGER2, dearer, null, PASSWORD, start);

        Page page = open(newUser(Set.of(lineId), Role.MANAGER), "", tablet());
        see(page, "1 of 2 approvals");
        screenshot(page, "home-manager");
        click(page, "Review");
        see(page, "Against the active plan it costs 9.09 EUR a day more (28.4%).");
        screenshot(page, "review");
        click(page, "Approve");
        page.getByLabel("Start later").check();
        page.locator("vaadin-dialog-overlay vaadin-date-picker input")
                .fill("1/2/" + (LocalDate.now(ZoneOffset.UTC).getYear() + 2));
        // The calendar hides the rest from screen readers once it has opened, and only undoes that if it closes later.
        page.locator("vaadin-dialog-overlay [data-aria-hidden]")
                .first()
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        page.keyboard().press("Enter");
        page.locator("vaadin-dialog-overlay vaadin-time-picker input").fill("6:00 AM");
        page.keyboard().press("Enter");
        page.getByLabel("Start without a stock count").check();
        fill(page, "Your password", PASSWORD);
        screenshot(page, "approve-later");
        click(page, "Sign and approve");
        see(page, "It starts by itself at the agreed time.");
        assertThat(page.locator(".stepper [aria-current]")).containsText(Pattern.compile("from Jan 2, \\d{4}, 6:00"));
    }

    @Test
    void anOutdatedPlanIsSolvedAgainAndARejectedOneBroughtBack() {
        long lineId = lineOf("Press", Lines.bomberger());
        long solveId = solves.start(
                        SCHEDULER, lineId, SolveOrder.of(StrategyName.ROTATION).withTimeLimit(0.2))
                .id();
        long planId = await().atMost(Duration.ofMinutes(1))
                .until(() -> solves.get(SCHEDULER, solveId).planId(), Objects::nonNull);
        workflow.submit(SCHEDULER, planId, null);
        Page page = open(LEAD, Urls.plan(planId));
        fill(page, "Add a comment", "Half written");
        revise(lineId, Lines.atLoad(Lines.bomberger(), 0.8));
        see(page, "Plan 1 is outdated");
        assertThat(page.getByLabel("Add a comment")).hasValue("Half written");
        screenshot(page, "plan-outdated");

        click(page, "Reject");
        fill(page, "Reason", "Demand has fallen");
        click(page, "Reject");
        see(page, "Rejected by lead: Demand has fallen");
        click(page, "Bring back as a draft");
        see(page, "Plan 1 was brought back");

        revise(lineId, Lines.atLoad(Lines.bomberger(), 0.85));
        click(page, "Solve again on current data");
        see(page, "Rotation, in place of the rules' choice · revision 3");
    }
}
