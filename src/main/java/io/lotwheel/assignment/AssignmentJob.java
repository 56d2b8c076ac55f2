package io.lotwheel.assignment;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.lotwheel.assignment.AssignmentStatus.State;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.assignment.PlantLine;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** The db-scheduler job that runs one search, on one of the solves' worker threads and outside any transaction. */
@ApplicationScoped
class AssignmentJob {
    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("solve-assignment");

    private static final Logger LOG = Logger.getLogger(AssignmentJob.class);
    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final int MAX_ATTEMPTS = 5;

    private final Revisions revisions;
    private final RuleSets rules;
    private final Signals signals;

    AssignmentJob(Revisions revisions, RuleSets rules, Signals signals) {
        this.revisions = revisions;
        this.rules = rules;
        this.signals = signals;
    }

    @Produces
    @Singleton
    Task<Void> task() {
        return Tasks.oneTime(TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) ->
                        run(Long.parseLong(instance.getId()), context.getSchedulerState()::isShuttingDown));
    }

    void run(long id, BooleanSupplier shuttingDown) {
        AtomicBoolean cancelled = new AtomicBoolean();
        try (var unused = signals.subscribe(
                Assignments.CANCELLED, payload -> cancelled.compareAndSet(false, payload.equals(Long.toString(id))))) {
            AssignmentStatus status = update(id, AssignmentJob::begin);
            if (status.searching()) {
                Consumer<AssignmentRow> result = search(status, () -> cancelled.get() || shuttingDown.getAsBoolean());
                if (shuttingDown.getAsBoolean()) {
                    throw new IllegalStateException(
                            "Assignment " + id + " was cut short by a shutdown and will be run again");
                }
                update(id, result);
            }
        }
    }

    private static void begin(AssignmentRow row) {
        row.state = State.RUNNING;
        if (++row.attempts > MAX_ATTEMPTS) {
            row.fail("The search was interrupted " + MAX_ATTEMPTS + " times and has been given up. Start it again.");
        }
    }

    /** Gives what to record. */
    private Consumer<AssignmentRow> search(AssignmentStatus status, BooleanSupplier stop) {
        AssignmentRequest request = status.request();
        List<PlantLine> plant = request.plant(revisions);
        RuleBook book = rules.inForce().book();
        try {
            Proposer.Found found =
                    new Proposer(request, plant, book, request.search().budget().withCancelSignal(stop)).propose();
            return row -> row.propose(found);
        } catch (PlanningException e) {
            return row -> row.fail(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            LOG.errorf(e, "Assignment %d failed", status.id());
            return row -> row.fail("The search failed through a fault in Lotwheel. The service's log has the details.");
        }
    }

    /** A search that has ended meanwhile, by a cancel or on another node, stays as it is. */
    @Transactional
    AssignmentStatus update(long id, Consumer<AssignmentRow> change) {
        AssignmentRow row = AssignmentRow.of(id, LockModeType.PESSIMISTIC_WRITE);
        if (row.status().searching()) {
            change.accept(row);
            signals.publish(Assignments.CHANGED, Long.toString(id));
        }
        return row.status();
    }
}
