package io.lotwheel.ui.plans;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.approval.History;
import io.lotwheel.approval.Standing;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Wheels;
import io.lotwheel.planning.solves.Solves;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.history.PlansView;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;

/** What a user can make of a plan besides moving it through approval. */
@Singleton
class PlanActions {
    private static final Set<PlanState> OVER = Set.of(PlanState.SUPERSEDED, PlanState.REJECTED, PlanState.WITHDRAWN);

    private final History history;
    private final Solves solves;
    private final Wheels wheels;
    private final CurrentActor current;
    private final Downloads downloads;

    PlanActions(History history, Solves solves, Wheels wheels, CurrentActor current, Downloads downloads) {
        this.downloads = downloads;
        this.history = history;
        this.solves = solves;
        this.wheels = wheels;
        this.current = current;
    }

    /** The buttons beside the plan's title. */
    Div of(Actor actor, PlanSummary plan) {
        Div buttons = Parts.row(downloads.plan(plan.id()));
        if (plan.kind() == PlanKind.SCHEDULE && actor.has(Role.SCHEDULER)) {
            buttons.add(Parts.onlyIf(OVER.contains(plan.state()), bringBack("Bring back as a draft", plan)));
            buttons.add(
                    Parts.linkButton("Edit the runs", Urls.with(Urls.wheelEditor(plan.lineId()), "from", plan.id())));
        }
        PlansView.counterpart(plan, history.costOverVersions(actor, plan.lineId()))
                .ifPresent(other -> buttons.add(Parts.linkButton("Compare", Urls.comparison(other.id(), plan.id()))));
        return buttons;
    }

    /** Says that what the plan rests on has changed, and offers the remedy. */
    Optional<Notice> outdated(Actor actor, Standing standing) {
        PlanSummary plan = standing.plan();
        boolean staleInForce = plan.kind() == PlanKind.SCHEDULE && !plan.currentData() && !OVER.contains(plan.state());
        Optional<String> why = Optional.ofNullable(standing.outdated())
                .or(() -> Optional.of("The line's data has changed since this plan was made.")
                        .filter(words -> staleInForce));
        return why.map(
                words -> new Notice(Tone.WARNING, words, Parts.onlyIf(actor.has(Role.SCHEDULER), remedies(plan))));
    }

    private Div remedies(PlanSummary plan) {
        if (plan.kind() == PlanKind.RECOVERY) {
            return Parts.row(Parts.primaryLink("Go to the latest stock count", Urls.stock(plan.lineId())));
        }
        return Parts.row(
                bringBack("Keep this order of runs", plan),
                Parts.primary(
                        "Solve again on current data",
                        () -> Urls.go(Urls.solve(
                                solves.solveAgain(current.get(), plan.id()).id()))));
    }

    private Button bringBack(String text, PlanSummary plan) {
        return Parts.button(
                text,
                () -> Urls.go(
                        Urls.plan(wheels.bringBack(current.get(), plan.id()).id())));
    }
}
