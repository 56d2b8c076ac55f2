package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.replay.internal.Tally;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Measures a finished policy on new streams, and words what can be promised of it. */
final class Promises {
    /** A history of fewer working days, or fewer figures, is thin: it has not shown the seasons or the rare peaks. */
    private static final int ENOUGH_DAYS = 200;

    private static final int ENOUGH_FIGURES = 24;

    /** However thin the history, the promise allows for at most so many times the simulated misses. */
    private static final double MOST_DOUBT = 3;

    private static final int MOST_STREAMS = 80;
    private static final int MOST_FRONTIER_STREAMS = 16;
    private static final double SHARE_FOR_THE_PROMISE = 0.62;
    private static final List<Double> FRONTIER_PRICES = List.of(1.0, 0.35, 0.6, 1.8, 3.5, 10.0);

    /** Nine in ten normal draws lie within so many deviations. */
    private static final double NINE_IN_TEN = 1.645;

    /** A forecast that is this far from the product table's demand is pointed out. */
    private static final double FAR_OFF = 0.25;

    private static final int MOST_NAMED = 5;

    private final Line line;
    private final DemandModel model;
    private final PolicyRequest request;
    private final Trials trials;

    Promises(Line line, DemandModel model, PolicyRequest request, Trials trials) {
        this.line = line;
        this.model = model;
        this.request = request;
        this.trials = trials;
    }

    Promise of(TrialPolicy trial, Budget budget) {
        List<Tally> years = trials.rounds(List.of(trial), MOST_STREAMS, budget.share(SHARE_FOR_THE_PROMISE), true)
                .get(0);
        Tally total = trials.total(years);
        Policy policy = trial.policy(line, model, request);
        List<String> notes = new ArrayList<>();
        double target = lineTarget();
        double missed = 1 - total.fillRate();
        if (missed > 1.25 * (1 - target)) {
            notes.add(shortOfTarget(target, total));
        } else if (missed > 1 - target) {
            notes.add(
                    "The simulation came just short of the target, so its own result is promised. A longer search sets the stock more exactly.");
        }
        double promised = Math.min(target, Math.max(0, 1 - missed - Math.min(missed, 0.05) * (doubt(notes) - 1)));
        describeDemand(total, notes);
        return new Promise(
                promised,
                total.costPerDay(),
                target,
                range(years, total, Tally::fillRate, 1),
                range(years, total, Tally::costPerDay, Double.POSITIVE_INFINITY),
                range(
                        years,
                        total,
                        tally -> tally.holdingCostPerDay() / request.holdingRatePerDay(),
                        Double.POSITIVE_INFINITY),
                range(years, total, Tally::setupShare, 1),
                IntStream.range(0, line.size())
                        .filter(i -> !line.product(i).makeToOrder())
                        .mapToObj(i -> product(i, policy, total))
                        .toList(),
                frontier(trial, total, budget),
                total.days(),
                request.history() == null ? 0 : request.history().days(),
                List.copyOf(notes));
    }

    /** Where products have targets of their own, their mean by the weights of the line's fill rate. */
    private double lineTarget() {
        double weights = 0;
        double above = 0;
        for (int i = 0; i < line.size(); i++) {
            Product product = line.product(i);
            double weight = product.makeToOrder() ? 0 : product.holdingCostPerDay() * model.level(i);
            weights += weight;
            above += weight * (request.fillRateOf(product) - request.fillRate());
        }
        return request.fillRate() + (weights > 0 ? above / weights : 0);
    }

    private String shortOfTarget(double target, Tally total) {
        double busy = request.breakdowns().share()
                + IntStream.range(0, line.size())
                        .mapToDouble(i -> model.level(i) / line.product(i).ratePerDay())
                        .sum();
        return "The target of " + Figures.percent(target) + " was not reached, so less is promised. Production"
                + (request.breakdowns().share() > 0 ? " and breakdowns take " : " takes ") + Figures.percent(busy)
                + " of the time and changeovers " + Figures.percent(total.setupShare())
                + (busy + total.setupShare() > 0.95
                        ? ", which leaves too little to catch up after a peak. More hours would help most."
                        : ". Wider limits on lots and stock, more frequent counts or a longer search may reach it.");
    }

    /** The factor on the simulated misses: the error of a figure from n days falls as the root of n. */
    private double doubt(List<String> notes) {
        DemandHistory history = request.history();
        if (history == null) {
            return 1;
        }
        double enough =
                Math.min((double) history.days() / ENOUGH_DAYS, history.days() / history.periodDays() / ENOUGH_FIGURES);
        if (enough >= 1) {
            return 1;
        }
        notes.add("The history is thin: " + history.days() + " working days"
                + (history.periodDays() > 1 ? ", known only by week or month" : "")
                + ". It may not show how far demand can swing, so less is promised than the simulation reached.");
        return Math.min(MOST_DOUBT, 1 / Math.sqrt(enough));
    }

