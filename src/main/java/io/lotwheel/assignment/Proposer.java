package io.lotwheel.assignment;

import io.lotwheel.assignment.AssignmentProposal.LineChange;
import io.lotwheel.assignment.AssignmentProposal.LineState;
import io.lotwheel.assignment.AssignmentProposal.MovedProduct;
import io.lotwheel.assignment.AssignmentRequest.Member;
import io.lotwheel.engine.assignment.Assignment;
import io.lotwheel.engine.assignment.Assignment.Move;
import io.lotwheel.engine.assignment.AssignmentSearch;
import io.lotwheel.engine.assignment.PlantLine;
import io.lotwheel.engine.assignment.SharedProduct;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.rules.RuleBook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs the search with the wheels that the rules choose, and sets out its result line by line. */
final class Proposer {
    /** In steps, so that every assignment gets the same effort and a line's wheel comes out the same each time. */
    private static final long QUICK_STEPS = 50_000;

    /** For the wheels that are shown, before and after, so that no saving rests on the luck of a quick search. */
    private static final long THOROUGH_STEPS = 400_000;

    private final AssignmentRequest request;
    private final List<PlantLine> plant;
    private final Planner planner;
    private final Budget budget;

    record Found(AssignmentProposal proposal, List<ProposedWheel> wheels) {}

    Proposer(AssignmentRequest request, List<PlantLine> plant, RuleBook rules, Budget budget) {
        this.request = request;
        this.plant = plant;
        this.planner = new Planner(rules);
        this.budget = budget;
    }

    Found propose() {
        Assignment best =
                AssignmentSearch.run(plant, line -> plan(line, QUICK_STEPS).solution(), budget);
        List<LineState> today = plant.stream()
                .map(line -> state(line.line(), line.daysPerYear(), planned -> {}))
                .toList();
        Found found = setOut(best, today);
        Double saving = found.proposal().savingPerYear();
        return saving == null || saving > 0 || best.moves().isEmpty()
                ? found
                : setOut(new Assignment(List.of(), best.costPerYear(), best.exhaustive(), false, List.of()), today);
    }

    private Found setOut(Assignment assignment, List<LineState> today) {
        List<Line> after = SharedProduct.moved(plant, assignment.moves());
        List<ProposedWheel> wheels = new ArrayList<>();
        List<LineChange> changes = IntStream.range(0, plant.size())
                .mapToObj(i -> change(i, today.get(i), after.get(i), wheels))
                .toList();
        double cost = changes.stream().mapToDouble(line -> cost(line.after())).sum();
        double saving =
                changes.stream().mapToDouble(line -> cost(line.before())).sum() - cost;
        List<String> notes = new ArrayList<>(assignment.notes());
        dearerThanActivePlans(changes).ifPresent(notes::add);
        return new Found(
                new AssignmentProposal(
                        assignment.moves().stream().map(this::named).toList(),
                        changes,
                        cost,
                        Double.isFinite(saving) ? saving : null,
                        assignment.exhaustive(),
                        assignment.optimal(),
                        notes),
                wheels);
    }

    private Planned plan(Line line, long steps) {
        Budget effort =
                Budget.ofSteps(steps).withSeed(budget.seed()).withThreads(1).withCancelSignal(budget::cancelled);
        return planner.plan(line, request.search().request(), effort);
    }

    /** A longer search takes another path, so it can end on a dearer wheel, or on none. */
    private Planned planThoroughly(Line line) {
        List<Planned> found = new ArrayList<>();
        for (long steps : List.of(QUICK_STEPS, THOROUGH_STEPS)) {
            try {
                found.add(plan(line, steps));
            } catch (PlanningException e) {
                if (found.isEmpty() && steps == THOROUGH_STEPS) {
                    throw e;
                }
            }
        }
        return Collections.min(
                found, Comparator.comparingDouble(planned -> planned.solution().costPerDay()));
    }

    private LineChange change(int index, LineState before, Line after, List<ProposedWheel> wheels) {
        Member member = request.lines().get(index);
        PlantLine today = plant.get(index);
        if (after.equals(today.line())) {
            return new LineChange(member.lineId(), member.name(), false, before, before);
        }
        Consumer<Planned> keep = planned -> wheels.add(new ProposedWheel(
                member.lineId(), after, planned.strategy().id(), planned.reasons(), planned.solution()));
        return new LineChange(member.lineId(), member.name(), true, before, state(after, today.daysPerYear(), keep));
    }

    private LineState state(Line line, double daysPerYear, Consumer<Planned> onWheel) {
        int products = line.withDemandOnly().size();
        if (products == 0) {
            return new LineState(0, 0, line.safetyStockCostPerDay() * daysPerYear, null);
        }
        try {
            Planned planned = planThoroughly(line);
            onWheel.accept(planned);
            return new LineState(products, line.load(), planned.solution().costPerDay() * daysPerYear, null);
        } catch (PlanningException e) {
            return new LineState(products, line.load(), null, e.getMessage());
        }
    }

    /** Active plans may come from a longer or a freer search than the wheels that are compared here. */
    private Optional<String> dearerThanActivePlans(List<LineChange> changes) {
        double more = 0;
        for (int i = 0; i < changes.size(); i++) {
            Double active = request.lines().get(i).activePlanCostPerYear();
            if (changes.get(i).changed()) {
                more += cost(changes.get(i).after())
                        - (active != null ? active : cost(changes.get(i).before()));
            }
        }
        return more > 0
                ? Optional.of("The proposed wheels cost " + Figures.fixed(more)
                        + " a year more than the plans that are active now."
                        + " Search again for the cheapest wheel, or solve the lines again after accepting.")
                : Optional.empty();
    }

    private static double cost(LineState state) {
        return Objects.requireNonNullElse(state.costPerYear(), Double.POSITIVE_INFINITY);
    }

    private MovedProduct named(Move move) {
        Member from = request.lines().get(move.from());
        Member to = request.lines().get(move.to());
        return new MovedProduct(
                move.product(), from.lineId(), from.name(), to.lineId(), to.name(), move.unitsPerYear());
    }
}
