package io.lotwheel.api.whatif;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.engine.Solution;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.whatif.Outcome;
import io.lotwheel.whatif.Scenario;
import io.lotwheel.whatif.SetupRanking;
import io.lotwheel.whatif.TriedWheel;
import io.lotwheel.whatif.WhatIf;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines/{id}/what-if")
@Tag(name = "What if")
public class WhatIfResource {
    private final WhatIf whatIf;
    private final CurrentActor current;

    /** A wheel's figures, or the problem that prevents it. Days are those of its own working time. */
    public record TriedWheelDocument(
            WorkingTime workingTime,
            double load,
            @Nullable String strategy,
            @Nullable Double costPerYear,
            @Nullable WheelFigures wheel,
            List<String> notes,
            @Nullable String problem) {

        static TriedWheelDocument of(TriedWheel tried) {
            Solution solution = tried.solution();
            return new TriedWheelDocument(
                    tried.data().workingTime(),
                    tried.data().line().load(),
                    tried.strategy(),
                    tried.costPerYear(),
                    solution == null ? null : WheelFigures.of(solution),
                    solution == null ? List.of() : solution.notes(),
                    tried.problem());
        }
    }

    /** An {@link Outcome}, without the runs. */
    public record WhatIfDocument(
            @Nullable Long activePlanId,
            @Nullable TriedWheelDocument activePlan,
            @Nullable TriedWheelDocument activeWheelWithChange,
            TriedWheelDocument newWheelWithoutChange,
            TriedWheelDocument newWheelWithChange,
            @Nullable SetupRanking shorterSetups,
            List<String> notes) {}

    WhatIfResource(WhatIf whatIf, CurrentActor current) {
        this.whatIf = whatIf;
        this.current = current;
    }

    @POST
    @Operation(summary = "Try a change, and rank the products by what a shorter setup would save; nothing is saved")
    public WhatIfDocument tryOut(@PathParam("id") long lineId, @Nullable Scenario scenario) {
        Outcome outcome =
                whatIf.tryOut(current.get(), lineId, Objects.requireNonNullElse(scenario, Scenario.NO_CHANGE));
        return new WhatIfDocument(
                outcome.activePlan() == null ? null : outcome.activePlan().id(),
                outcome.active() == null ? null : TriedWheelDocument.of(outcome.active()),
                outcome.kept() == null ? null : TriedWheelDocument.of(outcome.kept()),
                TriedWheelDocument.of(outcome.replanned()),
                TriedWheelDocument.of(outcome.changed()),
                outcome.ranking(),
                outcome.notes());
    }
}
