package io.lotwheel.ui.plans;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import io.lotwheel.engine.Solution;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.wheels.PlanWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a plan is as it is, and what it was made from. */
final class Explanation {
    private Explanation() {}

    static Card of(Plan plan) {
        Card card = new Card("Why this plan", Parts.bullets(plan.reasons()));
        Solution solution = plan.solution();
        if (solution != null) {
            List<String> notes = new ArrayList<>(solution.notes());
            notes.removeAll(plan.reasons());
            notes.add(
                    (solution.optimal() ? "It is proven the cheapest of its strategy's kind, and passed" : "It passed")
                            + " an independent replay of every run and every product's stock.");
            card.add(new H3(PlanWords.strategy(plan.summary().strategy())), Parts.bullets(notes));
            addEstimates(card, solution, plan.summary().currency());
        }
        card.add(new Details("Who made it, and from which data", record(plan.summary())));
        return card;
    }

    private static void addEstimates(Card card, Solution solution, @Nullable String currency) {
        if (!solution.estimates().isEmpty()) {
            card.add(
                    new H3("Estimates"),
                    Parts.bullets(solution.estimates().stream()
                            .map(estimate -> PlanWords.capitalised(estimate.method()) + ": "
                                    + Formats.perDay(estimate.costPerDay(), currency))
                            .toList()),
                    Parts.muted(
                            "Estimates come from a formula, and their plans need not fit the machine. This plan does."));
        }
    }

    private static Div record(PlanSummary plan) {
        Div links = Parts.row(
                Parts.link("Revision " + plan.revision(), Urls.revision(plan.lineId(), plan.revision())),
                Parts.link("Audit trail of the line", Urls.audit(plan.lineId())));
        if (plan.derivedFrom() != null) {
            links.add(Parts.link("The plan it came from", Urls.plan(plan.derivedFrom())));
        }
        return Parts.stack(
                Parts.bullets(List.of(
                        "Made or edited by " + String.join(", ", plan.authors()),
                        "Rules version " + plan.ruleSet() + ", engine " + plan.engineVersion() + ", seed "
                                + plan.seed(),
                        "Content hash " + plan.contentHash())),
                links);
    }
}
