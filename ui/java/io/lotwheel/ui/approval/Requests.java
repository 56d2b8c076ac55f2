package io.lotwheel.ui.approval;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.lotwheel.approval.Action;
import io.lotwheel.approval.Standing;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.wheels.PlanWords;

/** A submitted plan as a manager first meets it: what it is, what it saves, and who asks. */
public final class Requests {
    private Requests() {}

    public static Div item(Standing standing) {
        PlanSummary plan = standing.plan();
        String url = Urls.plan(plan.id());
        Div title = Parts.row(
                Parts.link(plan.lineName() + " · " + plan.title(), url),
                Parts.onlyIf(plan.urgent(), Parts.badge("Urgent", Tone.BAD)),
                Parts.onlyIf(standing.outdated() != null, Parts.badge("Outdated", Tone.WARNING)),
                Parts.onlyIf(
                        standing.approvalsNeeded() > 1,
                        Parts.badge(
                                standing.approvals().size() + " of " + standing.approvalsNeeded() + " approvals",
                                Tone.INFO)));
        Span asked = Parts.muted("Submitted by " + standing.submittedBy()
                + (standing.submittedAt() == null ? "" : " on " + Formats.dateTime(standing.submittedAt())));
        return Parts.item(
                new Div(title, Parts.text(gist(standing)), asked),
                standing.may(Action.APPROVE) ? Parts.primaryLink("Review", url) : Parts.linkButton("Open", url));
    }

    private static String gist(Standing standing) {
        PlanSummary plan = standing.plan();
        if (plan.wheel() == null) {
            return plan.headline();
        }
        Double activeCost = standing.activeCostPerDay();
        return PlanWords.capitalised(PlanWords.headline(plan)) + ". "
                + (activeCost == null
                        ? "The line has no active plan yet."
                        : (plan.promise() == null ? "Against" : "At steady demand, against") + " the active plan it "
                                + PlanWords.difference(activeCost, plan.wheel().costPerDay(), plan.currency()) + ".");
    }
}
