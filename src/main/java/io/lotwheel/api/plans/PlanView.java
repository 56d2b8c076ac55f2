package io.lotwheel.api.plans;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.approval.Standing;
import io.lotwheel.engine.Solution;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.ScheduleDocument;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.planning.solves.Offer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan as the API shows it.
 *
 * @param schedule null for a recovery plan
 * @param recovery null for a schedule
 * @param alternatives other wheels by rising number of runs; saving one's sequence makes it a draft
 * @param realDemand what a plan for a fill rate was made from, and its backtest; its schedule has the promise and the policy
 */
public record PlanView(
        @JsonUnwrapped PlanSummary summary,
        List<String> reasons,
        @Nullable ScheduleDocument schedule,
        @Nullable JsonNode recovery,
        List<Solution.Alternative> alternatives,
        List<Offer> offers,
        @JsonIgnoreProperties("plan") Standing workflow,

        @JsonIgnoreProperties({"expected", "policy"}) @Nullable
        PlanPromise realDemand) {

    public PlanView(
            PlanSummary summary,
            List<String> reasons,
            @Nullable ScheduleDocument schedule,
            @Nullable JsonNode recovery,
            List<Solution.Alternative> alternatives,
            List<Offer> offers,
            Standing workflow) {
        this(summary, reasons, schedule, recovery, alternatives, offers, workflow, null);
    }
}
