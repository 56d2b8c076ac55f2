package io.lotwheel.ui.history;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryPagesTest extends PlantBrowserTestBase {

    @Test
    void anAuditorFindsWhatRanAndHowThePlansDiffer() {
        long lineId = lineOf("Press", Lines.bomberger());
        long first = active(lineId, StrategyName.ROTATION, "What we ran before");
        revise(lineId, Lines.atLoad(Lines.bomberger(), 0.9));
        long second = active(lineId, StrategyName.POWER_OF_TWO, "Demand has risen");

        Page page = open(newUser(Set.of(lineId), Role.AUDITOR), "");
        screenshot(page, "home-auditor");
        click(page, "What ran when");
        see(page, "scheduler: What we ran before");
        screenshot(page, "what-ran");
        choose(page, "When", "Now");
        see(page, "scheduler: Demand has risen");
        assertThat(page.getByText("What we ran before")).isHidden();
        page.locator("vaadin-grid a.name:visible").first().click();
        assertThat(page).hasURL(Pattern.compile(Urls.plan(second) + "$"));
        page.goBack();
        see(page, "scheduler: Demand has risen");
        assertThat(page.locator("vaadin-select-value-button")).hasText("Now");
        choose(
                page,
                "When",
                DateTimeFormatter.ofPattern("'In' LLLL yyyy", Locale.ENGLISH)
                        .format(YearMonth.now(ZoneOffset.UTC).minusMonths(2)));
        see(page, "No plan was in force then.");
        go(page, Urls.with(Urls.HISTORY, "month", "2001-03"));
        see(page, "In March 2001");
        go(page, Urls.with(Urls.HISTORY, "from", "+999999999-01-01"));
        see(page, "where a date belongs.");

        go(page, Urls.line(lineId));
        see(page, "Plan 2 is active");
        screenshot(page, "line");
        click(page, "Plans");
        screenshot(page, "plans");
        click(page, "Compare");
        assertThat(page).hasURL(Pattern.compile(Urls.comparison(first, second) + "$"));
        see(page, "Against plan 1, plan 2 saves");
        see(page, "demand per day");
        screenshot(page, "comparison");

        go(page, Urls.newSolve(lineId));
        see(page, "You need the role scheduler to open this page.");
        go(page, Urls.plan(Long.MAX_VALUE / 10));
        see(page, "There is no plan");
        go(page, "no/such/page");
        see(page, "There is no page at this address.");
        screenshot(page, "not-found");
    }

    private static void choose(Page page, String label, String option) {
        page.locator("vaadin-select", new Page.LocatorOptions().setHasText(label))
                .click();
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
        settle(page);
    }
}
