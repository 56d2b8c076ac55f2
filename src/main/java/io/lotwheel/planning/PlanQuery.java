package io.lotwheel.planning;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds a query for the plans that a user may see. */
public final class PlanQuery {
    private static final String IN_FORCE = "p.startsAt <= :now and (p.endsAt is null or p.endsAt > :now)";

    private final List<String> conditions = new ArrayList<>(List.of("true = true"));
    private final Map<String, Object> values = new HashMap<>();
    private final Instant now;

    public PlanQuery(Actor actor, PlanFilter filter, Instant now) {
        this.now = now;
        actor.require("read plans", Role.values());
        if (filter.lineId() != null) {
            actor.requireLine(filter.lineId());
            where("p.lineId = :line", "line", filter.lineId());
        } else if (actor.lineIds() != null) {
            where("p.lineId in :lines", "lines", actor.lineIds());
        }
        if (filter.kind() != null) {
            where("p.kind = :kind", "kind", filter.kind());
        }
        if (filter.state() != null) {
            inState(filter.state());
        }
    }

    /** Goes by the period, as {@link PlanRow#summaryAt} does. */
    private void inState(PlanState state) {
        switch (state) {
            case APPROVED -> where("p.state = APPROVED and p.startsAt > :now", "now", now);
            case ACTIVE -> where("p.state in (APPROVED, ACTIVE) and " + IN_FORCE, "now", now);
            case SUPERSEDED -> where("p.state = SUPERSEDED or p.endsAt <= :now", "now", now);
            default -> where("p.state = :state", "state", state);
        }
    }

    /** Adds an HQL condition on the plan {@code p}. */
    public PlanQuery where(String condition) {
        conditions.add("(" + condition + ")");
        return this;
    }

    public PlanQuery where(String condition, String parameter, Object value) {
        values.put(parameter, value);
        return where(condition);
    }

    public Page<PlanSummary> page(String order, Paging paging) {
        return Page.of(find(order).range(paging.offset(), paging.lastIndex()).list(), paging)
                .map(row -> row.summaryAt(now));
    }

    public List<PlanSummary> list(String order) {
        return find(order).list().stream().map(row -> row.summaryAt(now)).toList();
    }

    private PanacheQuery<PlanRow> find(String order) {
        return PlanRow.find("from PlanRow p where " + String.join(" and ", conditions) + " order by " + order, values);
    }
}
