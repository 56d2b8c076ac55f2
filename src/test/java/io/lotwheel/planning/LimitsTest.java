package io.lotwheel.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.SearchSlots;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LimitsTest extends PlanningTestBase {
    @Inject
    SearchSlots slots;

    @Inject
    Users users;

    /** Runs the checks while so many threads are inside some work. */
    private static void whileBusy(int threads, Consumer<Runnable> work, Runnable... checks) throws Exception {
        Phaser phases = new Phaser(threads + 1);
        ExecutorService pool = Executors.newCachedThreadPool();
        for (int i = 0; i < threads; i++) {
            pool.execute(() -> work.accept(() -> {
                phases.arriveAndAwaitAdvance();
                phases.arriveAndAwaitAdvance();
            }));
        }
        try {
            phases.awaitAdvanceInterruptibly(phases.arrive(), 1, TimeUnit.MINUTES);
            race(checks);
        } finally {
            phases.forceTermination();
            pool.shutdown();
        }
    }

    @Test
    void timingAnOrderTakesASearchsSlot() throws Exception {
        long line = newLine();
        Map<String, Object> order = Map.of(
                "sequence",
                Lines.bomberger().products().stream().map(Product::code).toList());

        whileBusy(
                Math.max(2, Runtime.getRuntime().availableProcessors() / 2),
                hold -> slots.run(() -> {
                    hold.run();
                    return 0;
                }),
                () -> as(AUDITOR)
                        .body(order)
                        .post("/lines/" + line + "/timings")
                        .then()
                        .statusCode(429),
                () -> as(SCHEDULER)
                        .body(order)
                        .post("/lines/" + line + "/plans")
                        .then()
                        .statusCode(429));

        as(AUDITOR).body(order).post("/lines/" + line + "/timings").then().statusCode(200);
    }

    @Test
    void theTrailIsExportedByTwoAtATime() throws Exception {
        long line = newLine();

        whileBusy(
                2,
                hold -> log.forEach(AUDITOR, AuditFilter.ofLine(line), event -> hold.run()),
                () -> as(AUDITOR)
                        .get("/audit/export?format=csv&line=" + line)
                        .then()
                        .statusCode(429));
    }

    @Test
    void theTrailIsVerifiedByOneAtATime() throws Exception {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("lock table audit_event");
            CompletableFuture<Integer> first = CompletableFuture.supplyAsync(
                    () -> status(() -> log.verify(AUDITOR, null)), work -> new Thread(work).start());
            CompletableFuture<Integer> second = CompletableFuture.supplyAsync(
                    () -> status(() -> log.verify(AUDITOR, null)), work -> new Thread(work).start());

            assertThat(CompletableFuture.anyOf(first, second).get(1, TimeUnit.MINUTES))
                    .isEqualTo(429);
            connection.rollback();
            assertThat(List.of(first.get(), second.get())).containsExactlyInAnyOrder(200, 429);
        }
    }

    @Test
    void aSolvesPlanIsSavedOnlyForAUserWhoMayStillMakeOne() {
        long line = newLine();
        Actor leaver = newUser(Role.SCHEDULER);
        ScheduleDraft draft = ScheduleDraft.of(revisions.current(leaver, line), DEAR);
        Function<Actor, Integer> add = by -> status(
                () -> drafts.add(by.name(), draft, new Provenance(1, SolveOrder.DEFAULT, by.name(), null, null, null)));
        assertThat(add.apply(leaver)).isEqualTo(200);
        User user = users.get(ADMIN, leaver.name());
        users.update(ADMIN, user.name(), user.version(), user.profile().withDisabled(true));

        assertThat(Stream.of(leaver, MANAGER, newUser(Set.of(newLine()), Role.SCHEDULER))
                        .map(add))
                .containsOnly(403);
    }
}
