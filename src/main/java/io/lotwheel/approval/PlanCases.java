package io.lotwheel.approval;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.stock.StockCounts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the cases of any number of plans in a fixed number of queries. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class PlanCases {
    private final StockCounts counts;
    private final RuleSets rules;
    private final Clock clock;

    PlanCases(StockCounts counts, RuleSets rules, Clock clock) {
        this.rules = rules;
        this.counts = counts;
        this.clock = clock;
    }

    PlanCase of(PlanSummary plan, Instant now) {
        return of(List.of(plan), now).get(0);
    }

    List<Standing> standings(Actor actor, List<PlanSummary> plans) {
        return of(plans, clock.instant()).stream()
                .map(one -> one.standing(actor, null))
                .toList();
    }

    Page<Standing> standings(Actor actor, Page<PlanSummary> plans) {
        return new Page<>(standings(actor, plans.items()), plans.offset(), plans.limit(), plans.more());
    }

    /** The ids of those that are outdated. */
    Set<Long> outdated(Collection<PlanSummary> plans) {
        return of(plans.stream().filter(PlanCase::undecided).toList(), clock.instant(), Map.of()).stream()
                .filter(one -> one.outdated().isPresent())
                .map(one -> one.plan().id())
                .collect(Collectors.toSet());
    }

    private List<PlanCase> of(List<PlanSummary> plans, Instant now) {
        return of(plans, now, DataEditors.of(plans, rules));
    }

    private List<PlanCase> of(List<PlanSummary> plans, Instant now, Map<Long, DataEditors> editors) {
        if (plans.isEmpty()) {
            return List.of();
        }
        Map<Long, List<StepRow>> steps =
                StepRow.<StepRow>list("planId in ?1 order by id", valuesOf(plans, PlanSummary::id)).stream()
                        .collect(Collectors.groupingBy(step -> step.planId));
        Map<Long, List<PlanSummary>> live = summaries(
                        "lineId in ?1 and state in (APPROVED, ACTIVE)", valuesOf(plans, PlanSummary::lineId), now)
                .collect(Collectors.groupingBy(PlanSummary::lineId));
        List<PlanSummary> recoveries =
                plans.stream().filter(plan -> plan.kind() == PlanKind.RECOVERY).toList();
        Map<Long, Long> latestCounts = counts.latestIds(valuesOf(recoveries, PlanSummary::lineId));
        Map<Long, PlanSummary> rejoined = summaries("id in ?1", valuesOf(recoveries, PlanSummary::rejoinsPlanId), now)
                .collect(Collectors.toMap(PlanSummary::id, plan -> plan));
        return plans.stream()
                .map(plan -> new PlanCase(
                        plan,
                        steps.getOrDefault(plan.id(), List.of()),
                        new Surroundings(
                                live.getOrDefault(plan.lineId(), List.of()),
                                latestCounts.get(plan.lineId()),
                                plan.rejoinsPlanId() == null ? null : rejoined.get(plan.rejoinsPlanId())),
                        editors.getOrDefault(plan.id(), DataEditors.NONE)))
                .toList();
    }

    private static Set<Long> valuesOf(List<PlanSummary> plans, Function<PlanSummary, @Nullable Long> value) {
        return plans.stream()
                .flatMap(plan -> Stream.ofNullable(value.apply(plan)))
                .collect(Collectors.toSet());
    }

    private static Stream<PlanSummary> summaries(String condition, Set<Long> ids, Instant now) {
        return ids.isEmpty()
                ? Stream.empty()
                : PlanRow.<PlanRow>list(condition, ids).stream().map(row -> row.summaryAt(now));
    }
}
