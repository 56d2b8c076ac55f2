package io.lotwheel.approval;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JointApprovalTest extends PlanningTestBase {
    @Test
    void noPlanStartsUntilAllHaveTheirManagersAndThenAllAtOneMoment() {
        long dearer = newLine();
        active(dearer, CHEAP);
        List<Long> both = List.of(submitted(newLine(), CHEAP), submitted(dearer, DEAR));

        assertThat(workflow.approveTogether(MANAGER, both, null, PASSWORD, null))
                .extracting(standing -> standing.plan().state())
                .containsOnly(PlanState.SUBMITTED);
        List<Standing> signed = workflow.approveTogether(MANAGER2, both, null, PASSWORD, null);

        assertThat(signed).extracting(standing -> standing.plan().state()).containsOnly(PlanState.ACTIVE);
        assertThat(signed.get(0).plan().startsAt())
                .isEqualTo(signed.get(1).plan().startsAt());
    }

    @Test
    void oneOutdatedPlanKeepsAllFromBeingSigned() {
        long changed = newLine();
        List<Long> both = List.of(submitted(newLine(), CHEAP), submitted(changed, CHEAP));
        editProduct(changed, "P1", product -> product.withHoldingCost(1));

        assertThat(status(() -> workflow.approveTogether(MANAGER, both, null, PASSWORD, null)))
                .isEqualTo(409);

        assertThat(workflow.standing(MANAGER, both.get(0)).approvals()).isEmpty();
    }
}
