package io.lotwheel.planning.solves;

import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.Progress;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Links a running search to its row in the database: progress goes out, and a cancel from any node comes in. */
final class SolveWatch implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(SolveWatch.class);
    private static final long TICK_MILLIS = 400;

    private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> ticks;
    private final Budget budget;
    private volatile @Nullable Progress latest;
    private volatile boolean stop;

    SolveWatch(SolveLedger ledger, SolveLedger.Attempt attempt, BooleanSupplier shuttingDown) {
        budget = attempt.solve()
                .request()
                .budget()
                .withCancelSignal(() -> stop)
                .withListener(progress -> latest = progress);
        ticks = ticker.scheduleWithFixedDelay(
                () -> tick(ledger, attempt, shuttingDown), TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    Budget budget() {
        return budget;
    }

    private void tick(SolveLedger ledger, SolveLedger.Attempt attempt, BooleanSupplier shuttingDown) {
        try {
            if (shuttingDown.getAsBoolean() || !ledger.report(attempt, latest, budget.fractionUsed())) {
                stop = true;
            }
        } catch (RuntimeException e) {
            LOG.debugf(
                    e,
                    "The progress of solve %d could not be recorded; its search goes on",
                    attempt.solve().id());
        }
    }

    @Override
    public void close() {
        ticks.cancel(false);
        ticker.shutdown();
    }
}
