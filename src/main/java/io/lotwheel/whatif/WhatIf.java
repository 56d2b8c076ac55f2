package io.lotwheel.whatif;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.SearchSlots;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.Plans;
import io.lotwheel.rules.Purpose;
import io.lotwheel.rules.RuleSets;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tries a scenario on a line's current data. It holds no transaction while it searches, and saves nothing. */
@ApplicationScoped
public class WhatIf {
    /** In steps, so that the wheels with and without the change get the same effort however busy the machine is. */
    private static final long WHEEL_STEPS = 1_000_000;

    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(8);
    private static final Duration LONGEST_RANKING = Duration.ofSeconds(5);
    private static final int MOST_RUNS_RANKED = 300;

    private final Revisions revisions;
    private final Plans plans;
    private final RuleSets rules;
    private final SearchSlots slots;

    WhatIf(Revisions revisions, Plans plans, RuleSets rules, SearchSlots slots) {
        this.revisions = revisions;
        this.plans = plans;
        this.rules = rules;
        this.slots = slots;
    }

    /** Open to every role that may read the line. */
    public Outcome tryOut(Actor actor, long lineId, Scenario scenario) {
        MasterData today = revisions.current(actor, lineId).data();
        if (today.line().size() == 0) {
            throw Refusal.badInput("The line has no products. Add or import some first.");
        }
        MasterData changed = scenario.applyTo(today);
        double cut = scenario.setupCut();
        Plan active = plans.active(actor, lineId).orElse(null);
        PlanRequest request = active == null
                ? PlanRequest.of(Purpose.REGULAR)
                : plans.request(actor, active.id()).request();
        return slots.run(() -> compare(today, changed, active, request, cut));
    }

    private Outcome compare(
            MasterData today, MasterData changed, @Nullable Plan active, PlanRequest request, double cut) {
        TriedWheel replanned = plan(today, request);
        PlanRequest converted = converted(request, today.workingTime(), changed.workingTime());
        TriedWheel fresh = changed.equals(today) ? replanned : plan(changed, converted);
        List<String> notes = new ArrayList<>();
        if (!changed.workingTime().equals(today.workingTime())) {
            notes.add(
                    "Demand, holding cost and shelf life stay the same by the year, and rates and setup times by the hour."
                            + " What the working hours themselves cost, such as wages, is not counted.");
        }
        SetupRanking ranking = rank(fresh, cut, notes);
        if (active == null) {
            return new Outcome(null, null, null, replanned, fresh, ranking, notes);
        }
        if (!active.summary().currentData()) {
            notes.add(
                    "The line's data has changed since the active plan was made. The scenario starts from today's data.");
        }
        TriedWheel running =
                TriedWheel.of(active.revision().data(), active.summary().strategy(), active.requireSolution());
        return new Outcome(active.summary(), running, keep(active, changed), replanned, fresh, ranking, notes);
    }

    private TriedWheel plan(MasterData data, PlanRequest request) {
        Budget budget =
                Budget.ofSteps(WHEEL_STEPS).withThreads(1).withCancelSignal(Budget.ofTime(LONGEST_SEARCH)::exhausted);
        return TriedWheel.attempt(data, () -> {
            Planned planned = new Planner(rules.inForce().book()).plan(data.line(), request, budget);
            return TriedWheel.of(data, planned.strategy().id(), planned.solution());
        });
    }

    /** A cap on the cycle stays the same on the calendar, and a period of whole weeks stays one of whole weeks. */
    private static PlanRequest converted(PlanRequest request, WorkingTime from, WorkingTime to) {
        SolveOptions options = request.options();
        return new PlanRequest(
                request.strategy(),
                request.purpose(),
                new SolveOptions(
                        options.maxCycleDays() * (to.daysPerYear() / from.daysPerYear()),
                        options.maxRuns(),
                        options.periodStepDays() == from.daysPerWeek() ? to.daysPerWeek() : options.periodStepDays()));
    }

    private static TriedWheel keep(Plan active, MasterData changed) {
        Schedule wheel = active.requireSolution().schedule();
        double longerYear = changed.workingTime().daysPerYear()
                / active.revision().data().workingTime().daysPerYear();
        return TriedWheel.attempt(
                changed,
                () -> TriedWheel.of(
                        changed, null, KeptWheel.on(changed.line(), wheel, wheel.cycleDays() * longerYear)));
    }

    /** A very long wheel would take too long to time again for every product, so a shorter one stands in. */
    private @Nullable SetupRanking rank(TriedWheel wheel, double cut, List<String> notes) {
        Solution solution = wheel.solution();
        int mostRuns = Math.max(MOST_RUNS_RANKED, 2 * wheel.data().line().size());
        if (solution != null && solution.schedule().runs().size() > mostRuns) {
            SolveOptions shorter = new SolveOptions(Double.POSITIVE_INFINITY, mostRuns, 0);
            solution = Objects.requireNonNullElse(
                    plan(wheel.data(), new PlanRequest(null, Purpose.REGULAR, shorter))
                            .solution(),
                    solution);
        }
        try {
            return solution == null
                    ? null
                    : SetupRanking.of(wheel.data(), solution.schedule(), cut, Budget.ofTime(LONGEST_RANKING));
        } catch (PlanningException e) {
            notes.add("The products could not be ranked by their setups. " + e.getMessage());
            return null;
        }
    }
}
