package io.lotwheel.planning.solves;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.kernel.Failures;
import io.lotwheel.kernel.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/**
 * A kind of long search as a db-scheduler task. If its node dies or stops, or the database is away, a search is run
 * again from the start.
 */
public final class SearchTask {
    /** A search that keeps taking its node down must not be revived for ever. */
    public static final int MAX_ATTEMPTS = 5;

    private static final Logger LOG = Logger.getLogger(SearchTask.class);
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final String name;
    private final TaskDescriptor<Void> descriptor;

    /** Runs the search of the row with this id, and records its outcome. */
    @FunctionalInterface
    public interface Search {
        void run(long id, BooleanSupplier shuttingDown);
    }

    /** The name is stored with each queued job. One that starts with "solve" runs on the solves' worker threads. */
    public SearchTask(String name) {
        this.name = name;
        descriptor = TaskDescriptor.of(name);
    }

    public Task<Void> running(Search search) {
        return Tasks.oneTime(descriptor)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) ->
                        search.run(Long.parseLong(instance.getId()), context.getSchedulerState()::isShuttingDown));
    }

    /** Joins the caller's transaction. */
    public void queue(SchedulerClient scheduler, long id) {
        scheduler.scheduleIfNotExists(descriptor.instance(Long.toString(id)).scheduledTo(Instant.now()));
    }

    /** What a search holds when a shutdown stops it is not its result. */
    public void repeatIfCutShort(long id, BooleanSupplier shuttingDown) {
        if (shuttingDown.getAsBoolean()) {
            throw new IllegalStateException(name + " " + id + " was cut short by a shutdown and will be run again");
        }
    }

    /**
     * What to tell the user of a failed search. A failure that another attempt may not meet is thrown again instead.
     *
     * @param fault the message for a failure that is Lotwheel's own
     */
    public String explain(long id, RuntimeException failure, BooleanSupplier shuttingDown, String fault) {
        if (shuttingDown.getAsBoolean() || databaseAway(failure)) {
            throw failure;
        }
        if (failure instanceof PlanningException || failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        LOG.errorf(failure, "%s %d failed", name, id);
        return fault;
    }

    private static boolean databaseAway(RuntimeException failure) {
        return Failures.explain(failure)
                .filter(refusal -> refusal.kind() == Refusal.Kind.UNAVAILABLE)
                .isPresent();
    }
}
