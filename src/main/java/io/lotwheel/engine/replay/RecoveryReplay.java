package io.lotwheel.engine.replay;

import static io.lotwheel.engine.model.Figures.plain;
import static io.lotwheel.engine.replay.internal.MachineReplay.TOLERANCE;

import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.replay.internal.MachineReplay;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a recovery on paper. Each check throws {@link InvalidScheduleException}, or returns what it measured. */
public final class RecoveryReplay {
    private static final int CYCLES_REPLAYED = 2;

    private final Situation situation;
    private final Line line;
    private final Map<String, Double> backlogAllowed = new HashMap<>();

    /**
     * What a recovery's own days cost, and what they do to the stock.
     *
     * @param curves every product's stock until the recovery ends
     */
    public record Measures(double setupCost, double holdingCost, Map<String, StockCurve> curves) {
        public StockCurve curve(Product product) {
            return Objects.requireNonNull(curves.get(product.code()));
        }
    }

    /** @param cycle the cycle to be rejoined, if any: a recovery may carry the backlog that this cycle plans for */
    public RecoveryReplay(Situation situation, @Nullable Schedule cycle) {
        this.situation = situation;
        this.line = situation.line();
        if (cycle != null) {
            StockCurve.of(line, cycle.openingStock(), cycle.runs(), cycle.cycleDays())
                    .forEach((code, curve) -> {
                        if (line.product(code).serviceLevel() < 1 && curve.lowest() < 0) {
                            backlogAllowed.put(code, curve.lowest());
                        }
                    });
        }
    }

    /** The stock below which the product is out of stock: zero, or the deepest backlog of the cycle. */
    public double stockOutLevel(Product product) {
        return backlogAllowed.getOrDefault(product.code(), 0.0);
    }

    /** The runs keep every product in stock until the day. The last run may still be going on then. */
    public Measures holdOut(List<Run> runs, double days) {
        boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).end() >= days * (1 - TOLERANCE);
        checkLimits(runs, goesOn ? runs.size() - 1 : -1, runs.size());
        return stayInStock(runs, days);
    }

    /** The runs end with at least the target in stock. */
    public Measures reach(List<Run> runs, double days, Map<String, Double> target) {
        checkLimits(runs, -1, runs.size());
        Measures measures = stayInStock(runs, days);
        target.forEach((code, units) -> requireStock(line.product(code), measures, units, days));
        return measures;
    }

    /** The runs reach the cycle's stock at {@code rejoinAt}, and the cycle then runs twice more with no stock-out. */
    public Measures rejoin(List<Run> runs, double days, Schedule cycle, double rejoinAt) {
        Measures measures = stayInStock(runs, days);
        StockCurve.of(line, cycle.openingStock(), cycle.runs(), cycle.cycleDays())
                .forEach((code, curve) ->
                        requireStock(line.product(code), measures, curve.at(rejoinAt), days + cycle.cycleDays()));
        ResumedCycle resumed = ResumedCycle.of(runs, days, cycle, rejoinAt, CYCLES_REPLAYED);
        checkLimits(resumed.runs(), runs.isEmpty() ? 0 : -1, runs.size() - 1);
        stayInStock(resumed.runs(), resumed.horizon());
        return measures;
    }

    /** The machine can carry out the runs, and they keep every product in stock. It leaves limits and goals aside. */
    public Measures stayInStock(List<Run> runs, double horizon) {
        if (!runs.isEmpty() && runs.get(0).setupStart() < situation.downDays() - TOLERANCE * horizon) {
            throw new InvalidScheduleException(
                    "Run 1 begins while the machine is down, before day " + plain(situation.downDays()) + ".");
        }
        List<Setup> setups = MachineReplay.check(line, runs, horizon, situation.setUpFor(), true);
        Map<String, StockCurve> curves = StockCurve.of(line, situation.stock(), runs, horizon);
        double holding = 0;
        for (Product product : line.products()) {
            StockCurve curve = Objects.requireNonNull(curves.get(product.code()));
            double floor = Math.min(stockOutLevel(product), situation.stockOf(product));
            if (curve.lowest() < floor - slack(product, floor, horizon)) {
                throw fault(product, "runs short: its stock falls to " + plain(curve.lowest()));
            }
            holding += curve.unitDaysHeld() * product.holdingCostPerDay();
        }
        return new Measures(setups.stream().mapToDouble(Setup::cost).sum(), holding, curves);
    }

    private static void requireStock(Product product, Measures measures, double units, double horizon) {
        double closing = measures.curve(product).closing();
        if (!product.makeToOrder() && closing < units - slack(product, units, horizon)) {
            throw fault(product, "ends with " + plain(closing) + " units, but needs " + plain(units));
        }
    }

    private static double slack(Product product, double units, double horizon) {
        return TOLERANCE * (horizon * product.demandPerDay() + Math.abs(units));
    }

    /**
     * @param partLot the run of which only a part is listed, and which may so be below the smallest lot, or −1
     * @param wheelFrom the first run that may be a wheel's, whose lots can be less than a batch
     */
    private void checkLimits(List<Run> runs, int partLot, int wheelFrom) {
        Map<String, Double> lastStart = new HashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            Product product = line.product(run.product());
            Limits limits = product.limits();
            double least = i < wheelFrom ? limits.minLot() : Math.min(limits.minLot(), product.smallestWheelLot());
            if ((i != partLot && run.quantity() < least * (1 - TOLERANCE))
                    || run.quantity() > limits.maxLot() * (1 + TOLERANCE)) {
                throw fault(product, "has a lot of " + plain(run.quantity()) + ", outside its limits");
            }
            Double before = lastStart.put(run.product(), run.start());
            if (before != null && run.start() - before > limits.maxIntervalDays() + TOLERANCE * run.start()) {
                throw fault(product, "waits " + plain(run.start() - before) + " days, above its longest interval");
            }
        }
    }

    private static InvalidScheduleException fault(Product product, String cause) {
        return new InvalidScheduleException("Product " + product.code() + " " + cause + ".");
    }
}
