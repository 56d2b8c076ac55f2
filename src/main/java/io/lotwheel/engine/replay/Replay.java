package io.lotwheel.engine.replay;

import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;
import static io.lotwheel.engine.replay.MachineReplay.TOLERANCE;

import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Runs a cycle on paper, from its runs and opening stock alone, and measures what it costs. */
public final class Replay {
    private Replay() {}

    /** Returns the cost of a schedule that can repeat for ever, or throws {@link InvalidScheduleException}. */
    public static ScheduleCost of(Line line, Schedule schedule) {
        List<Run> runs = schedule.runs();
        double cycle = schedule.cycleDays();
        if (runs.isEmpty()) {
            throw new InvalidScheduleException("The schedule has no runs.");
        }
        List<Setup> setups =
                MachineReplay.check(line, runs, cycle, runs.get(runs.size() - 1).product(), false);

        List<List<Run>> ownRuns =
                Stream.<List<Run>>generate(ArrayList::new).limit(line.size()).toList();
        double[] setupCost = new double[line.size()];
        double setupDays = 0;
        double productionDays = 0;
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            int product = line.indexOf(run.product());
            ownRuns.get(product).add(run);
            setupCost[product] += setups.get(i).cost();
            setupDays += setups.get(i).days();
            productionDays += run.end() - run.start();
        }
        List<ProductCost> products = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            products.add(replay(line.product(i), ownRuns.get(i), setupCost[i], schedule));
        }
        return new ScheduleCost(setupDays / cycle, Math.max(0, 1 - (setupDays + productionDays) / cycle), products);
    }

    private static ProductCost replay(Product product, List<Run> runs, double setupCost, Schedule schedule) {
        double cycle = schedule.cycleDays();
        Double opening = schedule.openingStock().get(product.code());
        if (opening == null || !Double.isFinite(opening)) {
            throw fault(product, "has no opening stock");
        }
        if (runs.isEmpty() && product.demandPerDay() > 0) {
            throw fault(product, "is never made");
        }
        StockCurve curve = StockCurve.of(product, opening, runs, cycle);
        checkStock(product, curve, opening, cycle);
        double holding = curve.unitDaysHeld() * product.holdingCostPerDay() / cycle;
        if (runs.isEmpty()) {
            return new ProductCost(product.code(), 0, 0, 0, 0, opening, 0, holding);
        }
        DoubleSummaryStatistics lots = runs.stream().mapToDouble(Run::quantity).summaryStatistics();
        double interval = longestInterval(runs, cycle);
        checkLimits(product, lots, interval);
        return new ProductCost(
                product.code(),
                runs.size(),
                lots.getMin(),
                lots.getMax(),
                interval,
                curve.highest(),
                setupCost / cycle,
                holding);
    }

    private static void checkStock(Product product, StockCurve curve, double opening, double cycle) {
        double slack = TOLERANCE * cycle * product.demandPerDay();
        if (Math.abs(curve.closing() - opening) > slack + 4 * Math.ulp(opening)) {
            throw fault(
                    product,
                    "opens the cycle with " + plain(opening) + " units but closes it with " + plain(curve.closing()));
        }
        double floor = product.limits().safetyStock();
        if (product.serviceLevel() < 1) {
            double served = curve.daysAtOrAbove(-slack) / cycle;
            if (served < product.serviceLevel() - TOLERANCE) {
                throw fault(product, "is in stock for " + percent(served) + " of the time, below its service level");
            }
        } else if (curve.lowest() < floor - slack - 4 * Math.ulp(floor)) {
            throw fault(product, "runs short: its stock falls to " + plain(curve.lowest()));
        }
    }

    private static void checkLimits(Product product, DoubleSummaryStatistics lots, double interval) {
        Limits limits = product.limits();
        if (lots.getMin() < limits.minLot() * (1 - TOLERANCE)) {
            throw fault(product, "has a lot of " + plain(lots.getMin()) + ", below its smallest lot");
        }
        if (lots.getMax() > limits.maxLot() * (1 + TOLERANCE)) {
            throw fault(product, "has a lot of " + plain(lots.getMax()) + ", above its largest lot");
        }
        if (interval > limits.maxIntervalDays() * (1 + TOLERANCE)) {
            throw fault(product, "waits " + plain(interval) + " days between runs, above its longest interval");
        }
    }

    private static double longestInterval(List<Run> runs, double cycle) {
        double longest = runs.get(0).start() + cycle - runs.get(runs.size() - 1).start();
        for (int i = 1; i < runs.size(); i++) {
            longest = Math.max(longest, runs.get(i).start() - runs.get(i - 1).start());
        }
        return longest;
    }

    private static InvalidScheduleException fault(Product product, String cause) {
        return new InvalidScheduleException("Product " + product.code() + " " + cause + ".");
    }
}
