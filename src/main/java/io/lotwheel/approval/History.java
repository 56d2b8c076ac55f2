package io.lotwheel.approval;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanQuery;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.rules.RuleSets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks back: compares plans, and says what was in force when. {@link Wheels#bringBack} revives an old plan. */
@ApplicationScoped
@Transactional
public class History {
    private final Plans plans;
    private final PlanCases cases;
    private final RuleSets rules;

    History(Plans plans, PlanCases cases, RuleSets rules) {
        this.plans = plans;
        this.cases = cases;
        this.rules = rules;
    }

    public PlanComparison compare(Actor actor, long beforeId, long afterId) {
        Plan before = plans.get(actor, beforeId);
        Plan after = plans.get(actor, afterId);
        return PlanComparison.of(
                before,
                after,
                rules.version(actor, after.summary().ruleSet())
                        .changesSince(rules.version(actor, before.summary().ruleSet())));
    }

    /** The line's schedules in every state, by rising version: the latest {@value Paging#MAX_LIMIT}. */
    public List<PlanSummary> costOverVersions(Actor actor, long lineId) {
        return plans
                .list(actor, PlanFilter.ofLine(lineId).withKind(PlanKind.SCHEDULE), new Paging(0, Paging.MAX_LIMIT))
                .items()
                .stream()
                .sorted(Comparator.comparingInt(PlanSummary::version))
                .toList();
    }

    /**
     * The plans of both kinds that were in force at some time from {@code from} up to {@code to}, with who approved them
     * and why, by their start. Null stands for any line, and for an open end.
     */
    public Page<Standing> activeDuring(
            Actor actor, @Nullable Long lineId, @Nullable Instant from, @Nullable Instant to, Paging paging) {
        if (from != null && to != null && !to.isAfter(from)) {
            throw Refusal.badInput("The period must end after it starts.");
        }
        PlanQuery query = plans.query(actor, new PlanFilter(lineId, null, null)).where("p.startsAt is not null");
        if (from != null) {
            query.where("p.endsAt is null or p.endsAt > :periodStart", "periodStart", from);
        }
        if (to != null) {
            query.where("p.startsAt < :periodEnd", "periodEnd", to);
        }
        return cases.standings(actor, query.page("p.startsAt, p.id", paging));
    }
}
