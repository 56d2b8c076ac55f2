package io.lotwheel.planning.solves;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Failures;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.solves.SolveLedger.Attempt;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** The db-scheduler job that runs one solve. If its node dies or the database is away, it is run again from the start. */
@ApplicationScoped
class SolveJob {
    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("solve");

    private static final Logger LOG = Logger.getLogger(SolveJob.class);
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final SolveLedger ledger;
    private final AtomicInteger running = new AtomicInteger();

    SolveJob(SolveLedger ledger) {
        this.ledger = ledger;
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
        ledger.begin(id)
                .ifPresent(attempt -> search(attempt, shuttingDown).ifPresent(result -> {
                    if (shuttingDown.getAsBoolean()) {
                        throw new IllegalStateException(
                                "Solve " + id + " was cut short by a shutdown and will be run again");
                    }
                    ledger.finish(attempt, result);
                }));
    }

    /** Empty if the search failed, which is then recorded. */
    private Optional<SolveResult> search(Attempt attempt, BooleanSupplier shuttingDown) {
        PlanRequest request = attempt.solve().request().request();
        int threads = threadsAmong(running.incrementAndGet());
        try (SolveWatch watch = new SolveWatch(ledger, attempt, shuttingDown)) {
            Line line = ledger.revision(attempt).line();
            Budget budget = watch.budget().withThreads(threads);
            return Optional.of(
                    attempt.solve().kind() == SolveStatus.Kind.COMPARISON
                            ? SolveResult.comparison(line, request.options(), budget)
                            : SolveResult.plan(line, request, attempt.rules().book(), budget));
        } catch (RuntimeException e) {
            if (shuttingDown.getAsBoolean() || databaseAway(e)) {
                throw e;
            }
            ledger.fail(attempt, explain(attempt, e));
            return Optional.empty();
        } finally {
            running.decrementAndGet();
        }
    }

    private static boolean databaseAway(RuntimeException failure) {
        return Failures.explain(failure)
                .filter(refusal -> refusal.kind() == Refusal.Kind.UNAVAILABLE)
                .isPresent();
    }

    /** The solves of one node share its cores, less one for the pages where there are more than two. */
    private static int threadsAmong(int solves) {
        int cores = Runtime.getRuntime().availableProcessors();
        return Math.max(1, (cores > 2 ? cores - 1 : cores) / solves);
    }

    private static String explain(Attempt attempt, RuntimeException failure) {
        if (failure instanceof PlanningException || failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        LOG.errorf(failure, "Solve %d failed", attempt.solve().id());
        return "The solve failed through a fault in Lotwheel, and no plan was made. Try another strategy; the service's log has the details.";
    }
}
