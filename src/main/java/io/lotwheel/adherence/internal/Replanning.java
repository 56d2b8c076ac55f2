package io.lotwheel.adherence.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.RecordedRun;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.demand.series.internal.DailySales;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.floor.internal.FloorHistory;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.internal.PromiseOrder;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.RuleSets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the rules whether a line should be planned again, by what has happened since its wheel became active. */
@ApplicationScoped
@Transactional
public class Replanning {
    private static final Duration LONGEST = Duration.ofDays(7 * 27);
    /** A shorter run says more of when its buttons were pressed than of its rate. */
    private static final double SHORTEST_RUN_HOURS = 0.5;

    private final Revisions revisions;
    private final Plans plans;
    private final Solves solves;
    private final DemandData demand;
    private final FloorHistory history;
    private final Adherence adherence;
    private final RuleSets rules;
    private final Clock clock;

    private record Called(Drift drift, String sentence) {}

    Replanning(
            Revisions revisions,
            Plans plans,
            Solves solves,
            DemandData demand,
            FloorHistory history,
            Adherence adherence,
            RuleSets rules,
            Clock clock) {
        this.revisions = revisions;
        this.plans = plans;
        this.solves = solves;
        this.demand = demand;
        this.history = history;
        this.adherence = adherence;
        this.rules = rules;
        this.clock = clock;
    }

    public ReplanAdvice advice(Actor actor, long lineId) {
        Revision current = revisions.current(actor, lineId);
        Plan plan = plans.active(actor, lineId).orElse(null);
        List<Called> called = plan == null ? List.of() : called(actor, current, plan);
        Map<String, Double> sums = new HashMap<>();
        called.forEach(one -> sums.merge(
                one.drift().figure() + " " + (one.drift().product() == null),
                one.drift().atStake(),
                Double::sum));
        return new ReplanAdvice(
                lineId,
                called.stream()
                        .map(one -> new ReplanAdvice.Finding(
                                one.drift().figure(),
                                Optional.ofNullable(one.drift().product())
                                        .map(Product::code)
                                        .orElse(null),
                                one.sentence(),
                                one.drift().atStake()))
                        .toList(),
                sums.values().stream().reduce(0.0, Math::max),
                plan == null || called.isEmpty() ? null : newerPlan(actor, plan.summary()));
    }

    /** One that was made in the active plan's first week cannot have known of a drift. */
    private @Nullable Long newerPlan(Actor actor, PlanSummary active) {
        Instant informed = Objects.requireNonNull(active.startsAt()).plus(Duration.ofDays(7));
        return plans.list(actor, PlanFilter.ofLine(active.lineId()), Paging.FIRST).items().stream()
                .filter(plan -> plan.kind() == PlanKind.SCHEDULE
                        && plan.currentData()
                        && plan.createdAt().isAfter(informed))
                .filter(plan -> Set.of(PlanState.DRAFT, PlanState.SUBMITTED, PlanState.APPROVED)
                        .contains(plan.state()))
                .map(PlanSummary::id)
                .findFirst()
                .orElse(null);
    }

    /**
     * Saves the measured figures as a revision, and queues the active plan's request on it. A wheel for steady demand
     * that fills too little gives way to a plan for a fill rate.
     */
    public SolveStatus draft(Actor actor, long lineId) {
        Drafts.requireScheduler(actor, lineId);
        Revision current = revisions.current(actor, lineId);
        Plan plan = plans.active(actor, lineId)
                .orElseThrow(() -> Refusal.conflict("The line has no active plan. Solve it first."));
        List<Called> called = called(actor, current, plan);
        if (called.isEmpty()) {
            throw Refusal.conflict("Nothing calls for a new plan. To make one all the same, solve the line.");
        }
        List<Drift> drifts = called.stream().map(Called::drift).toList();
        Line measured = MeasuredLine.of(current.line(), Yardstick.of(plan), drifts);
        if (!measured.equals(current.line())) {
            revisions.save(
                    actor,
                    lineId,
                    current.number(),
                    current.data().withLine(measured),
                    "Measured figures. "
                            + called.stream().limit(10).map(Called::sentence).collect(Collectors.joining(" ")));
        }
        SolveOrder order = plans.request(actor, plan.id());
        boolean fillsTooLittle = drifts.stream().anyMatch(drift -> drift.figure() == Drift.Figure.FILL_RATE);
        return solves.start(
                actor,
                lineId,
                fillsTooLittle && plan.promise() == null ? SolveOrder.DEFAULT.withPromise(PromiseOrder.USUAL) : order);
    }

