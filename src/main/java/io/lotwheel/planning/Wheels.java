package io.lotwheel.planning;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.SearchSlots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Wheels that come from a person and not from a search: an order of runs that was typed, edited or run before. */
@ApplicationScoped
public class Wheels {
    /** Stands where other plans name their strategy. */
    public static final String GIVEN_ORDER = "given-order";

    private static final int MAX_RUNS = 25_000;

    private final Revisions revisions;
    private final Plans plans;
    private final Drafts drafts;
    private final SearchSlots slots;

    /** The best lots and idle time for an order of runs, on the line's current data. */
    public record Timed(Revision revision, Solution solution) {}

    Wheels(Revisions revisions, Plans plans, Drafts drafts, SearchSlots slots) {
        this.slots = slots;
        this.revisions = revisions;
        this.plans = plans;
        this.drafts = drafts;
    }

    /** Saves nothing. */
    public Timed time(Actor actor, long lineId, List<String> sequence) {
        Revision revision = revisions.current(actor, lineId);
        if (sequence.size() > MAX_RUNS) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "An order may have " + MAX_RUNS + " runs, but this one has " + sequence.size() + ".");
        }
        return new Timed(revision, slots.run(() -> Solver.time(revision.line(), sequence)));
    }

    /**
     * Times the order and saves it as a draft.
     *
     * @param derivedFrom the plan whose runs or alternatives the order was taken from, if any
     */
    public PlanSummary save(Actor actor, long lineId, List<String> sequence, @Nullable Long derivedFrom) {
        Drafts.requireScheduler(actor, lineId);
        String reason = derivedFrom == null
                ? "The order of runs was typed in by the user."
                : "The order of runs was chosen by the user, starting from plan "
                        + plans.summary(actor, derivedFrom).version() + ".";
        Timed timed = time(actor, lineId, sequence);
        return drafts.save(
                actor,
                new ScheduleDraft(
                        lineId,
                        timed.revision().number(),
                        GIVEN_ORDER,
                        List.of(reason),
                        timed.solution(),
                        derivedFrom));
    }

    /**
     * Makes a new draft of an old schedule, on current data. It keeps its very runs if they still pass the replay, and
     * otherwise their order, timed anew.
     */
    public PlanSummary bringBack(Actor actor, long planId) {
        actor.require("bring a plan back", Role.SCHEDULER);
        Plan old = plans.get(actor, planId);
        Solution before = old.requireSolution();
        Revision current = revisions.current(actor, old.summary().lineId());
        String broughtBack = old.summary().title() + " was brought back";
        Optional<Solution> same =
                current.line().equals(old.line()) ? Optional.of(before) : replayed(current.line(), before);
        String strategy =
                same.isPresent() ? Objects.requireNonNullElse(old.summary().strategy(), GIVEN_ORDER) : GIVEN_ORDER;
        String reason = same.isPresent()
                ? broughtBack + " with the same runs."
                : broughtBack
                        + ". Its runs no longer fit the product data, so their order was kept and their lots were worked out anew.";
        Solution solution = same.orElseGet(() -> slots.run(() -> retimed(current.line(), old)));
        return drafts.save(
                actor,
                new ScheduleDraft(current.lineId(), current.number(), strategy, List.of(reason), solution, planId));
    }

    private static Optional<Solution> replayed(Line line, Solution old) {
        Schedule schedule = old.schedule();
        if (!schedule.runs().stream().allMatch(run -> line.has(run.product()))) {
            return Optional.empty();
        }
        try {
            Schedule restocked = OpeningStock.leastFor(line, schedule.cycleDays(), schedule.runs());
            return Optional.of(
                    Solver.judge(line, new Proposal(restocked, false, List.of(), old.pattern(), List.of(), List.of())));
        } catch (InvalidScheduleException noLongerFits) {
            return Optional.empty();
        }
    }

    private static Solution retimed(Line line, Plan old) {
        Line made = line.withDemandOnly();
        List<String> order = old.requireSolution().schedule().runs().stream()
                .map(Run::product)
                .filter(made::has)
                .toList();
        try {
            return Solver.time(line, order);
        } catch (PlanningException e) {
            throw new PlanningException(old.summary().title() + " cannot run on the current product data. "
                    + e.getMessage() + " Solve again instead.");
        }
    }
}
