package io.lotwheel.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.lotwheel.catalog.LineSummary;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.Wheels;
import io.lotwheel.planning.solves.Offers;
import io.lotwheel.planning.solves.Solves;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every role against every action, and every state against every transition. */
@QuarkusTest
class PermissionsTest extends PlanningTestBase {
    private static final Set<Role> ANYONE = Set.of(Role.values());
    private static final SolveOrder QUICK =
            SolveOrder.of(StrategyName.POWER_OF_TWO).withTimeLimit(0.01);

    @Inject
    Solves solves;

    @Inject
    Offers offers;

    @Inject
    Wheels wheels;

    @Inject
    Inbox inbox;

    @Inject
    Home home;

    @Inject
    History history;

    @Inject
    Reviews reviews;

    private record Guarded(String name, Set<Role> roles, Consumer<Actor> action) {}

    private List<Guarded> actionsOn(long line) {
        long plan = draft(SCHEDULER, line, DEAR);
        long solve = solves.compare(SCHEDULER, line, SolveOrder.DEFAULT.withTimeLimit(0.01))
                .id();
        long offer = await().atMost(Duration.ofSeconds(90))
                .until(() -> offers.ofSolve(AUDITOR, solve), found -> !found.isEmpty())
                .get(0)
                .id();
        List<String> order =
                Lines.bomberger().products().stream().map(Product::code).toList();
        Set<Role> scheduler = Set.of(Role.SCHEDULER);
        Set<Role> manager = Set.of(Role.MANAGER);
        return List.of(
                new Guarded("read the line", ANYONE, by -> catalog.line(by, line)),
                new Guarded("read its data", ANYONE, by -> revisions.current(by, line)),
                new Guarded("read a revision", ANYONE, by -> revisions.diff(by, line, 0, 1)),
                new Guarded("list revisions", ANYONE, by -> revisions.list(by, line, Paging.FIRST)),
                new Guarded("read a plan", ANYONE, by -> plans.get(by, plan)),
                new Guarded("list plans", ANYONE, by -> plans.list(by, PlanFilter.ofLine(line), Paging.FIRST)),
                new Guarded("read the active plan", ANYONE, by -> plans.active(by, line)),
                new Guarded("read a solve", ANYONE, by -> offers.ofSolve(by, solve)),
                new Guarded("list solves", ANYONE, by -> solves.list(by, line, Paging.FIRST)),
                new Guarded("review", ANYONE, by -> reviews.of(by, plan)),
                new Guarded("compare plans", ANYONE, by -> history.compare(by, plan, plan)),
                new Guarded("look back", ANYONE, by -> history.activeDuring(by, line, null, null, Paging.FIRST)),
                new Guarded("time an order", ANYONE, by -> wheels.time(by, line, order)),
                new Guarded(
                        "rename",
                        Set.of(Role.SCHEDULER, Role.ADMIN),
                        by -> catalog.rename(by, line, unique("Renamed"), null)),
                new Guarded("edit", scheduler, by -> revisions.edit(by, line, 1, data -> data, null, false)),
                new Guarded("solve", scheduler, by -> solves.start(by, line, QUICK)),
                new Guarded(
                        "compare strategies",
                        scheduler,
                        by -> solves.compare(by, line, SolveOrder.DEFAULT.withTimeLimit(0.01))),
                new Guarded(
                        "solve again",
                        scheduler,
                        by -> QuarkusTransaction.requiringNew()
                                .run(() -> solves.cancel(
                                        by, solves.solveAgain(by, plan).id()))),
                new Guarded(
                        "cancel",
                        scheduler,
                        by -> QuarkusTransaction.requiringNew()
                                .run(() -> solves.cancel(
                                        by, solves.start(SCHEDULER, line, QUICK).id()))),
                new Guarded(
                        "finish early",
                        scheduler,
                        by -> QuarkusTransaction.requiringNew()
                                .run(() -> solves.finishNow(
                                        by, solves.start(SCHEDULER, line, QUICK).id()))),
                new Guarded("adopt", scheduler, by -> offers.adopt(by, offer)),
                new Guarded("save an order", scheduler, by -> wheels.save(by, line, order, plan)),
                new Guarded("bring back", scheduler, by -> wheels.bringBack(by, plan)),
                new Guarded("submit", scheduler, by -> workflow.submit(by, draft(SCHEDULER, line, DEAR), null)),
                new Guarded("withdraw", scheduler, by -> workflow.withdraw(by, submitted(line, DEAR), null)),
                new Guarded("reject", manager, by -> workflow.reject(by, submitted(line, DEAR), "No")),
                new Guarded("approve", manager, by -> approve(by, submitted(line, DEAR), null)),
                new Guarded(
                        "comment", Set.of(Role.SCHEDULER, Role.MANAGER), by -> workflow.comment(by, plan, "Hello")));
    }

