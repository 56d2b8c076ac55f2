package io.lotwheel.assignment;

import static io.lotwheel.planning.solves.SearchTask.MAX_ATTEMPTS;

import com.github.kagkarlsson.scheduler.task.Task;
import io.lotwheel.assignment.AssignmentStatus.State;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.assignment.PlantLine;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.solves.SearchTask;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The db-scheduler job that runs one search, on one of the solves' worker threads and outside any transaction. */
@ApplicationScoped
class AssignmentJob {
    static final SearchTask TASK = new SearchTask("solve-assignment");

    private static final String FAULT =
            "The search failed through a fault in Lotwheel. The service's log has the details.";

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
        return TASK.running(this::run);
    }

    void run(long id, BooleanSupplier shuttingDown) {
        AtomicBoolean cancelled = new AtomicBoolean();
        try (var unused = signals.subscribe(
                Assignments.CANCELLED, payload -> cancelled.compareAndSet(false, payload.equals(Long.toString(id))))) {
            AssignmentStatus status = update(id, AssignmentJob::begin);
            if (status.searching()) {
                Consumer<AssignmentRow> result = search(status, cancelled::get, shuttingDown);
                TASK.repeatIfCutShort(id, shuttingDown);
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
    private Consumer<AssignmentRow> search(
            AssignmentStatus status, BooleanSupplier cancelled, BooleanSupplier shuttingDown) {
        AssignmentRequest request = status.request();
        try {
            List<PlantLine> plant = request.plant(revisions);
            RuleBook book = rules.inForce().book();
            Budget budget = request.search()
                    .budget()
                    .withCancelSignal(() -> cancelled.getAsBoolean() || shuttingDown.getAsBoolean());
            Proposer.Found found = new Proposer(request, plant, book, budget).propose();
            return row -> row.propose(found);
        } catch (RuntimeException e) {
            String why = TASK.explain(status.id(), e, shuttingDown, FAULT);
            return row -> row.fail(why);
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
