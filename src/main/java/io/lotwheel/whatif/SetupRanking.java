package io.lotwheel.whatif;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.bound.internal.BoundEffort;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Products by what a shorter setup would save. Each figure compares two replayed wheels with the same order of runs,
 * both with their best lots, so a new order can only save more.
 *
 * @param cut the share by which each setup is shortened
 * @param products the largest saving first
 * @param unranked how many products with the least setup time and cost were left out for lack of time
 */
public record SetupRanking(double cut, List<Saving> products, int unranked) {
    /** Differences below this share of the cost are the timing's own rounding. */
    private static final double ROUNDING = 1e-6;

    /**
     * One product's setups, and what shortening them saves.
     *
     * @param longestAfter the product before its longest setup
     * @param setupHours the average of its setups in the wheel
     * @param savingPerYear if the setup's cost falls with its time
     * @param timeOnlySavingPerYear if the setup's cost stays, which saves only where the line is short of time
     */
    public record Saving(
            String product,
            String longestAfter,
            double setupHours,
            double setupsPerYear,
            double savingPerYear,
            double timeOnlySavingPerYear) {}

    private record Burden(String product, String after, double longestDays, int runs, double days, double cost) {
        Burden plus(Burden other) {
            Burden longer = other.longestDays > longestDays ? other : this;
            return new Burden(
                    product, longer.after, longer.longestDays, runs + other.runs, days + other.days, cost + other.cost);
        }
    }

    /** Spends a step per product. */
    static SetupRanking of(MasterData data, Schedule wheel, double cut, Budget budget) {
        Line line = Setups.priced(data.line());
        double year = data.workingTime().daysPerYear();
        List<String> order = wheel.runs().stream().map(Run::product).toList();
        double before = Solver.time(line, order, BoundEffort.QUICK).costPerDay();
        List<Burden> burdens = heaviestFirst(line, order);
        List<Saving> savings = new ArrayList<>();
        for (int i = 0; i < burdens.size() && budget.spend(1); i++) {
            Burden burden = burdens.get(i);
            Set<String> one = Set.of(burden.product());
            Line quicker = Setups.changed(line, one, setup -> new Setup(setup.days() * (1 - cut), setup.cost()));
            Line cheaper = Setups.changed(quicker, one, setup -> new Setup(setup.days(), setup.cost() * (1 - cut)));
            savings.add(new Saving(
                    burden.product(),
                    burden.after(),
                    burden.days() / burden.runs() * data.workingTime().hoursPerDay(),
                    burden.runs() * year / wheel.cycleDays(),
                    saving(before, cheaper, order) * year,
                    saving(before, quicker, order) * year));
        }
        savings.sort(Comparator.comparingDouble(Saving::savingPerYear).reversed());
        return new SetupRanking(cut, List.copyOf(savings), burdens.size() - savings.size());
    }

    private static double saving(double before, Line changed, List<String> order) {
        double saving = before - Solver.time(changed, order, BoundEffort.QUICK).costPerDay();
        return saving > before * ROUNDING ? saving : 0;
    }

    /** By the money and the time of each product's setups, with time at the bound's price for it. */
    private static List<Burden> heaviestFirst(Line line, List<String> order) {
        Map<String, Burden> burdens = new LinkedHashMap<>();
        String before = order.get(order.size() - 1);
        for (String code : order) {
            Setup setup = line.setup(line.product(before), line.product(code));
            burdens.merge(code, new Burden(code, before, setup.days(), 1, setup.days(), setup.cost()), Burden::plus);
            before = code;
        }
        double price = LowerBound.of(line).capacityPrice();
        return burdens.values().stream()
                .sorted(Comparator.comparingDouble(burden -> -burden.cost() - price * burden.days()))
                .toList();
    }
}
