package io.lotwheel.ui.recovery;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.approval.Workflow;
import io.lotwheel.catalog.Revision;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.Plans;
import io.lotwheel.recovery.Recoveries;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.ui.floor.internal.FloorPanels;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** The parts about recoveries that other pages show. */
@Singleton
public class RecoveryPanels {
    private final Services services;
    private final Plans plans;
    private final FloorPanels floor;

    record Services(CurrentActor current, Recoveries recoveries, Workflow workflow, Background background) {}

    RecoveryPanels(
            CurrentActor current,
            Recoveries recoveries,
            Workflow workflow,
            Background background,
            Plans plans,
            FloorPanels floor) {
        services = new Services(current, recoveries, workflow, background);
        this.plans = plans;
        this.floor = floor;
    }

    /** The questions about a count, with the answer to the first one under way. */
    public Component desk(
            long countId, boolean latest, Revision revision, RecoveryOrder first, @Nullable String currency) {
        return new RecoveryDesk(services, countId, latest, revision, first, currency);
    }

    /**
     * A saved recovery plan.
     *
     * @param underVerdict what stands between the verdict and the pictures, such as the plan's approval
     */
    public Component body(Plan plan, Component... underVerdict) {
        Actor actor = services.current().get();
        RecoveryAnswer answer = services.recoveries().saved(actor, plan);
        RecoveryCards cards = new RecoveryCards(answer, plan.summary().currency());
        Card verdict = cards.verdict();
        Div ties = Parts.row(Parts.link(
                "The count behind this plan",
                Urls.with(
                        Urls.stock(plan.summary().lineId()),
                        "count",
                        answer.count().id())));
        Long rejoins = answer.rejoinsPlanId();
        if (rejoins != null) {
            ties.add(Parts.link(
                    "The schedule that it leads into: "
                            + plans.summary(actor, rejoins).title(),
                    Urls.plan(rejoins)));
        }
        verdict.add(ties);
        Div body = Parts.stack(verdict);
        body.add(underVerdict);
        cards.remedies().ifPresent(body::add);
        body.add(new RecoveryRuns(answer).cards());
        return body;
    }

    /** The stock from which a plan would start, and what would then run out. */
    public Component transition(long planId) {
        return floor.start(plans.summary(services.current().get(), planId));
    }
}
