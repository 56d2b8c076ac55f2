package io.lotwheel.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.is;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.planning.RecoveryDraft;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCounts;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecoveryApprovalTest extends PlanningTestBase {
    @Inject
    StockCounts counts;

    @Inject
    Inbox inbox;

    @Inject
    RuleSets rules;

    private long count(long line, double unitsOfEach) {
        Map<String, Double> stock =
                Lines.bomberger().products().stream().collect(Collectors.toMap(Product::code, product -> unitsOfEach));
        return counts.add(SCHEDULER, line, new CountEntry(stock, Map.of(), "P1", 0, null, null))
                .id();
    }

    /** The workflow never looks into a recovery plan's content. */
    private long submittedRecovery(long line, long count, long rejoins, boolean urgent) {
        var draft = new RecoveryDraft(
                line,
                1,
                rules.inForce().version(),
                1,
                List.of(),
                urgent,
                count,
                rejoins,
                "Back in 3 days",
                Map.of("verdict", "recoverable"));
        return workflow.submit(SCHEDULER, drafts.saveRecovery(SCHEDULER, draft).id(), null)
                .plan()
                .id();
    }

    @Test
    void anUrgentRecoveryComesFirstAndNeverDisplacesTheSchedule() {
        long line = newLine();
        long schedule = active(line, DEAR);
        long count = count(line, 100);
        long next = submitted(line, CHEAP);
        long calm = submittedRecovery(line, count, schedule, false);
        long urgent = submittedRecovery(line, count, schedule, true);
        Actor manager = newUser(Set.of(line), Role.MANAGER);

        assertThat(inbox.toApprove(manager))
                .extracting(item -> item.plan().id())
                .containsExactly(urgent, next, calm);
        assertThat(status(() -> approve(manager, urgent, Instant.now().plus(Duration.ofHours(1)))))
                .isEqualTo(422);
        assertThat(approve(manager, urgent, null).route()).contains("urgent");
        as(AUDITOR).get("/lines/{id}/active-plan", line).then().body("id", is((int) schedule));
        as(AUDITOR)
                .get("/lines/{id}/active-plan?kind=recovery", line)
                .then()
                .body("id", is((int) urgent), "recovery.verdict", is("recoverable"));
        assertThat(inbox.toApprove(manager))
                .extracting(item -> item.plan().id())
                .containsExactly(next);

        approve(manager, next, null);
        assertThat(state(urgent)).isEqualTo(PlanState.SUPERSEDED);
    }

    @Test
    void aNewerCountOutdatesARecoveryAndTheNextOneSupersedesTheLast() {
        long line = newLine();
        long schedule = active(line, DEAR);
        long firstCount = count(line, 100);
        long running = approve(MANAGER, submittedRecovery(line, firstCount, schedule, true), null)
                .plan()
                .id();
        long stale = submittedRecovery(line, firstCount, schedule, true);
        long fresh = submittedRecovery(line, count(line, 90), schedule, true);

        assertThatThrownBy(() -> approve(MANAGER, stale, null))
                .isInstanceOf(Outdated.class)
                .hasMessageContaining("newer stock count");
        approve(MANAGER, fresh, null);
        assertThat(Stream.of(schedule, running, fresh).map(this::state))
                .containsExactly(PlanState.ACTIVE, PlanState.SUPERSEDED, PlanState.ACTIVE);
    }

    @Test
    void aTransitionPlanFollowsTheScheduleThatItLeadsInto() {
        long line = newLine();
        active(line, DEAR);
        long next = submitted(line, CHEAP);
        count(line, 1_000_000);
        as(MANAGER).get("/plans/{id}/review", next).then().body("stock.allowed", is(true));
        long transition = submittedRecovery(line, count(line, 100), next, false);
        as(MANAGER).get("/plans/{id}/review", next).then().body("stock.allowed", is(false));

        assertThatThrownBy(() -> approve(MANAGER, transition, null)).hasMessageContaining("must be approved first");
        approve(MANAGER, next, null);
        assertThat(approve(MANAGER, transition, null).plan().state()).isEqualTo(PlanState.ACTIVE);
    }

    @Test
    void aTransitionPlanCannotStartAScheduleBeforeItsSignedStart() {
        long line = newLine();
        long later = approve(MANAGER, submitted(line, CHEAP), Instant.now().plus(Duration.ofDays(30)))
                .plan()
                .id();
        long transition = submittedRecovery(line, count(line, 100), later, false);

        assertThatThrownBy(() -> approve(MANAGER, transition, null)).hasMessageContaining("signed for a later start");
    }
}
