package io.lotwheel.ui.approval;

import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Step;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.wheels.PlanWords;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Where a plan stands on its way, with who took each step and when. */
final class Stepper extends OrderedList {
    Stepper(Standing standing) {
        addClassName("stepper");
        PlanSummary plan = standing.plan();
        PlanState state = plan.state();
        String next = standing.outdated() == null ? "next" : "later";
        step("Draft", "done", by(plan.createdBy(), plan.createdAt()));
        Optional<Step> submission = last(standing, Step.Kind.SUBMITTED);
        step(
                submission.isPresent() ? "Submitted" : "Submission",
                submission.isPresent() ? "done" : next,
                submission.map(Stepper::by).orElse("by a scheduler"));
        if (state == PlanState.REJECTED || state == PlanState.WITHDRAWN) {
            step(
                    PlanWords.state(plan),
                    "stopped",
                    last(standing, state == PlanState.REJECTED ? Step.Kind.REJECTED : Step.Kind.WITHDRAWN)
                            .map(Stepper::by)
                            .orElse(""));
            return;
        }
        Instant start = plan.startsAt();
        step(
                start != null ? "Approved" : "Approval",
                start != null ? "done" : state == PlanState.SUBMITTED ? next : "later",
                approvals(standing));
        step(
                start == null || state == PlanState.APPROVED ? "Start" : "Active",
                start == null ? "later" : state == PlanState.APPROVED ? "next" : "done",
                start == null ? "" : "from " + Formats.dateTime(start));
        if (plan.endsAt() != null) {
            step("Superseded", state == PlanState.SUPERSEDED ? "done" : "later", Formats.dateTime(plan.endsAt()));
        }
    }

    private static String approvals(Standing standing) {
        List<Step> given = standing.approvals();
        if (given.isEmpty()) {
            return standing.approvalsNeeded() > 1 ? "by " + standing.approvalsNeeded() + " managers" : "by a manager";
        }
        String missing = given.size() < standing.approvalsNeeded()
                ? "\n" + given.size() + " of " + standing.approvalsNeeded() + " approvals"
                : "";
        return given.stream().map(Stepper::by).collect(Collectors.joining("\n")) + missing;
    }

    private void step(String name, String status, String detail) {
        ListItem item = new ListItem(Parts.span("name", name), Parts.muted(detail));
        item.addClassName(status);
        if (status.equals("next")) {
            item.getElement().setAttribute("aria-current", "step");
        }
        add(item);
    }

    static Optional<Step> last(Standing standing, Step.Kind kind) {
        return standing.steps().stream().filter(step -> step.kind() == kind).reduce((earlier, later) -> later);
    }

    private static String by(Step step) {
        return by(step.actor(), step.at());
    }

    private static String by(String name, Instant moment) {
        return name + ", " + Formats.dateTime(moment).replace(' ', '\u00a0');
    }
}
