package io.lotwheel.approval;

import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.rules.DataEditorFacts;
import io.lotwheel.rules.RuleSets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Who changed the data behind an undecided plan: the revisions since the one that the active schedule was approved on.
 *
 * @param forbidden why the rules keep them from approving it, if they do
 */
record DataEditors(List<String> names, @Nullable String forbidden) {
    static final DataEditors NONE = new DataEditors(List.of(), null);

    private static final String QUERY = """
    select distinct p.id, r.createdBy from PlanRow p join RevisionRow r on r.lineId = p.lineId
    where p.id in :ids and r.number <= p.revision and r.number > coalesce(
        (select max(a.revision) from PlanRow a where a.lineId = p.lineId and a.kind = SCHEDULE and a.state = ACTIVE), 0)
    order by r.createdBy""";

    /** By the plan's id. A plan without any is left out. */
    static Map<Long, DataEditors> of(List<PlanSummary> plans, RuleSets rules) {
        Map<Long, PlanSummary> undecided =
                plans.stream().filter(PlanCase::undecided).collect(Collectors.toMap(PlanSummary::id, plan -> plan));
        Map<Long, List<String>> names = undecided.isEmpty()
                ? Map.of()
                : PlanRow.getEntityManager()
                        .createQuery(QUERY, Object[].class)
                        .setParameter("ids", undecided.keySet())
                        .getResultStream()
                        .collect(Collectors.groupingBy(
                                row -> (Long) row[0], Collectors.mapping(row -> (String) row[1], Collectors.toList())));
        Map<DataEditorFacts, Optional<String>> answers = new HashMap<>();
        Map<Long, DataEditors> editors = new HashMap<>();
        names.forEach((id, who) -> {
            PlanSummary plan = Objects.requireNonNull(undecided.get(id));
            Optional<String> forbidden = answers.computeIfAbsent(
                    new DataEditorFacts(plan.kind() == PlanKind.RECOVERY, plan.urgent()),
                    facts -> rules.inForce().book().forbidsDataEditors(facts));
            editors.put(id, new DataEditors(who, forbidden.orElse(null)));
        });
        return editors;
    }

    boolean include(String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }

    boolean bar(String name) {
        return forbidden != null && include(name);
    }
}
