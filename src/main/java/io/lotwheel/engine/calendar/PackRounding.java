package io.lotwheel.engine.calendar;

import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Rounds each product's running total up to whole packs, so that what is made never falls behind the plan and is never
 * a whole pack ahead. The packs made ahead can delay later runs, by at most the time of one pack of every product.
 */
final class PackRounding {
    private static final double NOISE = 1e-9;

    private final Line line;
    private final List<Run> planned;
    private final Map<String, Double> packs = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final double longestDelay;

    PackRounding(Line line, List<Run> cycle, List<Run> planned) {
        this.line = line;
        this.planned = planned;
        Map<String, List<Run>> inCycle = byProduct(cycle);
        Map<String, List<Run>> all = byProduct(planned);
        double delay = 0;
        for (Product product : line.products()) {
            List<Run> own = all.get(product.code());
            if (step(product) > 0
                    && own != null
                    && canRound(product, inCycle.getOrDefault(product.code(), List.of()), own)) {
                packs.put(product.code(), step(product));
                delay += step(product) / product.ratePerDay();
            }
        }
        longestDelay = delay;
        line.products().forEach(product -> noteLateRuns(product, all.getOrDefault(product.code(), List.of())));
    }

    RunList round() {
        Map<String, Double> ahead = new HashMap<>();
        List<Run> runs = new ArrayList<>(planned.size());
        double freeAt = 0;
        for (Run run : planned) {
            double quantity = run.quantity();
            Double pack = packs.get(run.product());
            if (pack != null) {
                double owed = quantity - ahead.getOrDefault(run.product(), 0.0);
                quantity = pack * Math.max(0, packsUp(owed, pack));
                ahead.put(run.product(), quantity - owed);
            }
            Run late = run.shiftedBy(Math.max(0, freeAt - run.setupStart()));
            freeAt = late.start() + quantity / line.product(run.product()).ratePerDay();
            runs.add(new Run(run.product(), late.setupStart(), late.start(), freeAt, quantity));
        }
        Map<String, Double> extraStock = new LinkedHashMap<>();
        line.products().stream()
                .filter(product -> product.demandPerDay() * longestDelay > 0)
                .forEach(product -> extraStock.put(product.code(), product.demandPerDay() * longestDelay));
        return new RunList(runs, longestDelay, extraStock, notes);
    }

    private boolean canRound(Product product, List<Run> inCycle, List<Run> all) {
        double pack = step(product);
        String refusal = "Product " + product.code() + " is not rounded to "
                + (product.batch() > 0 ? "batches" : "packs") + " of " + plain(pack) + ": ";
        if (inCycle.stream().anyMatch(run -> packsDown(run.quantity(), pack) < 1)) {
            notes.add(
                    refusal + "a lot is smaller than one pack. Set its smallest lot to a whole pack and solve again.");
            return false;
        }
        if (all.stream().anyMatch(run -> leavesLimits(product, run.quantity()))) {
            notes.add(refusal + "a lot would leave its limits. Make them whole packs and solve again.");
            return false;
        }
        return true;
    }

    /** A lot that is already below the smallest one is the rest of a run that had begun. */
    private static boolean leavesLimits(Product product, double lot) {
        double pack = step(product);
        double least = product.limits().minLot() * (1 - NOISE);
        return (lot >= least && pack * packsDown(lot, pack) < least)
                || pack * packsUp(lot, pack) > product.limits().maxLot() * (1 + NOISE);
    }

    private void noteLateRuns(Product product, List<Run> own) {
        for (int i = 1; i < own.size() && longestDelay > 0; i++) {
            if (own.get(i).start() - own.get(i - 1).start() + longestDelay
                    > product.limits().maxIntervalDays()) {
                notes.add(
                        "In whole packs, product " + product.code() + " can wait up to " + plain(longestDelay)
                                + " days more than its longest interval. Shorten that limit by as much and solve again, or do not round.");
                return;
            }
        }
    }

    /** A product that is made in batches is rounded to those, and any other to its packs. */
    private static double step(Product product) {
        return product.batch() > 0 ? product.batch() : product.packSize();
    }

    private static double packsUp(double units, double pack) {
        return Math.ceil(units / pack - NOISE);
    }

    private static double packsDown(double units, double pack) {
        return Math.floor(units / pack + NOISE);
    }

    private static Map<String, List<Run>> byProduct(List<Run> runs) {
        return runs.stream().collect(Collectors.groupingBy(Run::product));
    }
}
