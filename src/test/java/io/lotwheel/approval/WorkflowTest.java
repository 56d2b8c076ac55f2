package io.lotwheel.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.lotwheel.audit.AuditFilter;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.planning.Wheels;
import io.lotwheel.signals.Signals;
import io.quarkus.mailer.MockMailbox;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WorkflowTest extends PlanningTestBase {
    @Inject
    Wheels wheels;

    @Inject
    Inbox inbox;

    @Inject
    Home home;

    @Inject
    Signals signals;

    @Inject
    MockMailbox mailbox;

    @Test
    void anApprovalIsASignatureAndReplacesTheActivePlan() {
        long line = newLine();
        long first = active(line, DEAR);
        Standing second = approve(MANAGER, submitted(line, CHEAP), null);

        Step signature = second.approvals().get(0);
        assertThat(signature.actor()).isEqualTo("manager");
        assertThat(signature.meaning()).contains("has reviewed plan 2", "approves it for production");
        assertThat(signature.contentHash())
                .isEqualTo(second.plan().contentHash())
                .isNotEqualTo(plans.summary(AUDITOR, first).contentHash());
        assertThat(signature.at())
                .isEqualTo(second.plan().startsAt())
                .isEqualTo(plans.summary(AUDITOR, first).endsAt());
        assertThat(log.list(AUDITOR, AuditFilter.ofLine(line), Paging.FIRST)
                        .items()
                        .get(2))
                .satisfies(event -> {
                    assertThat(event.oldValue()).isEqualTo("{\"state\":\"submitted\"}");
                    assertThat(event.newValue()).contains("\"state\":\"approved\"", signature.contentHash());
                });
        assertThat(state(first)).isEqualTo(PlanState.SUPERSEDED);
        assertThat(actions(line))
                .endsWith("plan.created", "plan.submitted", "plan.approved", "plan.superseded", "plan.activated");
    }

    @Test
    void nobodyApprovesWhatTheyMadeEditedOrSubmitted() {
        long line = newLine();
        long made = draft(LEAD, line, DEAR);
        long editedTwiceSince = wheels.bringBack(
                        SCHEDULER, wheels.bringBack(SCHEDULER, made).id())
                .id();
        long edited = wheels.bringBack(LEAD, draft(SCHEDULER, line, DEAR)).id();
        long onlySubmitted =
                workflow.submit(LEAD, draft(SCHEDULER, line, DEAR), null).plan().id();
        Stream.of(made, editedTwiceSince, edited).forEach(plan -> workflow.submit(SCHEDULER, plan, null));

        for (long plan : List.of(made, editedTwiceSince, edited, onlySubmitted)) {
            assertThat(status(() -> approve(LEAD, plan, null))).isEqualTo(403);
            assertThat(workflow.standing(LEAD, plan).whyNot().get(Action.APPROVE))
                    .contains("another manager must approve");
        }
    }

    @Test
    void approvingNeedsThePasswordAndRejectingAReason() {
        long plan = submitted(newLine(), DEAR);
        Actor manager = newUser(Role.MANAGER);

        assertThat(status(() -> workflow.approve(manager, plan, null, "not the password", null)))
                .isEqualTo(403);
        assertThat(status(() -> workflow.approve(manager, plan, null, null, null)))
                .isEqualTo(403);
        assertThat(status(() -> workflow.reject(manager, plan, " "))).isEqualTo(422);
        assertThat(workflow.standing(manager, plan).steps())
                .extracting(Step::kind)
                .containsExactly(Step.Kind.SUBMITTED);
    }

    @Test
    void aMuchDearerPlanNeedsTwoDifferentManagers() {
        long line = newLine();
        active(line, CHEAP);
        long plan = submitted(line, DEAR);

        Standing half = approve(MANAGER, plan, null);
        assertThat(half.plan().state()).isEqualTo(PlanState.SUBMITTED);
        assertThat(half.route()).contains("28.4% more", "two different managers");
        assertThat(half.next()).startsWith("One more manager must approve it");
        assertThat(status(() -> approve(MANAGER, plan, null))).isEqualTo(409);
        assertThat(approve(MANAGER2, plan, null).plan().state()).isEqualTo(PlanState.ACTIVE);
    }

    @Test
    void newDataOutdatesDraftsAndSubmittedPlansEvenHalfApprovedOnes() {
        long line = newLine();
        long running = active(line, CHEAP);
        long draft = draft(SCHEDULER, line, CHEAP);
        long halfApproved = approve(MANAGER, submitted(line, DEAR), null).plan().id();
        editProduct(line, "P1", product -> product.withDemand(1));

        assertThatThrownBy(() -> workflow.submit(SCHEDULER, draft, null))
                .isInstanceOf(Outdated.class)
                .hasMessageContaining("Solve again on current data");
        assertThatThrownBy(() -> approve(MANAGER2, halfApproved, null)).isInstanceOf(Outdated.class);
        assertThat(plans.summary(AUDITOR, running))
                .extracting(PlanSummary::state, PlanSummary::currentData)
                .containsExactly(PlanState.ACTIVE, false);
        assertThat(home.line(SCHEDULER, line).need()).isEqualTo(LineOverview.Need.SUBMISSION_OUTDATED);
        assertThat(workflow.reject(MANAGER2, halfApproved, "Outdated").plan().state())
                .isEqualTo(PlanState.REJECTED);
    }

    @Test
    void ofRivalApprovalsAtOneInstantExactlyOneWins() throws Exception {
        long line = newLine();
        Instant later = Instant.now().plus(Duration.ofDays(1));
        for (Instant start : Arrays.asList(null, null, later, null, later)) {
            long one = submitted(line, DEAR);
            long other = submitted(line, DEAR);

            assertThat(race(() -> approve(MANAGER, one, start), () -> approve(MANAGER2, other, start)))
                    .containsExactlyInAnyOrder(200, 409);
            assertThat(plans.list(AUDITOR, PlanFilter.ofLine(line).withState(PlanState.ACTIVE), Paging.FIRST)
                            .items())
                    .hasSize(1);
        }
    }

    @Test
    void rivalMovesOnOnePlanTakeTurns() throws Exception {
        long line = newLine();
        long contested = submitted(line, CHEAP);
        assertThat(race(() -> approve(MANAGER, contested, null), () -> approve(MANAGER2, contested, null)))
                .containsExactlyInAnyOrder(200, 409);

        long needsTwo = submitted(line, DEAR);
        assertThat(race(() -> approve(MANAGER, needsTwo, null), () -> approve(MANAGER, needsTwo, null)))
                .containsExactlyInAnyOrder(200, 409);
        assertThat(race(
                        () -> approve(MANAGER2, needsTwo, null),
                        () -> workflow.reject(LEAD, needsTwo, "No"),
                        () -> workflow.withdraw(SCHEDULER, needsTwo, null)))
                .containsExactlyInAnyOrder(200, 409, 409);
    }

    @Test
    void anApprovalThatWaitsForAnEditFindsThePlanOutdated() throws Exception {
        long line = newLine();
        long plan = submitted(line, DEAR);
        ExecutorService manager = Executors.newSingleThreadExecutor();
        Future<Integer> approval = QuarkusTransaction.requiringNew().call(() -> {
            editProduct(line, "P1", product -> product.withDemand(1));
            Future<Integer> started = manager.submit(() -> status(() -> approve(MANAGER, plan, null)));
            await().atMost(Duration.ofSeconds(60)).until(this::someoneWaitsForALock);
            return started;
        });
        manager.shutdown();

        assertThat(approval.get()).isEqualTo(409);
    }

    private boolean someoneWaitsForALock() throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                var waiting = statement.executeQuery("select 1 from pg_locks where not granted")) {
            return waiting.next();
        }
    }

    @Test
    void aSubmissionIsSignalledAndMailedToThoseWhoMayApproveIt() {
        long line = newLine();
        Actor author = newUser(Set.of(line), Role.SCHEDULER, Role.MANAGER);
        Actor manager = newUser(Set.of(line), Role.MANAGER);
        long plan = draft(author, line, DEAR);
        AtomicBoolean seenInInbox = new AtomicBoolean();
        try (Signals.Subscription unused = signals.subscribe(
                Catalog.CHANGED,
                lineId -> seenInInbox.set(!inbox.toApprove(manager).isEmpty()))) {
            workflow.submit(author, plan, "Please look");
            await().atMost(Duration.ofSeconds(60)).untilTrue(seenInInbox);
        }
        assertThat(inbox.toApprove(author)).isEmpty();
        await().atMost(Duration.ofSeconds(60))
                .until(() ->
                        !mailbox.getMailsSentTo(manager.name() + "@example.com").isEmpty());
        workflow.reject(manager, plan, "Too <b>dear</b>");

        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(mailbox.getMailsSentTo(author.name() + "@example.com"))
                        .singleElement()
                        .satisfies(mail -> {
                            assertThat(mail.getSubject()).endsWith("was rejected");
                            assertThat(mail.getText()).contains("Too <b>dear</b>");
                            assertThat(mail.getHtml()).isNull();
                        }));
    }
}
