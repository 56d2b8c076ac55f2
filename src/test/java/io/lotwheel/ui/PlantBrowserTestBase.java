package io.lotwheel.ui;

import io.lotwheel.approval.Workflow;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.ScheduleDraft;
import jakarta.inject.Inject;

/** For browser tests that start from a line, or from a plan, which the services make. */
public abstract class PlantBrowserTestBase extends BrowserTestBase {
    @Inject
    protected Catalog catalog;

    @Inject
    protected Revisions revisions;

    @Inject
    protected Drafts drafts;

    @Inject
    protected Workflow workflow;

    protected long lineOf(String name, Line line) {
        long id = catalog.create(SCHEDULER, unique(name), "EUR", WorkingTime.DEFAULT)
                .id();
        revise(id, line);
        return id;
    }

    protected void revise(long lineId, Line line) {
        Revision base = revisions.current(LEAD, lineId);
        revisions.save(LEAD, lineId, base.number(), base.data().withLine(line), null);
    }

    protected Line stored(long lineId) {
        return revisions.current(SCHEDULER, lineId).line();
    }

    protected long draft(long lineId, StrategyName strategy) {
        Revision revision = revisions.current(SCHEDULER, lineId);
        Planned planned = Planner.named(revision.line(), strategy, SolveOptions.NONE, Budget.ofSteps(20_000));
        return drafts.save(
                        SCHEDULER,
                        new ScheduleDraft(
                                lineId, revision.number(), strategy.id(), planned.reasons(), planned.solution(), null))
                .id();
    }

    protected long active(long lineId, StrategyName strategy, String why) {
        long planId = draft(lineId, strategy);
        workflow.submit(SCHEDULER, planId, why);
        workflow.approve(MANAGER, planId, null, PASSWORD, null);
        return planId;
    }
}
