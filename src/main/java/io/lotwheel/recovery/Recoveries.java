package io.lotwheel.recovery;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.SearchSlots;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.RecoveryDraft;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.stock.CycleChoice;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.stock.internal.ApprovedOrder;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Answers recovery questions about a count, and saves an answer as a draft that goes through approval. */
@ApplicationScoped
public class Recoveries {
    private final Catalog catalog;
    private final Revisions revisions;
    private final StockCounts counts;
    private final Plans plans;
    private final Drafts drafts;
    private final RuleSets rules;
    private final SearchSlots slots;

    Recoveries(
            Catalog catalog,
            Revisions revisions,
            StockCounts counts,
            Plans plans,
            Drafts drafts,
            RuleSets rules,
            SearchSlots slots) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.counts = counts;
        this.plans = plans;
        this.drafts = drafts;
        this.rules = rules;
        this.slots = slots;
    }

    public RecoveryAnswer search(Actor actor, long countId, RecoveryOrder order) {
        return search(actor, countId, order, () -> false);
    }

    /**
     * Searches on the line's current data and saves nothing, so every role may ask. Call it in no transaction.
     *
     * @param abandoned ends the search early with the best so far
     */
    public RecoveryAnswer search(Actor actor, long countId, RecoveryOrder order, BooleanSupplier abandoned) {
        StockCount count = counts.get(actor, countId);
        order.check();
        Revision revision = revisions.current(actor, count.lineId());
        RuleSets.InForce inForce = rules.inForce();
        return slots.run(() -> {
            CycleChoice choice = goal(actor, count, revision, order);
            Long planId = choice.planId();
            RecoveryQuestion question = new RecoveryQuestion(
                    count.on(revision.line()),
                    choice.goal(),
                    planId == null ? null : plans.summary(actor, planId).title().toLowerCase(Locale.ROOT),
                    order.sequence(),
                    revision.data().workingTime().hoursPerDay(),
                    choice.reasons());
            Budget budget = Budget.ofTime(order.timeLimit())
                    .withSeed(order.seedOrDefault())
                    .withCancelSignal(abandoned);
            return new RecoveryAnswer(
                    RecoveryPlanner.plan(inForce.book(), question, budget),
                    count,
                    revision,
                    revisions.calendarsSince(count.countedAt(), revision),
                    inForce.version(),
                    order.seedOrDefault(),
                    planId,
                    choice.goal() instanceof Goal.Cycle cycle ? cycle.schedule() : null);
        });
    }

    private CycleChoice goal(Actor actor, StockCount count, Revision revision, RecoveryOrder order) {
        Line line = revision.line();
        Instant until = order.holdOutUntil();
        Double days = until == null ? order.holdOutDays() : Double.valueOf(workingDays(count, revision, until));
        if (days != null) {
            return new CycleChoice(new Goal.HoldOut(days), null, List.of());
        }
        if (order.rejoinsPlanId() != null) {
            return into(plans.get(actor, order.rejoinsPlanId()), revision);
        }
        Map<String, Double> target = count.target().entrySet().stream()
                .filter(entry -> line.has(entry.getKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return target.isEmpty()
                ? CycleChoice.of(line, plans.active(actor, count.lineId()))
                : new CycleChoice(new Goal.Target(target), null, List.of("The goal is the count's target stock."));
    }

    private double workingDays(StockCount count, Revision revision, Instant until) {
        double days = RecoveryAnswer.clock(count, revision, revisions.calendarsSince(count.countedAt(), revision))
                .orElseThrow(
                        () -> Refusal.badInput(
                                "The line has no calendar, so a date cannot be turned into working days. Give the days instead."))
                .dayAt(until);
        if (days == 0) {
            throw Refusal.badInput("The line does not work between the count and that date. Choose a later one.");
        }
        return days;
    }

    private static CycleChoice into(Plan plan, Revision revision) {
        if (plan.summary().lineId() != revision.lineId()) {
            throw Refusal.badInput("The plan with id " + plan.id() + " is no schedule of this line.");
        }
        return CycleChoice.ofPlan(revision.line(), plan)
                .orElseThrow(() -> Refusal.conflict(
                        plan.summary().title() + " no longer fits the line's data. Solve again on current data."));
    }

    /** Saves exactly what was shown. Refuses if the count, the line's data or the cycle to rejoin has moved on. */
    @Transactional
    public PlanSummary save(Actor actor, RecoveryAnswer answer) {
        long lineId = answer.count().lineId();
        Drafts.requireScheduler(actor, lineId);
        catalog.lock(lineId);
        if (!Objects.equals(
                counts.latestIds(List.of(lineId)).get(lineId), answer.count().id())) {
            throw Refusal.conflict("The line has a newer stock count. Plan the recovery from that one.");
        }
        if (catalog.line(actor, lineId).revision() != answer.revision().number()) {
            throw Refusal.conflict("The line's data has changed since this recovery was found. Search again.");
        }
        Schedule ownCycle = answer.rejoinsPlanId() == null ? answer.cycle() : null;
        if (ownCycle != null) {
            plans.active(actor, lineId).ifPresent(active -> requireApprovedOrder(active, answer, ownCycle));
        }
        RecoveryDocument document = answer.document();
        return drafts.saveRecovery(
                actor,
                new RecoveryDraft(
                        lineId,
                        answer.revision().number(),
                        answer.ruleSet(),
                        answer.seed(),
                        document.reasons(),
                        document.urgent(),
                        answer.count().id(),
                        answer.rejoinsPlanId(),
                        document.headline(),
                        document));
    }

    private static void requireApprovedOrder(Plan active, RecoveryAnswer answer, Schedule cycle) {
        Line line = answer.revision().line();
        if (CycleChoice.ofPlan(line, active).isPresent()) {
            throw Refusal.conflict("A plan has become active since this recovery was found. Search again.");
        }
        if (answer.document().rejoinAt() != null
                && !ApprovedOrder.keptBy(cycle, line, active.requireSolution().schedule())) {
            throw Refusal.conflict("This recovery leads into another cycle than "
                    + active.summary().title().toLowerCase(Locale.ROOT)
                    + ", which no longer fits the line's data. That is a new schedule: solve again and have it approved."
                    + " Until then, release a run list or ask whether the stock holds out.");
        }
    }

    /** A saved recovery plan with its count and its cycle. */
    public RecoveryAnswer saved(Actor actor, Plan plan) {
        PlanSummary summary = plan.summary();
        RecoveryDocument document = plan.recovery(RecoveryDocument.class);
        RecoveryDocument.Cycle own = document.purchasePlan().orElse(document).cycle();
        Long planId = summary.rejoinsPlanId();
        Schedule cycle = planId != null
                ? plans.get(actor, planId).requireSolution().schedule()
                : own == null ? null : own.toSchedule();
        StockCount count = counts.get(actor, Objects.requireNonNull(summary.stockCountId()));
        return new RecoveryAnswer(
                document,
                count,
                plan.revision(),
                revisions.calendarsSince(count.countedAt(), plan.revision()),
                summary.ruleSet(),
                summary.seed(),
                planId,
                cycle);
    }
}
