package io.lotwheel.engine.replay;

import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;
import static io.lotwheel.engine.replay.internal.MachineReplay.TOLERANCE;

import io.lotwheel.engine.model.BatchStock;
import io.lotwheel.engine.model.CleaningClock;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import io.lotwheel.engine.replay.internal.MachineReplay;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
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
        List<Setup> setups = withCleanings(
                line,
                runs,
                MachineReplay.check(line, runs, cycle, runs.get(runs.size() - 1).product(), false));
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
        BatchStock batches = new BatchStock(line, schedule);
        List<ProductCost> products = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            products.add(replay(line.product(i), ownRuns.get(i), setupCost[i], schedule, batches));
        }
        return new ScheduleCost(setupDays / cycle, Math.max(0, 1 - (setupDays + productionDays) / cycle), products);
    }

    /** The second lap carries the running time round the end of the cycle. */
    private static List<Setup> withCleanings(Line line, List<Run> runs, List<Setup> setups) {
        if (line.settings().cleaning() == null) {
            return setups;
        }
        CleaningClock clock = new CleaningClock(line, 0);
        if (IntStream.range(0, runs.size()).noneMatch(i -> clock.cleans(setups.get(i), runs.get(i)))) {
            throw new InvalidScheduleException("The schedule never cleans the line.");
        }
        for (int i = 0; i < 2 * runs.size(); i++) {
            Run run = runs.get(i % runs.size());
            if (!clock.pass(setups.get(i % runs.size()), run)) {
                throw new InvalidScheduleException("Run " + (i % runs.size() + 1) + " (" + run.product()
                        + ") ends after " + plain(clock.runningDays()) + " days of running with no cleaning.");
            }
        }
        return IntStream.range(0, runs.size())
                .mapToObj(i ->
                        clock.cleans(setups.get(i), runs.get(i)) ? line.withCleaning(setups.get(i)) : setups.get(i))
                .toList();
    }

    private static ProductCost replay(
            Product product, List<Run> runs, double setupCost, Schedule schedule, BatchStock batches) {
        double cycle = schedule.cycleDays();
        Double opening = schedule.openingStock().get(product.code());
        if (opening == null || !Double.isFinite(opening)) {
            throw fault(product, "has no opening stock");
        }
        if (runs.isEmpty() && product.demandPerDay() > 0) {
            throw fault(product, "is never made");
        }
        StockCurve curve = StockCurve.of(product, opening, runs, cycle);
        checkBalance(product, runs, opening, cycle);
        checkStock(product, curve, batches.of(product), cycle);
        double peak = curve.highest() + batches.surplus(product);
        if (peak > product.details().maxStock() * (1 + TOLERANCE)) {
            throw fault(product, "reaches a stock of " + plain(peak) + ", above its largest stock");
        }
        double holding = curve.unitDaysHeld() * product.holdingCostPerDay() / cycle;
        if (runs.isEmpty()) {
            return new ProductCost(product.code(), 0, 0, 0, 0, opening, 0, holding);
        }
        DoubleSummaryStatistics lots = runs.stream().mapToDouble(Run::quantity).summaryStatistics();
        double interval = longestInterval(runs, cycle);
        checkLimits(product, lots, interval);
        return new ProductCost(
                product.code(), runs.size(), lots.getMin(), lots.getMax(), interval, peak, setupCost / cycle, holding);
    }

    private static void checkBalance(Product product, List<Run> runs, double opening, double cycle) {
        double needed = cycle * product.demandPerDay();
        double gain = runs.stream().mapToDouble(Run::quantity).sum() - needed;
        if (Math.abs(gain) > TOLERANCE * needed + 4 * Math.ulp(opening)) {
            throw fault(
                    product,
                    "opens the cycle with " + plain(opening) + " units but closes it with " + plain(opening + gain));
        }
    }

    private static void checkStock(Product product, StockCurve curve, double forBatches, double cycle) {
        double slack = TOLERANCE * cycle * product.demandPerDay();
        double floor = product.limits().safetyStock() + forBatches;
        if (product.serviceLevel() < 1) {
            double served = curve.daysAtOrAbove(forBatches - slack) / cycle;
            if (served < product.serviceLevel() - TOLERANCE) {
                throw fault(product, "is in stock for " + percent(served) + " of the time, below its service level");
            }
        } else if (curve.lowest() < floor - slack - 4 * Math.ulp(floor)) {
            throw fault(
                    product,
                    "runs short: its stock falls to " + plain(curve.lowest())
                            + (forBatches > 0 ? ", but whole batches need " + plain(floor) : ""));
        }
    }

    private static void checkLimits(Product product, DoubleSummaryStatistics lots, double interval) {
        Limits limits = product.limits();
        if (lots.getMin() < product.smallestWheelLot() * (1 - TOLERANCE)) {
            throw fault(product, "has a lot of " + plain(lots.getMin()) + ", below its smallest lot");
        }
        if (lots.getMax() > product.largestLot() * (1 + TOLERANCE)) {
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
