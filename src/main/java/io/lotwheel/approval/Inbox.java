package io.lotwheel.approval;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanQuery;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** The plans that await approval. A signal on {@link Catalog#CHANGED} says when to look again. */
@ApplicationScoped
@Transactional
public class Inbox {
    private static final String URGENT_THEN_OLDEST = "p.urgent desc, p.id";

    private final Plans plans;
    private final PlanCases cases;

    Inbox(Plans plans, PlanCases cases) {
        this.plans = plans;
        this.cases = cases;
    }

    /** Every submitted plan of the user's lines, urgent recoveries first and then the oldest. */
    public Page<Standing> list(Actor actor, Paging paging) {
        return cases.standings(actor, submitted(actor).page(URGENT_THEN_OLDEST, paging));
    }

    /** Those that this user can approve now, in the same order. */
    public List<Standing> toApprove(Actor actor) {
        if (!actor.has(Role.MANAGER)) {
            return List.of();
        }
        Page<PlanSummary> current = submitted(actor)
                .where("p.revision = p.currentRevision")
                .page(URGENT_THEN_OLDEST, new Paging(0, Paging.MAX_LIMIT));
        return cases.standings(actor, current.items()).stream()
                .filter(standing -> standing.may(Action.APPROVE))
                .toList();
    }

    private PlanQuery submitted(Actor actor) {
        return plans.query(actor, PlanFilter.ALL.withState(PlanState.SUBMITTED));
    }
}
