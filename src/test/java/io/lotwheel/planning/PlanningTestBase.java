package io.lotwheel.planning;

import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Workflow;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.audit.AuditLog;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.support.ServiceTestBase;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;

/** Lines and plans for service tests. The two schedules are solved once. */
public abstract class PlanningTestBase extends ServiceTestBase {
    /** 41.17 a day. */
    protected static final Planned DEAR = solved(StrategyName.ROTATION);

    /** 32.07 a day. */
    protected static final Planned CHEAP = solved(StrategyName.POWER_OF_TWO);

    @Inject
    protected Catalog catalog;

    @Inject
    protected Revisions revisions;

    @Inject
    protected Drafts drafts;

    @Inject
    protected Plans plans;

    @Inject
    protected Workflow workflow;

    @Inject
    protected AuditLog log;

    @Inject
    protected DataSource database;

    private static Planned solved(StrategyName strategy) {
        return Planner.named(Lines.bomberger(), strategy, SolveOptions.NONE, Budget.ofSteps(10_000_000));
    }

    /** Bomberger's line, as revision 1. */
    protected long newLine() {
        return newLine(Lines.bomberger());
    }

    protected long newLine(Line line) {
        long id = catalog.create(SCHEDULER, unique("Line")).id();
        revisions.save(SCHEDULER, id, 0, MasterData.empty(WorkingTime.DEFAULT).withLine(line), null);
        return id;
    }

    protected void editProduct(long lineId, String code, UnaryOperator<Product> change) {
        Revision current = revisions.current(SCHEDULER, lineId);
        revisions.save(SCHEDULER, lineId, current.number(), edited(current.data(), code, change), "An edit");
    }

    protected static MasterData edited(MasterData data, String code, UnaryOperator<Product> change) {
        return data.withProducts(data.line().products().stream()
                .map(product -> product.code().equals(code) ? change.apply(product) : product)
                .toList());
    }

    protected long draft(Actor by, long lineId, Planned planned) {
        return drafts.save(by, ScheduleDraft.of(revisions.current(by, lineId), planned))
                .id();
    }

    protected long submitted(long lineId, Planned planned) {
        return workflow.submit(SCHEDULER, draft(SCHEDULER, lineId, planned), "Please look")
                .plan()
                .id();
    }

    protected long active(long lineId, Planned planned) {
        return approve(MANAGER, submitted(lineId, planned), null).plan().id();
    }

    protected Standing approve(Actor by, long planId, Instant start) {
        return workflow.approve(by, planId, "Fine", PASSWORD, start);
    }

    protected PlanState state(long planId) {
        return plans.summary(AUDITOR, planId).state();
    }

    /** The actions of a line's audit events, oldest first. */
    protected List<String> actions(long lineId) {
        List<String> actions = new ArrayList<>();
        log.forEach(AUDITOR, AuditFilter.ofLine(lineId), event -> actions.add(0, event.action()));
        return actions;
    }

    /** The HTTP status that the outcome stands for. */
    protected static int status(Runnable action) {
        try {
            action.run();
            return 200;
        } catch (Refusal refusal) {
            return refusal.kind().status();
        }
    }

    /** Starts all at one instant, and gives their statuses in the same order. */
    protected static List<Integer> race(Runnable... rivals) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(rivals.length);
        try {
            CyclicBarrier start = new CyclicBarrier(rivals.length);
            List<Integer> statuses = new ArrayList<>();
            for (Future<Integer> outcome : threads.invokeAll(Arrays.stream(rivals)
                    .<Callable<Integer>>map(rival -> () -> {
                        start.await();
                        return status(rival);
                    })
                    .toList())) {
                statuses.add(outcome.get());
            }
            return statuses;
        } finally {
            threads.shutdown();
        }
    }

    /** Runs the statements as one transaction, past the services. */
    protected void sql(String statements) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }
}
