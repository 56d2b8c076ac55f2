package io.lotwheel.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.lotwheel.adherence.internal.Adherence;
import io.lotwheel.adherence.internal.AdherenceReport;
import io.lotwheel.adherence.internal.Replanning;
import io.lotwheel.floor.internal.RunLists;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plans;
import io.lotwheel.support.Client;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemoMonthsTest extends PlantBrowserTestBase {
    @Inject
    DemoMonths months;

    @Inject
    Adherence adherence;

    @Inject
    Replanning replanning;

    @Inject
    Plans plans;

    @Inject
    RunLists lists;

    @Test
    void theLineWithAPastShowsItsResultsAndCallsForANewPlan() {
        Instant seeded = Instant.now().minusSeconds(1);
        long line = QuarkusTransaction.requiringNew()
                .timeout(600)
                .call(() -> months.seed(unique("Jar line"), plan -> {
                    workflow.submit(SCHEDULER, plan, null);
                    workflow.approve(MANAGER, plan, null, PASSWORD, null);
                }));

        List<AdherenceReport.Week> weeks = adherence.report(AUDITOR, line, 13).items();
        assertThat(weeks.subList(1, 13)).allSatisfy(week -> {
            assertThat(week.fillRate().actual()).isBetween(0.3, 1.0);
            assertThat(week.orderKept().actual()).isEqualTo(1);
        });
        assertThat(weeks).anyMatch(week -> week.downtimeHours() > 10);
        assertThat(lists.releasedDuring(AUDITOR, line, null, null, Paging.FIRST).items())
                .hasSizeGreaterThanOrEqualTo(12);
        as(AUDITOR)
                .get("/audit?limit=1000&line=" + line)
                .jsonPath()
                .getList("items.at", String.class)
                .forEach(at -> assertThat(Instant.parse(at)).isAfter(seeded));

        Page page = open(newUser(Set.of(line), Role.SCHEDULER), Urls.line(line, "adherence"));
        see(page, "Breakdown");
        screenshot(page, "adherence");
        go(page, Urls.HOME);
        see(page, "demand for Green pesto");
        screenshot(page, "home-plan-again");

        Page tablet = open(newUser(Set.of(line), Role.OPERATOR), Urls.floor(line), tablet());
        see(tablet, "Stock now");
        screenshot(tablet, "floor-tablet");
        click(tablet, "Record downtime");
        tablet.locator("vaadin-radio-button").getByText("No material").click();
        screenshot(tablet, "floor-downtime");
        click(tablet, "Record the downtime");
        see(tablet, "The line is down until");
        click(tablet, "Running again");
        see(tablet, "no longer stands");
        if (tablet.getByText("Running", new Page.GetByTextOptions().setExact(true))
                        .count()
                == 0) {
            click(tablet, "Start");
            click(tablet, "Record the start");
        }
        click(tablet, "Done");
        fill(tablet, "Good quantity", "120");
        screenshot(tablet, "floor-done");
        click(tablet, "Record the quantity");
        see(tablet, "Made 120 jars");

        click(page, "Make a new draft");
        page.waitForURL("**/solves/*");
        assertThat(revisions.current(AUDITOR, line).line().product(0).demandPerDay())
                .isGreaterThan(5000);
        long solve = Long.parseLong(page.url().replaceAll(".*/", ""));
        var client = new Client(URI.create("http://127.0.0.1:" + RestAssured.port), SCHEDULER.name(), PASSWORD);
        long draft = client.awaitSolve(solve, "done").json().get("planId").asLong();
        assertThat(replanning.advice(AUDITOR, line).newerPlanId()).isEqualTo(draft);
        assertThat(plans.get(AUDITOR, draft).policy().targets().get("J-110").demandPerDay())
                .isGreaterThan(5000);
    }
}
