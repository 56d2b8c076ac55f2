package io.lotwheel.planning.solves;

import com.github.kagkarlsson.scheduler.task.Task;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.internal.PromiseOrder;
import io.lotwheel.planning.internal.PromiseSolves;
import io.lotwheel.planning.solves.SolveLedger.Attempt;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** The db-scheduler job that runs one solve. */
@ApplicationScoped
class SolveJob {
    static final SearchTask TASK = new SearchTask("solve");

    private static final String FAULT =
            "The solve failed through a fault in Lotwheel, and no plan was made. Try another strategy; the service's log has the details.";

    private final SolveLedger ledger;
    private final PromiseSolves promises;
    private final AtomicInteger running = new AtomicInteger();

    SolveJob(SolveLedger ledger, PromiseSolves promises) {
        this.promises = promises;
        this.ledger = ledger;
    }

    @Produces
    @Singleton
    Task<Void> task() {
        return TASK.running(this::run);
    }

    void run(long id, BooleanSupplier shuttingDown) {
        ledger.begin(id)
                .ifPresent(attempt -> search(attempt, shuttingDown).ifPresent(result -> {
                    TASK.repeatIfCutShort(id, shuttingDown);
                    finish(attempt, result);
                }));
    }

    /** While it searched, its user may have lost the right to, or its line may have been archived. */
    private void finish(Attempt attempt, SolveResult result) {
        try {
            ledger.finish(attempt, result);
        } catch (Refusal refusal) {
            ledger.fail(attempt, String.valueOf(refusal.getMessage()));
        }
    }

    /** Empty if the search failed, which is then recorded. */
    private Optional<SolveResult> search(Attempt attempt, BooleanSupplier shuttingDown) {
        PlanRequest request = attempt.solve().request().request();
        int threads = threadsAmong(running.incrementAndGet());
        try (SolveWatch watch = new SolveWatch(ledger, attempt, shuttingDown)) {
            Revision revision = ledger.revision(attempt);
            Line line = revision.line();
            Budget budget = watch.budget().withThreads(threads);
            PromiseOrder promise = attempt.solve().request().promise();
            if (promise != null) {
                return Optional.of(SolveResult.of(promises.prepare(revision, promise)
                        .run(request, attempt.rules().book(), budget)));
            }
            return Optional.of(
                    attempt.solve().kind() == SolveStatus.Kind.COMPARISON
                            ? SolveResult.comparison(line, request.options(), budget)
                            : SolveResult.plan(line, request, attempt.rules().book(), budget));
        } catch (RuntimeException e) {
            ledger.fail(attempt, TASK.explain(attempt.solve().id(), e, shuttingDown, FAULT));
            return Optional.empty();
        } finally {
            running.decrementAndGet();
        }
    }

    /** The solves of one node share its cores, less one for the pages where there are more than two. */
    private static int threadsAmong(int solves) {
        int cores = Runtime.getRuntime().availableProcessors();
        return Math.max(1, (cores > 2 ? cores - 1 : cores) / solves);
    }
}