    private void describeDemand(Tally total, List<String> notes) {
        String unknown = named(i -> model.daysOf(i) == 0 && model.level(i) > 0);
        if (!unknown.isEmpty()) {
            notes.add((request.history() == null ? "There is no history" : "There is no history for " + unknown)
                    + ", so a day's demand is taken to vary by " + Figures.percent(request.variation())
                    + " of its mean. The promise is only as good as that figure.");
        }
        String farOff = named(i -> model.daysOf(i) > 0
                && Math.abs(model.level(i) - line.product(i).demandPerDay())
                        > FAR_OFF * line.product(i).demandPerDay());
        if (!farOff.isEmpty()) {
            notes.add("The history and the product table differ by more than " + Figures.percent(FAR_OFF)
                    + " on the demand of " + farOff + ". Run lists and the promise follow the history.");
        }
        String below = named(i -> line.product(i).details().fillRate() > 0
                && 1 - total.fillRate(any -> any == i) > 1.5 * (1 - request.fillRateOf(line.product(i))));
        if (!below.isEmpty()) {
            notes.add("The simulation stayed below the own target of " + below + ".");
        }
        if (model.halfLifeDays > 0) {
            notes.add("Demand has drifted in the past, so the forecast follows it: a day counts half after "
                    + Figures.plain(model.halfLifeDays) + " working days.");
        }
        if (total.days() < 2 * Trials.STREAM_DAYS) {
            notes.add("There was time to simulate only " + total.days()
                    + " days, so these figures are rough. Allow a longer search.");
        }
    }

    private String named(IntPredicate which) {
        List<String> labels = IntStream.range(0, line.size())
                .filter(i -> !line.product(i).makeToOrder() && which.test(i))
                .mapToObj(i -> line.product(i).label())
                .toList();
        return String.join(", ", labels.subList(0, Math.min(MOST_NAMED, labels.size())))
                + (labels.size() > MOST_NAMED ? " and " + (labels.size() - MOST_NAMED) + " more" : "");
    }

    private Promise.ProductPromise product(int index, Policy policy, Tally total) {
        Product product = line.product(index);
        double safetyStock =
                Objects.requireNonNull(policy.targets().get(product.code())).safetyStock();
        return new Promise.ProductPromise(
                product.code(),
                total.fillRate(any -> any == index),
                Math.max(safetyStock, product.limits().safetyStock()),
                total.averageStock(index));
    }

    /** The prediction interval of a normal sample, with Student's t taken as z·(1 + 1/(n − 1)). */
    private static Promise.Range range(List<Tally> years, Tally total, ToDoubleFunction<Tally> figure, double most) {
        double mean = figure.applyAsDouble(total);
        double squares = years.stream()
                .mapToDouble(figure)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        int freedom = Math.max(1, years.size() - 1);
        double reach = NINE_IN_TEN * (1 + 1.0 / freedom) * Math.sqrt(squares / freedom * (1 + 1.0 / years.size()));
        return new Promise.Range(mean, Math.max(0, mean - reach), Math.min(most, mean + reach));
    }

    /** Other prices meet the same streams as the plan's own, and are placed by how they differ from it there. */
    private List<Promise.Point> frontier(TrialPolicy trial, Tally promised, Budget budget) {
        List<Tally> totals = trials
                .rounds(
                        FRONTIER_PRICES.stream().map(trial::withPricesTimes).toList(),
                        MOST_FRONTIER_STREAMS,
                        budget,
                        false)
                .stream()
                .map(trials::total)
                .toList();
        var own = new Promise.Point(promised.fillRate(), promised.costPerDay());
        Tally base = totals.get(0);
        if (base.days() == 0 || base.fillRate() == 1 || base.costPerDay() == 0) {
            return List.of(own);
        }
        List<Promise.Point> points = new ArrayList<>(List.of(own));
        for (Tally other : totals.subList(1, totals.size())) {
            var point = new Promise.Point(
                    Math.max(0, 1 - (1 - own.fillRate()) * (1 - other.fillRate()) / (1 - base.fillRate())),
                    own.costPerDay() * other.costPerDay() / base.costPerDay());
            if (points.stream()
                    .allMatch(known ->
                            (point.fillRate() - known.fillRate()) * (point.costPerDay() - known.costPerDay()) > 0)) {
                points.add(point);
            }
        }
        points.sort(Comparator.comparingDouble(Promise.Point::fillRate));
        return List.copyOf(points);
    }
}
