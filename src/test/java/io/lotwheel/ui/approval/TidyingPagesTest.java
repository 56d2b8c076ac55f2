package io.lotwheel.ui.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.Plans;
import io.lotwheel.support.Client;
import io.lotwheel.ui.PlantBrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TidyingPagesTest extends PlantBrowserTestBase {
    @Inject
    Plans plans;

    @Test
    void aSchedulerDiscardsClearsRestoresSubscribesAndArchives() {
        long line = lineOf("Old press", Lines.bomberger());
        workflow.submit(SCHEDULER, draft(line, StrategyName.ROTATION), null);
        revisions.save(
                SCHEDULER,
                line,
                1,
                revisions.current(SCHEDULER, line).data().withCalendar(Calendars.weekdays("06:00", "14:00")),
                null);
        active(line, StrategyName.ROTATION, null);
        Actor user = newUser(Set.of(line), Role.SCHEDULER);

        Page page = open(user, Urls.plan(draft(line, StrategyName.ROTATION)));
        click(page, "Discard");
        click(page, "Discard draft");
        see(page, "Discarded as a draft.");
        screenshot(page, "discarded");

        go(page, Urls.INBOX);
        click(page, "Clear outdated");
        click(page, "Withdraw them");
        see(page, "No plan awaits approval");

        go(page, Urls.line(line, "floor"));
        click(page, "Subscribe in a calendar");
        String address = page.getByLabel("Address", new Page.GetByLabelOptions().setExact(true))
                .inputValue();
        screenshot(page, "subscribe");
        assertThat(RestAssured.get(address).asString()).contains("BEGIN:VEVENT");

        go(page, Urls.revision(line, 1));
        screenshot(page, "revision");
        click(page, "Restore this revision");
        click(page, "Restore");
        see(page, "What revision 3 changed");

        go(page, Urls.line(line, "settings"));
        click(page, "Archive the line");
        click(page, "Archive");
        see(page, "This line is archived.");
        screenshot(page, "archived");
        go(page, Urls.LINES);
        see(page, "Archived lines");
    }

    @Test
    void aManagerApprovesAnAssignmentsPlansTogether() {
        String shared = unique("Shared");
        long dear = lineOf(
                "Dear",
                new Line(List.of(
                        Product.of(unique("Own"), 300, 1000, 0.1, 50, 0.01),
                        Product.of(shared, 100, 1000, 0.1, 900, 0.01))));
        long cheap = lineOf(
                "Cheap",
                new Line(List.of(
                        Product.of(unique("Own"), 200, 1000, 0.1, 50, 0.01),
                        Product.of(shared, 0, 800, 0.1, 20, 0.01))));
        String search = "assignments/"
                + as(SCHEDULER)
                        .body(Map.of("lineIds", List.of(dear, cheap)))
                        .post("/assignments")
                        .path("id");
        await().atMost(Client.PATIENCE)
                .until(() -> as(SCHEDULER).get(search).path("state").equals("done"));
        List<Long> made = as(SCHEDULER).post(search + "/accept").jsonPath().getList("planIds", Long.class);
        as(MANAGER)
                .body(Map.of("password", PASSWORD))
                .post(search + "/approve")
                .then()
                .statusCode(409);
        as(SCHEDULER).post(search + "/submit").then().statusCode(200);

        Page page = open(LEAD, Urls.plan(made.get(0)));
        see(page, "your signature will say that you changed the data");
        screenshot(page, "review-of-a-move");
        click(page, "Decide on all its plans together");
        screenshot(page, "together");
        click(page, "Approve all");
        page.getByLabel("Start without a stock count").first().check();
        page.getByLabel("Start without a stock count").last().check();
        fill(page, "Your password", PASSWORD);
        screenshot(page, "together-sign");
        click(page, "Sign and approve");

        assertThat(made).hasSize(2).allMatch(id -> plans.summary(AUDITOR, id).state() == PlanState.ACTIVE);
    }
}
