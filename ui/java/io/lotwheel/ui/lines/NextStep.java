package io.lotwheel.ui.lines;

import com.vaadin.flow.component.html.Anchor;
import io.lotwheel.approval.LineOverview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a line needs, and the page on which to do it. */
public final class NextStep {
    private NextStep() {}

    public static Tone tone(LineOverview line) {
        return switch (line.need()) {
            case OVERLOADED, REJECTED -> Tone.BAD;
            case SUBMISSION_OUTDATED, ACTIVE_PLAN_OUTDATED -> Tone.WARNING;
            case DRAFT_TO_SUBMIT, AWAITING_APPROVAL -> Tone.INFO;
            case NO_PLAN, NO_PRODUCTS, STARTING_LATER, NOTHING -> Tone.NEUTRAL;
        };
    }

    public static String status(LineOverview line) {
        return switch (line.need()) {
            case OVERLOADED -> "Overloaded";
            case REJECTED -> "Plan rejected";
            case SUBMISSION_OUTDATED -> "Submission outdated";
            case ACTIVE_PLAN_OUTDATED -> "Data changed";
            case DRAFT_TO_SUBMIT -> "Draft ready";
            case AWAITING_APPROVAL -> "Awaits approval";
            case NO_PLAN -> "No plan";
            case NO_PRODUCTS -> "No products";
            case STARTING_LATER -> "New plan approved";
            case NOTHING -> "Approved";
        };
    }

    /** Invisible where the step is a scheduler's and this user is none. */
    public static Anchor link(Actor actor, LineOverview overview) {
        long id = overview.line().id();
        boolean scheduler = actor.has(Role.SCHEDULER);
        return switch (overview.need()) {
            case OVERLOADED -> Parts.linkButton("See the products", Urls.products(id));
            case NO_PRODUCTS -> Parts.onlyIf(scheduler, Parts.linkButton("Import products", Urls.importProducts(id)));
            case NO_PLAN -> Parts.onlyIf(scheduler, Parts.linkButton("Solve", Urls.newSolve(id)));
            case ACTIVE_PLAN_OUTDATED, NOTHING -> open(overview.active());
            case REJECTED, SUBMISSION_OUTDATED, DRAFT_TO_SUBMIT, AWAITING_APPROVAL, STARTING_LATER ->
                open(overview.latest());
        };
    }

    private static Anchor open(@Nullable PlanSummary needed) {
        PlanSummary plan = Objects.requireNonNull(needed, "This need comes from a plan");
        return Parts.linkButton("Open " + plan.title().toLowerCase(Locale.ROOT), Urls.plan(plan.id()));
    }
}
