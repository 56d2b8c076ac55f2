package io.lotwheel.approval;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.catalog.Revision;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.rules.Thresholds;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DataEditorsTest extends PlanningTestBase {
    @Inject
    RuleSets rules;

    @AfterEach
    void restoreTheStandardThresholds() {
        separate(0);
    }

    private void separate(double on) {
        rules.save(
                ADMIN,
                rules.current(ADMIN).version(),
                Thresholds.STANDARD.with(Map.of("separateDataEditors", on)),
                "A test");
    }

    private long planOnDataOfTheLead(long line) {
        Revision current = revisions.current(LEAD, line);
        revisions.save(
                LEAD, line, current.number(), edited(current.data(), "P1", product -> product.withPackSize(10)), null);
        return submitted(line, CHEAP);
    }

    @Test
    void asStandardTheyMayApproveAndReviewAndSignatureSaySo() {
        long plan = planOnDataOfTheLead(newLine());

        assertThat(as(LEAD).get("/plans/" + plan + "/review").jsonPath().getList("workflow.dataChangedBy"))
                .containsExactly("lead", "scheduler");
        assertThat(approve(LEAD, plan, null).approvals().get(0).meaning())
                .endsWith("They had also changed the data behind it.");
    }

    @Test
    void theRuleBarsThemUntilAnotherManagerHasApprovedThatData() {
        long line = newLine();
        long plan = planOnDataOfTheLead(line);
        separate(1);

        assertThat(workflow.standing(LEAD, plan).whyNot().get(Action.APPROVE)).contains("You changed this line's data");
        assertThat(status(() -> approve(LEAD, plan, null))).isEqualTo(403);
        approve(MANAGER, plan, null);

        assertThat(approve(LEAD, submitted(line, CHEAP), null).plan().state()).isEqualTo(PlanState.ACTIVE);
        assertThat(status(() -> separate(0.5))).isEqualTo(422);
    }
}
