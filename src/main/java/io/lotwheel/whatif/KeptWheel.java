package io.lotwheel.whatif;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.replay.InvalidScheduleException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a wheel becomes if the floor keeps to it while the line changes. The cycle keeps its length and the runs their
 * order and, where there is room, their start; lots follow demand. A cycle that no longer fits is stretched until it does.
 */
final class KeptWheel {
    private static final double ROUNDING = 1e-7;

    private final Line line;
    private final Schedule old;
    private final List<Run> kept;

    private KeptWheel(Line line, Schedule old) {
        this.line = line;
        this.old = old;
        Line made = line.withDemandOnly();
        kept = old.runs().stream().filter(run -> made.has(run.product())).toList();
    }

    /**
     * The old wheel, replayed on the changed line.
     *
     * @param cycleDays the old cycle's length in the changed line's working days
     * @throws PlanningException if it cannot run there
     */
    static Solution on(Line line, Schedule old, double cycleDays) {
        LineCheck.requirePlannable(line);
        KeptWheel wheel = new KeptWheel(line, old);
        wheel.requireEveryProduct();
        double shortest = IntStream.range(0, wheel.kept.size())
                        .mapToDouble(run -> wheel.setup(run).days())
                        .sum()
                / (1 - line.load());
        double cycle = Math.max(cycleDays, shortest);
        Proposal proposal = Proposal.of(OpeningStock.leastFor(line, cycle, wheel.runs(cycle)), false);
        String stretched = "The cycle must be stretched by " + Figures.percent(cycle / cycleDays - 1)
                + ", with larger lots and no idle time.";
        boolean fits = shortest <= cycleDays * (1 + ROUNDING);
        try {
            return Solver.judge(line, fits ? proposal : proposal.withNote(stretched));
        } catch (InvalidScheduleException brokenLimit) {
            throw new PlanningException((fits ? "" : stretched + " ") + brokenLimit.getMessage());
        }
    }

    private void requireEveryProduct() {
        Set<String> made = kept.stream().map(Run::product).collect(Collectors.toSet());
        List<String> missing = line.demandedBesides(made);
        if (!missing.isEmpty()) {
            throw new PlanningException("It never makes " + ProductNames.of(missing) + ".");
        }
    }

    private Setup setup(int run) {
        String before = kept.get(Math.floorMod(run - 1, kept.size())).product();
        Setup setup =
                line.setup(line.product(before), line.product(kept.get(run).product()));
        if (setup.forbidden()) {
            throw new PlanningException("It needs the changeover from " + before + " to "
                    + kept.get(run).product() + ", which is forbidden.");
        }
        return setup;
    }

    /** A run that is in the way delays the next. The second lap carries a delay round the end of the cycle. */
    private List<Run> runs(double cycle) {
        Map<String, Double> madeBefore =
                kept.stream().collect(Collectors.groupingBy(Run::product, Collectors.summingDouble(Run::quantity)));
        List<Run> runs = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (int lap = 0; lap < 2; lap++, free -= cycle) {
            runs.clear();
            for (int i = 0; i < kept.size(); i++) {
                Product product = line.product(kept.get(i).product());
                double share = kept.get(i).quantity() / Objects.requireNonNull(madeBefore.get(product.code()));
                double onTime = kept.get(i).start() * cycle / old.cycleDays() - setup(i).days();
                runs.add(Run.of(product, Math.max(free, onTime), setup(i), share * product.demandPerDay() * cycle));
                free = runs.get(i).end();
            }
        }
        return runs.stream()
                .map(run -> run.shiftedBy(-runs.get(0).setupStart()))
                .toList();
    }
}
