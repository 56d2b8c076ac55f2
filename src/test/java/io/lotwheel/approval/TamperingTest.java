package io.lotwheel.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What PostgreSQL refuses by itself, and what verification finds once its guards are switched off. */
@QuarkusTest
class TamperingTest extends PlanningTestBase {
    private static final String UNGUARDED = "set local session_replication_role = replica; ";

    private static String signature(long plan, String actor, String state) {
        return "insert into plan_step (plan_id, kind, actor, at, content_hash, state, meaning) select id, 'APPROVED', '%s', now(), content_hash, '%s', 'Yes' from plan where id = %d"
                .formatted(actor, state, plan);
    }

    @Test
    void theDatabaseRefusesWhatTheWorkflowWould() {
        long line = newLine();
        long active = active(line, CHEAP);
        long needsTwo =
                workflow.submit(LEAD, draft(SCHEDULER, line, DEAR), null).plan().id();
        long draft = draft(SCHEDULER, line, DEAR);
        Map<String, String> refusals = Map.ofEntries(
                Map.entry("update plan set cost_per_day = 1 where id = " + active, "cannot change"),
                Map.entry("update plan_content set content = '{}' where id = " + active, "append-only"),
                Map.entry("delete from plan where id = " + draft, "append-only"),
                Map.entry("update line_revision set content = '{}' where line_id = " + line, "append-only"),
                Map.entry("update plan_step set actor = 'admin' where plan_id = " + active, "append-only"),
                Map.entry("update plan set state = 'SUBMITTED' where id = " + draft, "only by a step"),
                Map.entry("update plan set state = 'ACTIVE', starts_at = now() where id = " + draft, "one_"),
                Map.entry(signature(needsTwo, "Scheduler", "SUBMITTED"), "made, edited or submitted"),
                Map.entry(signature(needsTwo, "lead", "SUBMITTED"), "made, edited or submitted"),
                Map.entry(signature(needsTwo, "manager", "APPROVED"), "too few approvals"),
                Map.entry(signature(draft, "manager", "APPROVED"), "no step APPROVED leads from DRAFT"));

        refusals.forEach((statement, cause) ->
                assertThatThrownBy(() -> sql(statement), statement).hasMessageContaining(cause));
    }

    @Test
    void aRowEditedBySqlIsCaughtByVerification() throws SQLException {
        long line = newLine();
        long active = active(line, CHEAP);
        long draft = draft(SCHEDULER, line, DEAR);
        String ofActive = " where id = " + active;
        List<List<String>> editsAndUndos = List.of(
                List.of(
                        "update plan_content set content = content || ' '" + ofActive,
                        "update plan_content set content = rtrim(content)" + ofActive),
                List.of(
                        "update plan set cost_per_day = cost_per_day / 2" + ofActive,
                        "update plan set cost_per_day = cost_per_day * 2" + ofActive),
                List.of(
                        "update plan set starts_at = starts_at - interval '1 hour'" + ofActive,
                        "update plan set starts_at = starts_at + interval '1 hour'" + ofActive),
                List.of(
                        "update plan set state = 'REJECTED' where id = " + draft,
                        "update plan set state = 'DRAFT' where id = " + draft),
                List.of(
                        "update plan_step set actor = actor || '2' where plan_id = " + active,
                        "update plan_step set actor = left(actor, -1) where plan_id = " + active),
                List.of(
                        "update line_revision set content = content || ' ' where line_id = " + line,
                        "update line_revision set content = rtrim(content) where line_id = " + line));

        for (List<String> edit : editsAndUndos) {
            sql(UNGUARDED + edit.get(0));
            try {
                assertThat(log.verify(AUDITOR, null).intact()).as(edit.get(0)).isFalse();
            } finally {
                sql(UNGUARDED + edit.get(1));
            }
            assertThat(log.verify(AUDITOR, null).message()).contains("intact");
        }
    }

    @Test
    void editedContentCanBeNeitherReadNorApproved() throws SQLException {
        long plan = submitted(newLine(), DEAR);
        sql(UNGUARDED + "update plan_content set content = content || ' ' where id = " + plan);
        try {
            assertThatThrownBy(() -> plans.get(AUDITOR, plan)).hasMessageContaining("changed outside Lotwheel");
            assertThat(status(() -> approve(MANAGER, plan, null))).isEqualTo(409);
        } finally {
            sql(UNGUARDED + "update plan_content set content = rtrim(content) where id = " + plan);
        }
    }
}
