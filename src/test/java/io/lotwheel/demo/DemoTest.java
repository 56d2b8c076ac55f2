package io.lotwheel.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.lotwheel.access.DemoStarted;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.stock.Position;
import io.lotwheel.stock.Standings;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.ui.BrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Seeds the demo, and tries the pages that it is there to show. */
@QuarkusTest
class DemoTest extends BrowserTestBase {
    @Inject
    Demo demo;

    @Inject
    Catalog catalog;

    @Inject
    Plans plans;

    @Inject
    StockCounts counts;

    @Inject
    Standings standings;

    private Optional<Long> find(DemoLine line) {
        return catalog.allLines(AUDITOR).stream()
                .filter(one -> one.name().equals(line.title()))
                .map(LineSummary::id)
                .findFirst();
    }

    private long id(DemoLine line) {
        return find(line).orElseThrow();
    }

    private List<PlanState> states(DemoLine line) {
        return plans.list(AUDITOR, PlanFilter.ofLine(id(line)), new Paging(0, 10))
                .map(PlanSummary::state)
                .items();
    }

    private static void choose(Page page, String label, String option) {
        page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input"))
                .last()
                .fill(option);
        page.locator("vaadin-combo-box-item:visible")
                .getByText(option, new Locator.GetByTextOptions().setExact(true))
                .click();
        settle(page);
    }

    @Test
    void theDemoIsSeededWholeOrNotAtAllAndShowsWhatIfAndSeveralLines() {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> demo.seed("")))
                .hasMessageContaining("password");
        assertThat(find(DemoLine.SPECIALITIES)).isEmpty();

        QuarkusTransaction.requiringNew().timeout(600).run(() -> demo.seed(PASSWORD));
        demo.seedOnce(new DemoStarted(PASSWORD));
        assertThat(states(DemoLine.SAUCES)).containsExactly(PlanState.ACTIVE, PlanState.REJECTED, PlanState.SUPERSEDED);
        assertThat(states(DemoLine.DRESSINGS)).containsExactly(PlanState.SUBMITTED, PlanState.ACTIVE);
        assertThat(plans.activeSummary(AUDITOR, id(DemoLine.SPECIALITIES))
                        .orElseThrow()
                        .promise()
                        .fillRate())
                .isGreaterThan(0.95);
        long count = counts.latest(AUDITOR, id(DemoLine.SAUCES)).orElseThrow().id();
        assertThat(standings.of(AUDITOR, count).position()).isEqualTo(Position.NEAR_EDGE);

        Actor user =
                newUser(Arrays.stream(DemoLine.values()).map(this::id).collect(Collectors.toSet()), Role.SCHEDULER);
        Page page = open(user, Urls.line(id(DemoLine.SAUCES), "what-if"));
        tryAChange(page);
        go(page, Urls.line(id(DemoLine.SPECIALITIES), "demand"));
        screenshot(page, "demo-demand");
        go(
                page,
                Urls.plan(plans.activeSummary(AUDITOR, id(DemoLine.SPECIALITIES))
                        .orElseThrow()
                        .id()));
        see(page, "How it would have done");
        screenshot(page, "demo-promise");
        moveProducts(page);
    }

    private void tryAChange(Page page) {
        see(page, "As the line is today, a new wheel costs");
        screenshot(page, "what-if-today");
        fill(page, "Amount", "25");
        click(page, "Compare");
        see(page, "With this change, no wheel fits. The line is overloaded");
        choose(page, "Of", "Family Tomato");
        fill(page, "Amount", "5");
        click(page, "Compare");
        see(page, "Today's wheel would no longer fit");
        page.reload();
        see(page, "With this change, a new wheel costs");
        screenshot(page, "what-if");
    }

    private void moveProducts(Page page) {
        click(page, "Several lines");
        click(page, "Add a product to a line");
        choose(page, "Made today on", "Dressing line");
        choose(page, "Product", "Honey mustard");
        choose(page, "Could also be made on", "Speciality line");
        fill(page, "Production rate there", "8000");
        fill(page, "Setup time there", "1");
        fill(page, "Setup cost there", "110");
        screenshot(page, "assignment-add");
        click(page, "Add");
        see(page, "Honey mustard");
        fill(page, "Time limit", "40");
        screenshot(page, "assignments");
        click(page, "Search");
        see(page, "of what these lines cost");
        screenshot(page, "assignment");
        click(page, "Accept");
        click(page, "Make revisions and drafts");
        see(page, "They take effect together");
        assertThat(states(DemoLine.SAUCES)).startsWith(PlanState.DRAFT);
    }
}
