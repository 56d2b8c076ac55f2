package io.lotwheel.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TidyingTest extends PlanningTestBase {
    @Inject
    Tidying tidying;

    @Inject
    Home home;

    @Inject
    Inbox inbox;

    @Test
    void aDiscardedDraftStaysOnRecordAndNeedsNobody() {
        long line = newLine();
        long running = active(line, DEAR);
        long draft = draft(SCHEDULER, line, CHEAP);

        as(SCHEDULER)
                .body(Map.of("comment", "A slip"))
                .post("/plans/" + draft + "/discard")
                .then()
                .body("state", equalTo("withdrawn"))
                .body("workflow.steps[0].comment", equalTo("Discarded as a draft. A slip"));

        assertThat(home.line(SCHEDULER, line).need()).isEqualTo(LineOverview.Need.NOTHING);
        assertThat(actions(line)).endsWith("plan.created", "plan.withdrawn");
        assertThat(status(() -> tidying.discard(SCHEDULER, running, null))).isEqualTo(409);
        assertThat(status(() -> workflow.submit(SCHEDULER, draft, null))).isEqualTo(409);
    }

    @Test
    void clearingTakesOnlyOutdatedSubmissionsOfTheUsersLines() {
        long mine = newLine();
        long theirs = newLine();
        long outdated = submitted(mine, DEAR);
        long elsewhere = submitted(theirs, DEAR);
        Stream.of(mine, theirs).forEach(line -> editProduct(line, "P1", product -> product.withPackSize(10)));
        long current = submitted(mine, DEAR);
        Actor manager = newUser(Set.of(mine), Role.MANAGER);

        assertThat(as(manager).post("/inbox/clear-outdated").jsonPath().getList("items.id", Long.class))
                .containsExactly(outdated);

        assertThat(inbox.list(manager, Paging.FIRST).items())
                .extracting(item -> item.plan().id())
                .containsExactly(current);
        assertThat(state(elsewhere)).isEqualTo(PlanState.SUBMITTED);
        assertThat(workflow.standing(manager, outdated).steps().get(1).comment())
                .contains("the line's data has changed");
    }

    @Test
    void anArchivedLineLeavesTheListsAndKeepsItsHistory() {
        long line = newLine();
        long ran = active(line, DEAR);
        long waiting = submitted(line, CHEAP);
        Actor user = newUser(Set.of(line), Role.SCHEDULER);
        String path = "/lines/" + line;
        as(user).post(path + "/archive").then().statusCode(409).body("detail", containsString("still waits"));
        assertThat(catalog.line(user, line).archived()).isFalse();
        workflow.withdraw(user, waiting, null);

        as(user).body(Map.of("reason", "Sold")).post(path + "/archive").then().body("archived", equalTo(true));

        assertThat(home.today(user).lines()).isEmpty();
        assertThat(as(user).get("/lines").jsonPath().getList("items")).isEmpty();
        assertThat(as(user).get("/lines/archived").jsonPath().getList("items.id", Long.class))
                .containsExactly(line);
        assertThat(as(user).get("/history").jsonPath().getList("items.plan.id", Long.class))
                .containsExactly(ran);
        as(user).post(path + "/solves").then().statusCode(409).body("detail", containsString("is archived"));
        assertThat(status(() -> editProduct(line, "P1", product -> product.withPackSize(10))))
                .isEqualTo(409);
        assertThat(status(() -> draft(user, line, CHEAP))).isEqualTo(409);

        as(user).post(path + "/reopen").then().body("archived", equalTo(false));
        assertThat(home.today(user).lines()).hasSize(1);
        assertThat(actions(line)).endsWith("line.archived", "line.reopened");
    }

    @Test
    void restoringAddsARevisionAndOverwritesNobodysWork() {
        long line = newLine();
        editProduct(line, "P1", product -> product.withPackSize(10));
        editProduct(line, "P2", product -> product.withPackSize(10));
        String restore = "/lines/" + line + "/revisions/1/restore";

        as(SCHEDULER).body(Map.of("baseRevision", 2)).post(restore).then().statusCode(409);
        as(SCHEDULER).body(Map.of("baseRevision", 3)).post(restore).then().body("revision", equalTo(4));

        assertThat(revisions.diff(AUDITOR, line, 1, 4).nothing()).isTrue();
        assertThat(revisions.list(AUDITOR, line, Paging.FIRST).items().get(0).reason())
                .isEqualTo("Restored revision 1.");
        assertThat(log.verify(AUDITOR, null).intact()).isTrue();
    }
}
