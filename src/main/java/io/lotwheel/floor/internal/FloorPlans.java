package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.Course;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.recovery.Recoveries;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryDocument;
import io.lotwheel.recovery.RecoveryDocument.Purchase;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.stock.internal.ApprovedOrder;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what governs the floor at a moment. Of the active wheel, an approved recovery plan and a released run list, it
 * is the one that took effect last. Whatever is not a cycle leads back into the approved wheel.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class FloorPlans {
    private final Plans plans;
    private final Recoveries recoveries;
    private final Revisions revisions;
    private final StockCounts counts;
    private final Projector projector;

    /** Where a wheel is entered, and from which count. */
    record Start(StockCount count, StockEstimate stock, CycleEntryChoice entry) {}

    FloorPlans(Plans plans, Recoveries recoveries, Revisions revisions, StockCounts counts, Projector projector) {
        this.plans = plans;
        this.recoveries = recoveries;
        this.revisions = revisions;
        this.counts = counts;
        this.projector = projector;
    }

    Optional<FloorPlan> at(Actor actor, long lineId, Instant moment) {
        Optional<PlanSummary> schedule = plans.activeSummaryAt(actor, lineId, PlanKind.SCHEDULE, moment);
        Optional<PlanSummary> recovery = plans.activeSummaryAt(actor, lineId, PlanKind.RECOVERY, moment)
                .filter(plan -> schedule.isEmpty() || !startOf(plan).isBefore(startOf(schedule.get())));
        Optional<PlanSummary> last = recovery.or(() -> schedule);
        if (last.isEmpty()) {
            return Optional.empty();
        }
        Optional<RunListStepRow> release =
                RunListStepRow.lastRelease(lineId, moment).filter(step -> !step.at.isBefore(startOf(last.get())));
        if (release.isPresent()) {
            return Optional.of(released(actor, RunListRow.of(release.get().listId)));
        }
        Plan plan = plans.get(actor, last.get().id());
        return Optional.of(
                recovery.isPresent()
                        ? recovering(actor, plan, schedule.map(active -> plans.get(actor, active.id())))
                        : wheel(actor, plan));
    }

    /** The first moment after this one at which a plan starts or a list is released. */
    Optional<Instant> nextTakeover(Actor actor, long lineId, Instant moment) {
        return Stream.concat(
                        plans
                                .query(actor, PlanFilter.ofLine(lineId))
                                .where("p.startsAt > :moment", "moment", moment)
                                .page("p.startsAt", new Paging(0, 1))
                                .items()
                                .stream()
                                .map(FloorPlans::startOf),
                        RunListStepRow.nextRelease(lineId, moment).map(step -> step.at).stream())
                .min(Comparator.naturalOrder());
    }

    /** How the floor would enter a wheel at a moment. Empty without a count that describes the wheel's products. */
    Optional<Start> start(Actor actor, Plan wheel, Instant moment) {
        long lineId = wheel.summary().lineId();
        Revision current = revisions.current(actor, lineId);
        return counts.latest(actor, lineId)
                .filter(count -> count.misfit(wheel.line()).isEmpty()
                        && count.misfit(current.line()).isEmpty())
                .map(count -> {
                    StockEstimate stock = projector.estimate(
                            actor, current, count, () -> at(actor, lineId, moment.minus(1, ChronoUnit.MICROS)), moment);
                    Situation now = stock.situation();
                    String setUpFor = wheel.line().has(now.setUpFor()) ? now.setUpFor() : count.setUpFor();
                    var start = new Situation(
                            wheel.line(), StockCount.ofLine(now.stock(), wheel.line()), setUpFor, now.downDays());
                    return new Start(
                            count,
                            stock,
                            CycleEntryChoice.of(start, wheel.requireSolution().schedule()));
                });
    }

    private FloorPlan wheel(Actor actor, Plan plan) {
        Instant dayZero = startOf(plan.summary());
        if (PlanRow.of(plan.id()).recorded().state() == PlanState.APPROVED) {
            return entering(plan, dayZero, start(actor, plan, dayZero));
        }
        return WheelStartRow.<WheelStartRow>findByIdOptional(plan.id())
                .map(row -> wheel(
                        plan,
                        dayZero,
                        row.course(plan.line(), plan.requireSolution().schedule()),
                        row.stockCountId))
                .orElseGet(() -> entering(plan, dayZero, Optional.empty()));
    }

    /** A wheel whose start is not on record. With no count it starts at its day 0. */
    static FloorPlan entering(Plan plan, Instant dayZero, Optional<Start> start) {
        Schedule wheel = plan.requireSolution().schedule();
        return start.map(found -> wheel(
                        plan,
                        dayZero,
                        found.entry().course(wheel),
                        found.count().id()))
                .orElseGet(() -> wheel(plan, dayZero, Course.of(plan.line(), wheel), null));
    }

    private static FloorPlan wheel(Plan plan, Instant dayZero, Course course, @Nullable Long countId) {
        return new FloorPlan(
                plan.summary(),
                null,
                dayZero,
                hoursPerDay(plan.revision()),
                course,
                null,
                course.start(),
                countId,
                course.cycle(),
                List.of());
    }

    /** A cycle of the recovery's own is run only if it keeps the approved wheel's order. */
    FloorPlan recovering(Actor actor, Plan plan, Optional<Plan> active) {
        RecoveryAnswer answer = recoveries.saved(actor, plan);
        RecoveryDocument document = answer.document();
        Schedule cycle = Optional.ofNullable(document.rejoinAt() == null ? null : answer.cycle())
                .filter(goal -> answer.rejoinsPlanId() != null
                        || active.filter(wheel -> ApprovedOrder.keptBy(
                                        goal,
                                        plan.line(),
                                        wheel.requireSolution().schedule()))
                                .isPresent())
                .orElse(null);
        var start = new Situation(plan.line(), document.openingStock(), document.setUpFor(), document.downDays());
        var course = new Course(
                start, document.toRuns(), document.days(), cycle, Objects.requireNonNullElse(document.rejoinAt(), 0.0));
        Situation opening = start.plus(
                document.boughtIn().stream().collect(Collectors.toMap(Purchase::product, Purchase::quantity)));

        List<String> notes = new ArrayList<>();
        Course resumed = null;
        if (cycle == null && active.isPresent()) {
            resumed = resuming(
                    active.get(),
                    course,
                    StockCurve.of(plan.line(), opening.stock(), course.recovery(), course.recoveryDays()));
            notes.add("After the recovery's runs, "
                    + active.get().summary().title().toLowerCase(Locale.ROOT)
                    + " resumes with its printed lots. A run list sizes them to the stock.");
        } else if (cycle == null) {
            notes.add(
                    "No approved cycle follows these runs. Before they end, count the stock and have a new plan approved.");
        }
        document.boughtIn()
                .forEach(purchase -> notes.add("These runs rely on " + Figures.plain(purchase.quantity())
                        + " units of " + plan.line().label(purchase.product()) + " being bought in by working day "
                        + Figures.fixed(purchase.byDay()) + " after the count."));
        return new FloorPlan(
                plan.summary(),
                null,
                answer.count().countedAt(),
                hoursPerDay(plan.revision()),
                course,
                resumed,
                opening,
                answer.count().id(),
                cycle,
                notes);
    }

    private FloorPlan released(Actor actor, RunListRow row) {
        Plan wheel = plans.get(actor, row.planId);
        Revision revision = revisions.stored(row.lineId, row.revision);
        Schedule cycle = wheel.requireSolution().schedule();
        RunListDocument document = row.document();
        var course = new Course(document.start(revision.line()), document.toRuns(), document.days(), null, 0);
        return new FloorPlan(
                wheel.summary(),
                row.summary(),
                row.startsAt,
                hoursPerDay(revision),
                course,
                resuming(wheel, course, document.replay(revision.line(), cycle).curves()),
                course.start(),
                row.stockCountId,
                cycle,
                List.of());
    }

    /** The wheel from the point that suits the stock with which a course ends. */
    private static Course resuming(Plan wheel, Course before, Map<String, StockCurve> curves) {
        Schedule cycle = wheel.requireSolution().schedule();
        Map<String, Double> closing = new HashMap<>();
        curves.forEach((code, curve) -> closing.put(code, curve.closing()));
        List<Run> runs = before.recovery();
        String last = runs.isEmpty()
                ? before.start().setUpFor()
                : runs.get(runs.size() - 1).product();
        String setUpFor = wheel.line().has(last)
                ? last
                : cycle.runs().get(cycle.runs().size() - 1).product();
        double stillDown = Math.max(0, before.start().downDays() - before.recoveryDays());
        return CycleEntryChoice.of(
                        new Situation(wheel.line(), StockCount.ofLine(closing, wheel.line()), setUpFor, stillDown),
                        cycle)
                .course(cycle);
    }

    private static double hoursPerDay(Revision revision) {
        return revision.data().workingTime().hoursPerDay();
    }

    private static Instant startOf(PlanSummary plan) {
        return Objects.requireNonNull(plan.startsAt());
    }
}
