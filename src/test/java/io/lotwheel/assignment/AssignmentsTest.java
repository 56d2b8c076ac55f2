package io.lotwheel.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.assignment.AssignmentStatus.State;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AssignmentsTest extends PlanningTestBase {
    @Inject
    Assignments assignments;

    @Inject
    Acceptance acceptance;

    @Inject
    AssignmentJob job;

    private final String shared = unique("Shared");
    private long dear;
    private long cheap;

    @BeforeEach
    void twoLinesThatShareAProduct() {
        dear = newLine(new Line(List.of(
                Product.of(unique("Own"), 300, 1000, 0.1, 50, 0.01), Product.of(shared, 100, 1000, 0.1, 900, 0.01))));
        cheap = newLine(new Line(List.of(Product.of(unique("Own"), 200, 1000, 0.1, 50, 0.01))));
        as(SCHEDULER)
                .body(Map.of(
                        "product",
                        shared,
                        "fromLineId",
                        dear,
                        "toLineId",
                        cheap,
                        "ratePerDay",
                        800,
                        "setupDays",
                        0.1,
                        "setupCost",
                        20))
                .post("/shared-products")
                .then()
                .statusCode(201);
    }

    private AssignmentOrder order() {
        return new AssignmentOrder(List.of(dear, cheap), null, 60.0, null);
    }

    /** Runs the job here too, as a second node would, rather than waiting for a worker. */
    private long finished(long id) {
        job.run(id, () -> false);
        return id;
    }

    private long proposed() {
        return finished(assignments.start(SCHEDULER, order()).id());
    }

    @Test
    void anAcceptedProposalGivesRevisionsAndDraftsThatCanBeApproved() {
        Actor limited = newUser(Set.of(dear, cheap), Role.SCHEDULER);
        long id = finished(as(limited)
                .post("/assignments")
                .then()
                .statusCode(202)
                .extract()
                .jsonPath()
                .getLong("id"));
        JsonPath done = as(AUDITOR).get("/assignments/" + id).jsonPath();
        assertThat(done.getString("state")).isEqualTo("done");
        assertThat(done.getList("proposal.moves.product")).containsExactly(shared);
        assertThat(done.getBoolean("proposal.optimal")).isTrue();
        assertThat(done.getDouble("proposal.savingPerYear")).isPositive();
        assertThat(as(AUDITOR).get("/assignments/" + id + "/wheels").jsonPath().getList("items.lineId", Long.class))
                .containsExactly(dear, cheap);
        assertThat(as(limited).get("/shared-products").jsonPath().getList("items.product"))
                .containsExactly(shared);

        List<Long> planIds = as(limited)
                .body(Map.of("comment", "Cheaper"))
                .post("/assignments/" + id + "/accept")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath()
                .getList("planIds", Long.class);

        assertThat(revisions.current(AUDITOR, dear).line().product(shared).demandPerDay())
                .isZero();
        assertThat(revisions.current(AUDITOR, cheap).line().product(shared).demandPerDay())
                .isEqualTo(100);
        assertThat(planIds.stream()
                        .mapToDouble(plan ->
                                240 * plans.get(AUDITOR, plan).requireSolution().costPerDay())
                        .sum())
                .isCloseTo(done.getDouble("proposal.costPerYear"), within(0.01));
        assertThat(actions(dear))
                .endsWith("assignment.requested", "assignment.accepted", "revision.created", "plan.created");
        for (long plan : planIds) {
            workflow.submit(limited, plan, null);
            assertThat(approve(MANAGER, plan, null).plan().state()).isEqualTo(PlanState.ACTIVE);
        }
        assertThat(assignments.get(AUDITOR, proposed()).proposal().moves()).isEmpty();
    }

    @Test
    void aLineThatChangedMeanwhileStopsEverything() {
        long id = proposed();
        editProduct(cheap, shared, product -> product.withRate(700));
        assertThat(as(SCHEDULER)
                        .post("/assignments/" + id + "/accept")
                        .then()
                        .statusCode(409)
                        .extract()
                        .jsonPath()
                        .getString("detail"))
                .contains("was changed by scheduler");
        assertThat(revisions.current(AUDITOR, dear).number()).isEqualTo(1);
    }

    @Test
    void ofRivalAcceptancesExactlyOneWins() throws Exception {
        long first = proposed();
        long second = proposed();
        assertThat(race(
                        () -> acceptance.accept(SCHEDULER, first, null),
                        () -> acceptance.accept(LEAD, first, null),
                        () -> acceptance.accept(LEAD, second, null)))
                .containsExactlyInAnyOrder(200, 409, 409);
        assertThat(actions(cheap)).containsOnlyOnce("plan.created");
    }

    @Test
    void anOverloadedLineIsRelievedOrTheSearchSaysWhyNot() {
        editProduct(dear, shared, product -> product.withRate(120));
        AssignmentProposal relief = assignments.get(AUDITOR, proposed()).proposal();
        assertThat(relief.savingPerYear()).isNull();
        assertThat(relief.lines().get(0).before().problem()).contains("overloaded");

        editProduct(cheap, shared, product -> product.withRate(110));
        AssignmentStatus hopeless = assignments.get(AUDITOR, proposed());
        assertThat(hopeless.state()).isEqualTo(State.FAILED);
        assertThat(hopeless.message()).contains("No assignment gives every line a wheel", "overloaded");
    }

    @Test
    void aLineIsEmptiedOnlyWhileItHasNoApprovedPlan() {
        Revision current = revisions.current(SCHEDULER, dear);
        Line single = new Line(List.of(current.line().product(shared)));
        revisions.save(SCHEDULER, dear, current.number(), current.data().withLine(single), null);
        long emptying = proposed();
        assertThat(assignments.wheels(AUDITOR, emptying))
                .map(ProposedWheel::lineId)
                .containsExactly(cheap);

        active(dear, Planner.named(single, StrategyName.ROTATION, SolveOptions.NONE, Budget.ofSteps(100)));
        assertThatThrownBy(() -> acceptance.accept(SCHEDULER, emptying, null)).hasMessageContaining("nothing to make");
        assertThat(assignments.get(AUDITOR, proposed()).proposal().moves()).isEmpty();
    }

    @Test
    void aCancelledSearchStaysCancelled() {
        long id = QuarkusTransaction.requiringNew()
                .call(() -> assignments
                        .cancel(SCHEDULER, assignments.start(SCHEDULER, order()).id())
                        .id());
        assertThat(assignments.get(AUDITOR, finished(id)).state()).isEqualTo(State.CANCELLED);
        assertThat(status(() -> acceptance.accept(SCHEDULER, id, null))).isEqualTo(409);
    }

    @Test
    void onlyASchedulerOfAllItsLinesActsOnAnAssignment() {
        long id = proposed();
        Actor outsider = new Actor("outsider", Set.of(Role.SCHEDULER), Set.of(dear));
        for (Actor actor : List.of(MANAGER, AUDITOR, ADMIN, outsider)) {
            assertThat(List.of(
                            status(() -> assignments.start(actor, order())),
                            status(() -> assignments.cancel(actor, id)),
                            status(() -> acceptance.accept(actor, id, null))))
                    .containsOnly(403);
        }
        assertThat(status(() -> assignments.get(outsider, id))).isEqualTo(403);
        assertThat(assignments.list(outsider, new Paging(0, 10)).items()).isEmpty();
        assertThat(assignments
                        .list(new Actor("insider", Set.of(Role.AUDITOR), Set.of(dear, cheap)), new Paging(0, 10))
                        .items())
                .map(AssignmentStatus::id)
                .containsExactly(id);
    }

    @Test
    void linesWithNothingSharedOrWithDifferentMoneyAreRefused() {
        assertThatThrownBy(() -> assignments.start(SCHEDULER, new AssignmentOrder(List.of(dear), null, null, null)))
                .hasMessageStartingWith("No product can move");
        catalog.rename(SCHEDULER, dear, unique("Line"), "EUR");
        catalog.rename(SCHEDULER, cheap, unique("Line"), "USD");
        assertThatThrownBy(() -> assignments.start(SCHEDULER, order()))
                .hasMessageContainingAll("EUR", "USD", "converts no money");
    }
}
