package io.lotwheel.ui.plans;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import io.lotwheel.approval.PlanComparison;
import io.lotwheel.approval.Reviews;
import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Workflow;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.rules.PlausibilityFacts;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.ui.approval.WorkflowCards;
import io.lotwheel.ui.history.ComparisonParts;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.promise.internal.PromiseParts;
import io.lotwheel.ui.recovery.RecoveryPanels;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.wheels.PlanWords;
import io.lotwheel.ui.wheels.SolutionParts;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One plan: the answer first, then its approval, the pictures and the tables. */
@Route(value = "plans/:planId", layout = MainLayout.class)
public class PlanView extends LinePage {
    private static final Set<PlanState> UNDECIDED = Set.of(PlanState.DRAFT, PlanState.SUBMITTED, PlanState.APPROVED);

    private final Plans plans;
    private final Reviews reviews;
    private final Workflow workflow;
    private final PlanActions actions;
    private final WorkflowCards workflowCards;
    private final ScheduleCards scheduleCards;
    private final Live live;
    private final RuleSets rules;
    private final Map<Long, TextArea> comments = new HashMap<>();
    private final RecoveryPanels recoveryPanels;

    PlanView(
            Plans plans,
            Reviews reviews,
            Workflow workflow,
            PlanActions actions,
            WorkflowCards workflowCards,
            ScheduleCards scheduleCards,
            Live live,
            RecoveryPanels recoveryPanels,
            RuleSets rules) {
        this.rules = rules;
        this.recoveryPanels = recoveryPanels;
        this.plans = plans;
        this.reviews = reviews;
        this.workflow = workflow;
        this.actions = actions;
        this.workflowCards = workflowCards;
        this.scheduleCards = scheduleCards;
        this.live = live;
    }

    @Override
    protected long findLine(Actor actor) {
        return plans.summary(actor, id("planId")).lineId();
    }

    @Override
    protected String tab() {
        return Urls.plans(lineId());
    }

    @Override
    protected void show(Actor actor) {
        Plan plan = plans.get(actor, id("planId"));
        Reviews.Review review = reviews.of(actor, plan.id());
        Standing standing = review.standing();
        PlanSummary summary = standing.plan();
        heading(
                summary.title(),
                (summary.strategy() == null ? "From a stock count" : PlanWords.strategy(summary.strategy()))
                        + (summary.overridden() == null ? "" : ", in place of the rules' choice") + " · revision "
                        + summary.revision(),
                actions.of(actor, summary));
        badges(
                Parts.badge(PlanWords.state(summary), PlanWords.tone(summary)),
                Parts.onlyIf(summary.urgent(), Parts.badge("Urgent", Tone.BAD)));
        actions.outdated(actor, standing).ifPresent(this::add);
        Card status = workflowCards.status(actor, standing, this::refresh);
        if (UNDECIDED.contains(summary.state()) && standing.outdated() == null) {
            status.add(recoveryPanels.transition(plan.id()));
        }
        Div story = Parts.columns(
                Explanation.of(plan),
                workflowCards.thread(
                        standing,
                        comments.computeIfAbsent(plan.id(), id -> WorkflowCards.commentField()),
                        this::refresh));
        if (plan.solution() == null) {
            add(recoveryPanels.body(plan, status), story);
        } else {
            showSchedule(actor, plan, review, status, story);
        }
        live.on(status, Catalog.CHANGED, String.valueOf(lineId())::equals, () -> {
            if (!workflow.standing(actor(), plan.id()).equals(standing)) {
                refresh();
            }
        });
    }

    private void showSchedule(Actor actor, Plan plan, Reviews.Review review, Card status, Div story) {
        rules.inForce()
                .book()
                .doubts(PlausibilityFacts.of(plan.line(), plan.requireSolution()))
                .forEach(doubt -> add(new Notice(Tone.WARNING, doubt)));
        SolutionParts parts = new SolutionParts(plan.revision(), plan.requireSolution(), line().currency());
        Optional<PlanComparison> against = Optional.ofNullable(review.againstActive());
        PlanPromise promise = plan.promise();
        if (promise == null) {
            add(
                    new Card(
                            "",
                            parts.answer(
                                    against.map(
                                            comparison -> comparison.before().summary()),
                                    "the active plan"),
                            parts.figures(),
                            scheduleCards.savings(actor, plan.summary())),
                    status);
        } else {
            PromiseParts promised = new PromiseParts(plan, promise);
            add(promised.answer(order -> scheduleCards.solveFor(actor, plan, order)), status, promised.evidence());
        }
        if (UNDECIDED.contains(plan.summary().state())) {
            against.map(PlanView::changes).ifPresent(this::add);
        }
        // Whoever made a draft wants to see it first, and whoever reviews it wants to see what changes.
        addComponentAtIndex(
                plan.summary().state() == PlanState.DRAFT && promise == null
                        ? indexOf(status) + 1
                        : getComponentCount(),
                parts.pictures());
        add(story);
        scheduleCards.alternatives(actor, plan).ifPresent(this::add);
        if (promise != null) {
            add(
                    new Card("The wheel at steady demand", parts.figures())
                            .note(
                                    "With its safety stock, which counts as room to improve since steady demand would need none. Run lists follow this rhythm, and size each run from the stock."));
        }
        add(parts.tables());
    }

    private static Card changes(PlanComparison comparison) {
        ComparisonParts parts = new ComparisonParts(comparison);
        return new Card(
                        "What changes against the active plan",
                        parts.figures(),
                        parts.caveat(),
                        new Details("Lots, intervals, data and rules", Parts.stack(parts.products(), parts.inputs())))
                .actions(Parts.link(
                        "Compare in full",
                        Urls.comparison(
                                comparison.before().id(), comparison.after().id())));
    }
}
