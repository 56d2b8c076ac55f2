package io.lotwheel.recovery;

import static io.lotwheel.engine.model.Figures.fixed;
import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.RecoveryPlan;
import io.lotwheel.engine.recovery.Verdict;
import java.util.List;
import java.util.Objects;

/** The verdict in a sentence or two. */
final class Headline {
    private final RecoveryQuestion question;
    private final RecoveryPlan plan;

    private Headline(RecoveryQuestion question, RecoveryPlan plan) {
        this.question = question;
        this.plan = plan;
    }

    static String of(RecoveryQuestion question, RecoveryPlan plan) {
        Headline headline = new Headline(question, plan);
        return plan.verdict().reachesGoal() ? headline.reached() : headline.fallenShort();
    }

    static String withPurchases(RecoveryQuestion question, RecoveryPlan plan, List<RecoveryPlan.Purchase> purchases) {
        List<String> items = purchases.stream()
                .map(purchase -> plain(purchase.quantity()) + " of "
                        + question.situation().line().label(purchase.product()))
                .toList();
        return "Buy in " + ProductNames.of(items) + ". " + new Headline(question, plan).reached();
    }

    /** The plan's length: in hours, if it is less than a day. */
    private String span() {
        return plan.days() < 1
                ? fixed(plan.days() * question.hoursPerDay()) + " working hours"
                : fixed(plan.days()) + " working days";
    }

    private String reached() {
        int runs = (int) plan.runs().stream().filter(run -> run.quantity() > 0).count();
        String by = runs == 0 ? "no recovery run" : runs == 1 ? "1 run" : runs + " runs";
        if (question.goal() instanceof Goal.HoldOut) {
            return "Every product stays in stock until day " + fixed(plan.days()) + ", with " + by + ".";
        }
        Double rejoinAt = plan.rejoinAt();
        if (rejoinAt == null) {
            return plan.verdict() == Verdict.ON_PLAN
                    ? "The stock meets the target already."
                    : "The target is reached in " + span() + ", with " + by + " and no stock-out.";
        }
        String cycle = Objects.requireNonNullElse(question.planName(), "the cycle");
        if (plan.verdict() == Verdict.ON_PLAN) {
            return "No recovery is needed: " + cycle + " can run now, from its day " + fixed(rejoinAt) + ".";
        }
        return "The line can rejoin " + cycle + " in " + span() + ", with " + by + " and no stock-out.";
    }

    private String fallenShort() {
        List<String> products = Objects.requireNonNull(plan.shortage()).products();
        if (products.isEmpty()) {
            return "No way to the goal was found, but these runs keep every product in stock for at least " + span()
                    + ".";
        }
        String runOut = ProductNames.of(products.stream()
                        .map(question.situation().line()::label)
                        .toList())
                + (products.size() == 1 ? " runs out " : " run out ")
                + (plan.days() == 0 ? "at once" : plan.days() < 1 ? "after " + span() : "on day " + fixed(plan.days()));
        if (question.sequence() != null) {
            return "This order of runs does not reach the goal: at best " + runOut + ".";
        }
        if (plan.verdict() == Verdict.UNDECIDED) {
            return "No way to avoid a stock-out was found, nor a proof that there is none. With the best runs found, "
                    + runOut + ".";
        }
        String cannot = question.goal() instanceof Goal.HoldOut holdOut
                ? "The stock cannot last until day " + fixed(holdOut.day())
                : "A stock-out cannot be avoided";
        if (plan.days() == 0) {
            return cannot + ": " + runOut + ".";
        }
        return cannot + (plan.optimal() ? ": at best " : ": with the best runs found, ") + runOut + ".";
    }
}