    /** With the most at stake first. */
    private List<Called> called(Actor actor, Revision current, Plan plan) {
        RuleBook book = rules.inForce().book();
        List<Called> called = new ArrayList<>();
        for (Drift drift : measure(actor, current, plan)) {
            book.planAgain(drift.facts()).ifPresent(sentence -> called.add(new Called(drift, sentence)));
        }
        called.sort(Comparator.comparingDouble(one -> -one.drift().atStake()));
        return called;
    }

    private List<Drift> measure(Actor actor, Revision current, Plan plan) {
        Instant start = Collections.max(List.of(
                Objects.requireNonNull(plan.summary().startsAt()),
                clock.instant().minus(LONGEST)));
        Actuals actuals = history.actuals(actor, current, start);
        LocalDate firstDay = actuals.scale().dateOf(start);
        var drifts = new Drifts(Yardstick.of(plan));
        DailySales sales = demand.daily(current, demand.latestEntryId(actor, current.lineId(), Subject.HISTORY));
        List<RecordedRun> runs = actuals.runs().stream()
                .filter(run -> !run.first().at().isBefore(start) && plan.line().has(run.product()))
                .toList();
        List<Drift> found = new ArrayList<>(
                drifts.demand(sales.history(current.line()), sales.dates().size() - sales.dayOf(firstDay)));
        found.addAll(drifts.rates(rates(runs, actuals, plan)));
        drifts.setups(setups(runs)).ifPresent(found::add);
        Ledger ledger = adherence.ledger(actor, current.lineId(), actuals, firstDay);
        drifts.fillRate(Stream.iterate(
                                Adherence.monday(firstDay.plusDays(6)),
                                monday -> actuals.isOver(monday.plusDays(6)),
                                monday -> monday.plusWeeks(1))
                        .flatMapToDouble(monday -> ledger.fillRate(ledger.week(monday)).stream())
                        .toArray())
                .ifPresent(found::add);
        return found;
    }

    /** Recorded downtime does not count against a rate. */
    private static List<Drifts.Ratio> rates(List<RecordedRun> runs, Actuals actuals, Plan plan) {
        DayScale scale = actuals.scale();
        List<Drifts.Ratio> ratios = new ArrayList<>();
        for (RecordedRun run : runs) {
            double days = actuals.downtime().uptimeAt(scale.at(run.last().at()))
                    - actuals.downtime().uptimeAt(scale.at(run.first().at()));
            double hours = days * scale.hoursPerDay();
            if (run.timed() && hours >= SHORTEST_RUN_HOURS && run.last().quantity() > 0) {
                double perHour = plan.line().product(run.product()).ratePerDay()
                        / plan.revision().data().workingTime().hoursPerDay();
                ratios.add(new Drifts.Ratio(run.product(), run.last().quantity() / hours / perHour));
            }
        }
        return ratios;
    }

    /** A run out of turn follows another product than was planned, so its changeover says nothing. */
    private static List<Drifts.Ratio> setups(List<RecordedRun> runs) {
        return runs.stream()
                .filter(run -> run.first().inOrder() && run.first().plannedSetupHours() > 0)
                .flatMap(run -> Stream.ofNullable(run.setupHours())
                        .map(hours -> new Drifts.Ratio(
                                run.product(), hours / run.first().plannedSetupHours())))
                .toList();
    }
}
