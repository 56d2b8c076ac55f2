package io.lotwheel.stock;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jboss.logging.Logger;

/** Works out the standing of each line's latest count again when its products, its active plan or the rules change. */
@ApplicationScoped
class StandingJob {
    private static final Logger LOG = Logger.getLogger(StandingJob.class);
    private static final Duration INTERVAL = Duration.ofSeconds(5);
    private static final Actor READER = Actor.of(AuditEntry.SYSTEM, Role.AUDITOR);

    private final Standings standings;

    StandingJob(Standings standings) {
        this.standings = standings;
    }

    @Produces
    @Singleton
    Task<Void> task() {
        return Tasks.recurring("assess-stock", Schedules.fixedDelay(INTERVAL)).execute((instance, context) -> run());
    }

    private void run() {
        for (long countId : standings.stale(READER)) {
            if (Thread.currentThread().isInterrupted()) {
                return;
            }
            try {
                standings.refresh(READER, countId);
            } catch (RuntimeException failure) {
                LOG.warnf("Stock count %d cannot be assessed: %s", countId, failure.getMessage());
            }
        }
    }
}
