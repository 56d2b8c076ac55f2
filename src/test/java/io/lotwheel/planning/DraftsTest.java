package io.lotwheel.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Paging;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DraftsTest extends PlanningTestBase {
    @Inject
    Wheels wheels;

    @Test
    void aPlanWithAPatternIsStoredWithoutItsRunsAndReadsBackTheSame() {
        PlanSummary plan = plans.summary(AUDITOR, draft(SCHEDULER, newLine(), CHEAP));

        assertThat(QuarkusTransaction.requiringNew()
                        .call(() -> PlanContentRow.documentOf(plan))
                        .schedule()
                        .runs())
                .isNull();
        assertThat(plans.get(AUDITOR, plan.id()).solution()).isEqualTo(CHEAP.solution());
    }

    @Test
    void aSolutionThatDoesNotFitTheRevisionIsNotSaved() {
        long line = newLine(Lines.atLoad(Lines.bomberger(), 0.9));

        assertThatThrownBy(() -> draft(SCHEDULER, line, CHEAP)).hasMessageContaining("does not pass the replay");
    }

    @Test
    void draftsMadeAtOneInstantGetDifferentVersions() throws Exception {
        long line = newLine();
        Runnable save = () -> draft(SCHEDULER, line, DEAR);

        assertThat(race(save, save, save)).containsOnly(200);
        assertThat(plans.list(AUDITOR, PlanFilter.ofLine(line), Paging.FIRST).items())
                .extracting(PlanSummary::version)
                .containsExactly(3, 2, 1);
    }

    @Test
    void aTypedOrderIsTimedAndSaved() {
        long line = newLine();
        List<String> order =
                Lines.bomberger().products().stream().map(Product::code).toList();

        assertThat(wheels.time(AUDITOR, line, order).solution().costPerDay()).isCloseTo(41.1657, within(1e-3));
        assertThat(plans.get(AUDITOR, wheels.save(SCHEDULER, line, order, null).id())
                        .requireSolution()
                        .schedule()
                        .runs())
                .extracting(Run::product)
                .isEqualTo(order);
        assertThat(status(() -> wheels.save(SCHEDULER, line, order, draft(SCHEDULER, newLine(), DEAR))))
                .isEqualTo(422);
    }

    @Test
    void anOldPlanComesBackWithItsRunsOrElseItsOrder() {
        long line = newLine();
        long old = draft(LEAD, line, CHEAP);
        editProduct(line, "P1", product -> product.withSetup(new Setup(product.setupDays(), 500)));

        Plan sameRuns = plans.get(AUDITOR, wheels.bringBack(SCHEDULER, old).id());
        assertThat(sameRuns.requireSolution().schedule().runs())
                .isEqualTo(CHEAP.solution().schedule().runs());
        assertThat(sameRuns.requireSolution().costPerDay())
                .isGreaterThan(CHEAP.solution().costPerDay() + 1);
        assertThat(sameRuns.requireSolution().optimal()).isFalse();
        assertThat(sameRuns.summary().authors()).containsExactly("lead", "scheduler");

        editProduct(line, "P1", product -> product.withDemand(300));
        Plan retimed = plans.get(AUDITOR, wheels.bringBack(SCHEDULER, old).id());
        assertThat(retimed.summary().currentData()).isTrue();
        assertThat(retimed.requireSolution().schedule().runs())
                .hasSameSizeAs(CHEAP.solution().schedule().runs());

        revisions.edit(
                SCHEDULER,
                line,
                3,
                data -> data.withProducts(Stream.concat(
                                data.line().products().stream(),
                                Stream.of(Product.of("Newcomer", 1, 1000, 0.1, 1, 0.1)))
                        .toList()),
                null,
                false);
        assertThatThrownBy(() -> wheels.bringBack(SCHEDULER, old)).hasMessageContainingAll("Newcomer", "Solve again");
    }
}
