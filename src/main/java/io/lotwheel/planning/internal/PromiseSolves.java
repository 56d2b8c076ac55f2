package io.lotwheel.planning.internal;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.catalog.Revision;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plans;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** Gathers what a solve for a fill rate needs. */
@ApplicationScoped
@Transactional
public class PromiseSolves {
    private static final Actor READER = Actor.of(AuditEntry.SYSTEM, Role.AUDITOR);

    private final DemandData demand;
    private final Plans plans;

    PromiseSolves(DemandData demand, Plans plans) {
        this.demand = demand;
        this.plans = plans;
    }

    /** For a caller that has checked who may plan the line. It takes the history and the active plan as they are now. */
    public PromiseSolve prepare(Revision revision, PromiseOrder order) {
        return new PromiseSolve(
                revision.data(),
                order,
                demand.historyVersion(revision.lineId())
                        .map(version -> new PromiseSolve.Sales(demand.daily(revision, version.entryId()), version))
                        .orElse(null),
                plans.active(READER, revision.lineId()).orElse(null));
    }
}
