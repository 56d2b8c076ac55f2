package io.lotwheel.adherence.internal;

import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.DemandHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures the figures on which a plan rests. Whether a difference calls for a new plan is for the rules to say. */
public final class Drifts {
    /** Working days. */
    public static final int WEEK = 5;

    private static final int RUNS_OF_A_PRODUCT = 8;
    private static final int RUNS_OF_THE_LINE = 20;

    private final Yardstick plan;

    /** What was measured on one run, as a multiple of what was planned. */
    public record Ratio(String product, double value) {}

    public Drifts(Yardstick plan) {
        this.plan = plan;
    }

    /**
     * For each product that is made to stock, and for all of them together by the machine's time.
     *
     * @param daysInForce how many of the history's last days the plan has been active
     */
    public List<Drift> demand(DemandHistory history, int daysInForce) {
        List<Product> products = plan.line().products().stream()
                .filter(product -> !product.makeToOrder() && history.of(product.code()).length > 0)
                .toList();
        List<Drift> drifts = new ArrayList<>();
        double[] load = new double[history.days() / WEEK];
        for (Product product : products) {
            double[] weeks = weeks(history.of(product.code()));
            Deviation.ofDemand(weeks, daysInForce / WEEK, plan.demandOf(product))
                    .ifPresent(found -> drifts.add(new Drift(
                            Drift.Figure.DEMAND,
                            product,
                            found,
                            plan.valueOf(product, Math.abs(found.measured() - found.planned())))));
            for (int i = 0; i < weeks.length; i++) {
                load[load.length - weeks.length + i] += weeks[i] / product.ratePerDay();
            }
        }
        double planned = products.stream()
                .mapToDouble(product -> plan.demandOf(product) / product.ratePerDay())
                .sum();
        if (products.size() > 1 && planned > 0) {
            Deviation.ofDemand(load, daysInForce / WEEK, planned)
                    .ifPresent(found -> drifts.add(new Drift(
                            Drift.Figure.DEMAND,
                            null,
                            found,
                            plan.turnover() * Math.abs(found.measured() / planned - 1),
                            levels(products, history, found.samples() * WEEK))));
        }
        return drifts;
    }

    /** Each product's own mean, so that one product's growth is not put down to all. */
    private static Map<String, Double> levels(List<Product> products, DemandHistory history, int days) {
        return products.stream().collect(Collectors.toMap(Product::code, product -> {
            double[] units = history.of(product.code());
            return Arrays.stream(units, Math.max(0, units.length - days), units.length)
                    .average()
                    .orElse(0);
        }));
    }

    /** The middle product's factor for all, so that one slow product does not slow the others. Of two, the nearer to 1. */
    private static Map<String, Double> typicalRate(Map<Product, double[]> groups) {
        double[] means = groups.values().stream()
                .flatMapToDouble(ratios -> Arrays.stream(ratios).average().stream())
                .sorted()
                .toArray();
        double typical = Math.max(means[(means.length - 1) / 2], Math.min(1, means[means.length / 2]));
        return groups.keySet().stream().collect(Collectors.toMap(Product::code, product -> typical));
    }

    /** Each week's mean a day, with the weeks counted back from the last day. */
    static double[] weeks(double[] days) {
        int first = days.length % WEEK;
        return IntStream.range(0, days.length / WEEK)
                .mapToDouble(week -> Arrays.stream(days, first + week * WEEK, first + (week + 1) * WEEK)
                                .sum()
                        / WEEK)
                .toArray();
    }

    /**
     * For each product, and for the whole line.
     *
     * @param runs oldest first
     */
    public List<Drift> rates(List<Ratio> runs) {
        Map<Product, double[]> groups = new LinkedHashMap<>();
        plan.line()
                .products()
                .forEach(product -> groups.put(
                        product,
                        last(
                                runs.stream()
                                        .filter(run -> run.product().equals(product.code()))
                                        .toList(),
                                RUNS_OF_A_PRODUCT)));
        List<Drift> drifts = new ArrayList<>();
        groups.forEach((product, ratios) -> Deviation.ofRatios(ratios, groups.values())
                .ifPresent(found -> drifts.add(new Drift(
                        Drift.Figure.RATE,
                        product,
                        found,
                        plan.valueOf(product, plan.demandOf(product)) * Math.abs(found.measured() - 1)))));
        ofTheLine(runs)
                .ifPresent(found -> drifts.add(new Drift(
                        Drift.Figure.RATE,
                        null,
                        found,
                        plan.turnover() * Math.abs(found.measured() - 1),
                        typicalRate(groups))));
        return drifts;
    }

    /** At stake is what the line would make in the time that its changeovers gain or lose. */
    public Optional<Drift> setups(List<Ratio> changeovers) {
        double load = plan.line().load();
        return ofTheLine(changeovers)
                .map(found -> new Drift(
                        Drift.Figure.SETUP,
                        null,
                        found,
                        load > 0 ? plan.turnover() / load * plan.setupShare() * Math.abs(found.measured() - 1) : 0));
    }

    /**
     * Empty unless the fill rate was below its range.
     *
     * @param weeks the fill rates since the plan's start, oldest first
     */
    public Optional<Drift> fillRate(double[] weeks) {
        return Deviation.ofFillRate(weeks, plan.lowestFillRate())
                .map(found -> new Drift(
                        Drift.Figure.FILL_RATE, null, found, plan.turnover() * (found.planned() - found.measured())));
    }

    private static Optional<Deviation> ofTheLine(List<Ratio> runs) {
        double[] ratios = last(runs, RUNS_OF_THE_LINE);
        return Deviation.ofRatios(ratios, List.of(ratios));
    }

    private static double[] last(List<Ratio> runs, int most) {
        return runs.stream()
                .skip(Math.max(0, runs.size() - most))
                .mapToDouble(Ratio::value)
                .toArray();
    }
}
