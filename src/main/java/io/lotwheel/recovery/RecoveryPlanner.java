package io.lotwheel.recovery;

import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.FeasibleRegion;
import io.lotwheel.engine.recovery.GivenOrder;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.Recovery;
import io.lotwheel.engine.recovery.RecoveryPlan;
import io.lotwheel.engine.recovery.SearchMethod;
import io.lotwheel.engine.recovery.Verdict;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.ScheduleDocument.RunEntry;
import io.lotwheel.recovery.RecoveryDocument.Purchase;
import io.lotwheel.rules.Decision;
import io.lotwheel.rules.RecoverySearchFacts;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.UrgencyFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the rules how to search, searches, and asks them how urgent it is. The command line and the service share it. */
public final class RecoveryPlanner {
    private final RuleBook rules;
    private final RecoveryQuestion question;
    private final List<String> reasons;

    private RecoveryPlanner(RuleBook rules, RecoveryQuestion question) {
        this.rules = rules;
        this.question = question;
        reasons = new ArrayList<>(question.reasons());
    }

    public static RecoveryDocument plan(RuleBook rules, RecoveryQuestion question, Budget budget) {
        RecoveryPlanner planner = new RecoveryPlanner(rules, question);
        RecoveryPlan plan = planner.search(budget.share(0.9));
        return planner.document(plan, planner.slackHours(plan, budget), List.of());
    }

    private RecoveryPlan search(Budget budget) {
        Situation situation = question.situation();
        List<String> sequence = question.sequence();
        if (sequence != null) {
            reasons.add("The order of the runs was given, so no other was tried.");
            return GivenOrder.plan(situation, question.goal(), sequence);
        }
        Decision<Boolean> exact = rules.exactRecovery(
                new RecoverySearchFacts(situation.line().withDemandOnly().size()));
        reasons.addAll(exact.reasons());
        return Recovery.plan(
                situation, question.goal(), exact.outcome() ? SearchMethod.EXACT : SearchMethod.BEAM, budget);
    }

    /** Null where nothing has demand, and so nothing can run out. */
    private @Nullable Double slackHours(RecoveryPlan plan, Budget budget) {
        if (!plan.verdict().reachesGoal()) {
            return 0.0;
        }
        Double days = new FeasibleRegion(question.situation(), question.goal())
                .standing(budget)
                .absorbsDays();
        return days == null ? null : days * question.hoursPerDay();
    }

    private RecoveryDocument document(
            RecoveryPlan plan, @Nullable Double slackHours, List<RecoveryPlan.Purchase> bought) {
        Verdict verdict = bought.isEmpty() ? plan.verdict() : Verdict.RECOVERABLE;
        Decision<Boolean> urgent =
                rules.urgent(new UrgencyFacts(verdict.id(), Objects.requireNonNullElse(slackHours, Double.MAX_VALUE)));
        Situation situation = question.situation();
        RecoveryPlan.Shortage shortage = plan.shortage();
        boolean ownCycle = plan.rejoinAt() != null && question.planName() == null;
        return new RecoveryDocument(
                verdict.id(),
                plan.optimal(),
                plan.days(),
                plan.rejoinAt(),
                bought.isEmpty() ? Headline.of(question, plan) : Headline.withPurchases(question, plan, bought),
                goalName(),
                urgent.outcome(),
                slackHours,
                Stream.concat(reasons.stream(), urgent.reasons().stream()).toList(),
                plan.notes(),
                situation.setUpFor(),
                situation.downDays(),
                situation.stock(),
                purchases(bought),
                plan.cost().setup(),
                plan.cost().holding(),
                plan.cost().extra(),
                plan.runs().stream().map(RunEntry::of).toList(),
                shortage == null || shortage.products().isEmpty()
                        ? null
                        : new RecoveryDocument.StockOut(shortage.products(), plan.days(), shortage.latestDay()),
                shortage == null || question.sequence() != null ? null : remedies(shortage.remedies()),
                ownCycle && question.goal() instanceof Goal.Cycle cycle
                        ? RecoveryDocument.Cycle.of(cycle.schedule())
                        : null);
    }

    /** A purchase is cut to what is just enough, so its plan has no slack. */
    private RecoveryDocument.Remedies remedies(RecoveryPlan.Remedies remedies) {
        RecoveryPlan withPurchases = remedies.withPurchases();
        return new RecoveryDocument.Remedies(
                purchases(remedies.purchases()),
                remedies.extraCapacity(),
                withPurchases == null ? null : document(withPurchases, 0.0, remedies.purchases()));
    }

    private static List<Purchase> purchases(List<RecoveryPlan.Purchase> purchases) {
        return purchases.stream()
                .map(purchase -> new Purchase(purchase.product(), purchase.quantity(), purchase.byDay()))
                .toList();
    }

    private String goalName() {
        Goal goal = question.goal();
        if (goal instanceof Goal.Cycle) {
            return "cycle";
        }
        return goal instanceof Goal.Target ? "target" : goal instanceof Goal.HoldOut ? "hold-out" : "longest-delay";
    }
}