    @Test
    void everyRoleMayDoItsOwnActionsAndOnlyOnItsLines() {
        long line = newLine();
        Actor elsewhere = new Actor("elsewhere", ANYONE, Set.of(newLine()));
        Map<Role, Actor> users =
                Map.of(Role.SCHEDULER, SCHEDULER, Role.MANAGER, MANAGER, Role.AUDITOR, AUDITOR, Role.ADMIN, ADMIN);
        for (Guarded guarded : actionsOn(line)) {
            users.forEach(
                    (role, user) -> assertThat(status(() -> guarded.action().accept(user)))
                            .as("%s: %s", role, guarded.name())
                            .isEqualTo(guarded.roles().contains(role) ? 200 : 403));
            assertThat(status(() -> guarded.action().accept(elsewhere)))
                    .as("another line's user: %s", guarded.name())
                    .isEqualTo(403);
            assertThat(status(() -> guarded.action().accept(Actor.of("nobody"))))
                    .as("no role: %s", guarded.name())
                    .isEqualTo(403);
        }
        assertThat(Stream.of(SCHEDULER, ADMIN, MANAGER, AUDITOR, elsewhere)
                        .map(by -> status(() -> catalog.create(by, unique("New")))))
                .containsExactly(200, 200, 403, 403, 403);
    }

    @Test
    void listsShowOnlyTheUsersLines() {
        long mine = newLine();
        long other = newLine();
        active(other, DEAR);
        submitted(other, DEAR);
        long running = active(mine, DEAR);
        long waiting = submitted(mine, DEAR);
        Actor manager = newUser(Set.of(mine), Role.MANAGER);

        assertThat(catalog.lines(manager, Paging.FIRST).items())
                .extracting(LineSummary::id)
                .containsExactly(mine);
        assertThat(plans.list(manager, PlanFilter.ALL, Paging.FIRST).items())
                .extracting(PlanSummary::id)
                .containsExactly(waiting, running);
        assertThat(inbox.list(manager, Paging.FIRST).items())
                .extracting(item -> item.plan().id())
                .containsExactly(waiting);
        assertThat(history.activeDuring(manager, null, null, null, Paging.FIRST).items())
                .extracting(item -> item.plan().id())
                .containsExactly(running);
        assertThat(home.today(manager).lines())
                .extracting(line -> line.active().id(), LineOverview::need)
                .containsExactly(tuple(running, LineOverview.Need.AWAITING_APPROVAL));
        assertThat(home.today(new Actor("none", Set.of(Role.MANAGER), Set.of())))
                .isEqualTo(new Home.Today(List.of(), List.of(), List.of(), List.of()));
    }

    @Test
    void everyStateAllowsOnlyItsOwnTransitions() {
        Map<List<Object>, PlanState> leadsTo = Map.of(
                List.of(PlanState.DRAFT, Action.SUBMIT), PlanState.SUBMITTED,
                List.of(PlanState.SUBMITTED, Action.APPROVE), PlanState.ACTIVE,
                List.of(PlanState.SUBMITTED, Action.REJECT), PlanState.REJECTED,
                List.of(PlanState.SUBMITTED, Action.WITHDRAW), PlanState.WITHDRAWN,
                List.of(PlanState.APPROVED, Action.WITHDRAW), PlanState.WITHDRAWN);
        for (PlanState from : PlanState.values()) {
            long unmoved = planIn(from);
            for (Action action : Action.values()) {
                PlanState to = leadsTo.get(List.of(from, action));
                long plan = to == null ? unmoved : planIn(from);
                boolean allowed = to != null || action == Action.COMMENT;

                assertThat(workflow.standing(LEAD, plan).may(action))
                        .as("offers %s when %s", action, from)
                        .isEqualTo(allowed);
                assertThat(status(() -> act(action, plan)))
                        .as("%s when %s", action, from)
                        .isEqualTo(allowed ? 200 : 409);
                assertThat(state(plan)).as("after %s when %s", action, from).isEqualTo(to == null ? from : to);
            }
        }
    }

    private void act(Action action, long plan) {
        switch (action) {
            case SUBMIT -> workflow.submit(LEAD, plan, null);
            case APPROVE -> approve(LEAD, plan, null);
            case REJECT -> workflow.reject(LEAD, plan, "No");
            case WITHDRAW -> workflow.withdraw(LEAD, plan, null);
            case COMMENT -> workflow.comment(LEAD, plan, "Hello");
        }
    }

    private long planIn(PlanState state) {
        long line = newLine();
        long plan = state == PlanState.DRAFT ? draft(SCHEDULER, line, DEAR) : submitted(line, DEAR);
        switch (state) {
            case DRAFT, SUBMITTED -> {}
            case APPROVED -> approve(MANAGER, plan, Instant.now().plus(Duration.ofDays(1)));
            case ACTIVE -> approve(MANAGER, plan, null);
            case SUPERSEDED -> {
                approve(MANAGER, plan, null);
                active(line, DEAR);
            }
            case REJECTED -> workflow.reject(MANAGER, plan, "No");
            case WITHDRAWN -> workflow.withdraw(SCHEDULER, plan, null);
        }
        return plan;
    }
}
