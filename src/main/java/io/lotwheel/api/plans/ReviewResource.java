package io.lotwheel.api.plans;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.approval.History;
import io.lotwheel.approval.PlanComparison;
import io.lotwheel.approval.Reviews;
import io.lotwheel.approval.Standing;
import io.lotwheel.catalog.Change;
import io.lotwheel.floor.internal.StartPreview;
import io.lotwheel.floor.internal.WheelStarts;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.stock.Transitions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Tag(name = "Approval")
public class ReviewResource {
    private final Reviews reviews;
    private final History history;
    private final WheelStarts starts;
    private final CurrentActor current;

    /** How one plan differs from another. */
    public record ComparisonView(
            String sentence,
            @Nullable Double costChangePerDay,
            PlanSummary before,
            PlanSummary after,
            List<PlanComparison.ProductPair> products,
            List<Change> dataChanges,
            List<String> ruleChanges) {
        static ComparisonView of(PlanComparison comparison) {
            return new ComparisonView(
                    comparison.sentence(),
                    comparison.costChangePerDay(),
                    comparison.before().summary(),
                    comparison.after().summary(),
                    comparison.products(),
                    comparison.data().changes(),
                    comparison.ruleChanges());
        }
    }

    /** What a manager decides on. {@code stock} is null for a line with no count, and for a recovery plan.
     * {@code start} says what the floor would do, and is null once the plan has started or has been turned down. */
    public record ReviewView(
            Standing workflow,
            @Nullable ComparisonView againstActive,
            Transitions.@Nullable Check stock,
            @Nullable StartPreview start) {
        public ReviewView(
                Standing workflow, @Nullable ComparisonView againstActive, Transitions.@Nullable Check stock) {
            this(workflow, againstActive, stock, null);
        }
    }

    ReviewResource(Reviews reviews, History history, WheelStarts starts, CurrentActor current) {
        this.reviews = reviews;
        this.history = history;
        this.starts = starts;
        this.current = current;
    }

    @GET
    @Path("/{id}/review")
    @Operation(summary = "What a plan changes against the active one, and whether the stock allows the switch")
    public ReviewView review(@PathParam("id") long id) {
        Actor actor = current.get();
        Reviews.Review review = reviews.of(actor, id);
        StartPreview start = starts.preview(actor, id);
        return new ReviewView(
                review.standing(),
                review.againstActive() == null ? null : ComparisonView.of(review.againstActive()),
                starts.check(actor, id, start).orElse(null),
                WheelStarts.mayYetStart(review.standing().plan()) ? start : null);
    }

    @GET
    @Path("/{id}/compare/{other}")
    @Operation(summary = "How the other plan differs from this one")
    public ComparisonView compare(@PathParam("id") long id, @PathParam("other") long other) {
        return ComparisonView.of(history.compare(current.get(), id, other));
    }
}
