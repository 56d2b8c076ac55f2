package io.lotwheel.assignment;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.assignment.PlantLine;
import io.lotwheel.planning.SolveOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search starts from, as it is stored.
 *
 * @param lines by rising id
 */
public record AssignmentRequest(
        List<Member> lines, @Nullable String currency, SolveOrder search) {

    /**
     * A line as it was when the search was asked for.
     *
     * @param mustKeepWork whether it has an approved plan, which only another plan can replace
     * @param activePlanCostPerYear null without an active plan for the products as they are now
     */
    public record Member(
            long lineId,
            String name,
            int revision,
            boolean mustKeepWork,
            @Nullable Double activePlanCostPerYear) {}

    List<Long> lineIds() {
        return lines.stream().map(Member::lineId).toList();
    }

    List<PlantLine> plant(Revisions revisions) {
        return lines.stream()
                .map(member -> {
                    MasterData data =
                            revisions.stored(member.lineId(), member.revision()).data();
                    return new PlantLine(
                            member.name(), data.line(), data.workingTime().daysPerYear(), member.mustKeepWork());
                })
                .toList();
    }
}
