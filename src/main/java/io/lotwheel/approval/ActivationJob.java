package io.lotwheel.approval;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.planning.PlanRow;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Records the start of plans that were approved for a later moment. They are in force from that moment regardless. */
@ApplicationScoped
class ActivationJob {
    private static final Duration INTERVAL = Duration.ofSeconds(5);

    private final Catalog catalog;
    private final Succession succession;
    private final Clock clock;

    ActivationJob(Catalog catalog, Succession succession, Clock clock) {
        this.catalog = catalog;
        this.succession = succession;
        this.clock = clock;
    }

    @Produces
    @Singleton
    Task<Void> task() {
        return Tasks.recurring("activate-plans", Schedules.fixedDelay(INTERVAL)).execute((instance, context) -> run());
    }

    private void run() {
        for (long lineId : QuarkusTransaction.requiringNew().call(this::linesDue)) {
            QuarkusTransaction.requiringNew().run(() -> {
                catalog.lockEvenIfArchived(lineId);
                succession.settle(lineId, clock.instant());
            });
        }
    }

    private List<Long> linesDue() {
        return PlanRow.getEntityManager()
                .createQuery(
                        "select distinct p.lineId from PlanRow p where p.state = APPROVED and p.startsAt <= :now",
                        Long.class)
                .setParameter("now", clock.instant())
                .getResultList();
    }
}
