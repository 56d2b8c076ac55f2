package io.lotwheel.engine;

import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.BatchStock;
import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.CleaningClock;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.Replay;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns wheels for a {@link WheelLine} into wheels for the line itself: with cleanings, and with the stock that batches take. */
final class Completion {
    private static final int MOST_ATTEMPTS = 5;
    private static final double SHARE_FOR_AN_ATTEMPT = 0.7;

    /** Plans a plain line. */
    interface Planner {
        /** May use this share of the time that is left. */
        Proposal propose(Line plain, double share);
    }

    private Completion() {}

    /**
     * Lots of one size are kept exactly where a wheel is found that does so, and are otherwise taken as batches.
     *
     * @param options a completed wheel that breaks them is planned again with more margin
     */
    static Proposal plan(Line line, SolveOptions options, Planner planner) {
        if (WheelLine.exact(line)) {
            if (!WheelLine.hasFixedLots(line)) {
                return planner.propose(WheelLine.priced(line), 1);
            }
            try {
                return planner.propose(WheelLine.priced(line), SHARE_FOR_AN_ATTEMPT);
            } catch (PlanningException noWheelOfFixedLots) {
                return withMargins(line, options, planner);
            }
        }
        return withMargins(line, options, planner);
    }

    private static Proposal withMargins(Line line, SolveOptions options, Planner planner) {
        boolean mayBreakLimits = line.settings().cleaning() != null
                || line.products().stream()
                        .anyMatch(product -> Double.isFinite(product.details().maxStock()));
        ToDoubleFunction<Product> delayCover = product -> 0;
        String fault = "";
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Proposal plain =
                    planner.propose(WheelLine.of(line, attempt, delayCover), mayBreakLimits ? SHARE_FOR_AN_ATTEMPT : 1);
            try {
                Schedule wheel = cleaned(line, plain.schedule());
                delayCover = new BatchStock(line, wheel)::delayCover;
                Replay.of(line, stocked(line, wheel));
                if (keeps(options, plain.schedule(), wheel)) {
                    return completed(line, plain, wheel);
                }
                fault = "With its cleanings, the wheel leaves the caps or the step of its period.";
            } catch (InvalidScheduleException brokenLimit) {
                fault = String.valueOf(brokenLimit.getMessage());
            }
        }
        throw new PlanningException(
                "No wheel was found that keeps every limit with the line's batches, cleanings and largest stocks. "
                        + fault + " Ease that limit, or choose another strategy.");
    }

    private static boolean keeps(SolveOptions options, Schedule plain, Schedule wheel) {
        return (wheel.runs().size() == plain.runs().size() || wheel.runs().size() <= options.maxRuns())
                && (wheel.cycleDays() == plain.cycleDays()
                        || (!options.snapped() && wheel.cycleDays() <= options.maxCycleDays()));
    }

    /** What was proven, or estimated, for the plain line does not hold for this one. */
    private static Proposal completed(Line line, Proposal plain, Schedule wheel) {
        boolean retimed = line.settings().cleaning() != null;
        return new Proposal(
                wheel,
                false,
                plain.notes(),
                retimed ? null : plain.pattern(),
                List.of(),
                retimed
                        ? List.of()
                        : plain.alternatives().stream()
                                .filter(other -> passes(line, other))
                                .toList());
    }

    /** A wheel that lacks the line's cleanings gets them. */
    static Proposal withCleanings(Line line, Proposal proposal) {
        return line.settings().cleaning() == null || passes(line, proposal.schedule())
                ? proposal
                : completed(line, proposal, cleaned(line, proposal.schedule()));
    }

    private static Schedule cleaned(Line line, Schedule wheel) {
        Cleaning cleaning = line.settings().cleaning();
        return cleaning == null ? wheel : Cleanings.into(line, cleaning, wheel);
    }

    private static boolean passes(Line line, Schedule wheel) {
        try {
            Replay.of(line, stocked(line, wheel));
            return true;
        } catch (InvalidScheduleException fault) {
            return false;
        }
    }

    /**
     * The wheel with at least the stock that whole batches take, and no other stock of what is made to order. Products
     * without demand get their safety stock.
     */
    static Schedule stocked(Line line, Schedule wheel) {
        Map<String, Double> opening = new LinkedHashMap<>();
        for (Product product : line.products()) {
            Double stock = wheel.openingStock().get(product.code());
            if (stock != null || product.demandPerDay() == 0) {
                opening.put(
                        product.code(), stock != null ? stock : product.limits().safetyStock());
            }
        }
        if (WheelLine.hasFixedLots(line) || !WheelLine.exact(line)) {
            BatchStock batches = new BatchStock(line, wheel);
            OpeningStock.leastFor(line, wheel.cycleDays(), wheel.runs())
                    .openingStock()
                    .forEach((code, least) -> {
                        Product product = line.product(code);
                        if (product.makeToOrder()) {
                            opening.put(code, batches.of(product));
                        } else if (batches.of(product) > 0) {
                            opening.merge(code, least + batches.of(product), Math::max);
                        }
                    });
        }
        return new Schedule(wheel.cycleDays(), opening, wheel.runs());
    }

    /** What a planner should know of a completed wheel. */
    static List<String> notes(Line line, Schedule wheel) {
        List<String> notes = new ArrayList<>();
        BatchStock batches = new BatchStock(line, wheel);
        List<String> rounded = labels(line, product -> batches.surplus(product) > 0);
        if (!rounded.isEmpty()) {
            double cost = line.products().stream()
                    .mapToDouble(product -> batches.of(product) * product.holdingCostPerDay())
                    .sum();
            notes.add("The lots of " + ProductNames.of(rounded)
                    + " are averages: run lists make whole batches, and skip a run"
                    + " when stock allows. The opening stock includes what that takes, and so does the cost: "
                    + Figures.fixed(cost)
                    + " a day, which the lower bound leaves out. Lists that may move runs often cost less.");
        }
        List<String> toOrder = labels(line, product -> product.makeToOrder() && product.demandPerDay() > 0);
        if (!toOrder.isEmpty()) {
            notes.add("Made to order: " + ProductNames.of(toOrder)
                    + ". The wheel keeps a place for the average orders, and"
                    + " holds no stock for them. An order waits for that place; a longest interval limits the wait.");
        }
        if (line.settings().cleaning() != null) {
            CleaningClock clock = new CleaningClock(line, 0);
            List<Run> runs = wheel.runs();
            long count = IntStream.range(0, runs.size())
                    .filter(i -> clock.cleans(
                            line.setup(
                                    line.indexOf(runs.get(Math.floorMod(i - 1, runs.size()))
                                            .product()),
                                    line.indexOf(runs.get(i).product())),
                            runs.get(i)))
                    .count();
            notes.add("The line is cleaned during " + count + " of the cycle's " + runs.size()
                    + " setups. Their times and costs include that.");
        }
        return notes;
    }

    private static List<String> labels(Line line, Predicate<Product> which) {
        return line.products().stream().filter(which).map(Product::label).toList();
    }
}
