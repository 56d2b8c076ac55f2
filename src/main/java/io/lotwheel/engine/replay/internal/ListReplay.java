package io.lotwheel.engine.replay.internal;

import static io.lotwheel.engine.model.Figures.plain;
import static io.lotwheel.engine.replay.internal.MachineReplay.TOLERANCE;

import io.lotwheel.engine.model.CleaningClock;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.model.StockCurve.Point;
import io.lotwheel.engine.model.internal.CumulativeCurve;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.model.internal.LotSizes;
import io.lotwheel.engine.model.internal.Shortage;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.RecoveryReplay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows a run list on paper, from the count and the expected demand alone. A shortage is reported, not refused. */
public final class ListReplay {
    /** A backlog below this share of the period's demand is rounding, as in a count with six decimals. */
    private static final double ROUNDING = 1e-6;

    private final Situation start;
    private final Line line;
    private final Demand demand;
    private final @Nullable RecoveryReplay backlogs;

    /** Where a wheel is given, the backlog that it plans for a product is no shortage. */
    public ListReplay(Situation start, Demand demand, @Nullable Schedule wheel) {
        this.start = start;
        this.line = start.line();
        this.demand = demand;
        boolean plansBacklog = line.products().stream().anyMatch(product -> product.serviceLevel() < 1);
        backlogs = plansBacklog ? new RecoveryReplay(start, wheel) : null;
    }

    /**
     * As {@link #project}, for a list that is to go to the floor: it also keeps every limit on lots, stock and running time. A first run
     * that goes on with the current product may be the rest of a lot.
     */
    public Projection check(List<Run> runs, double days) {
        Projection projection = project(runs, days);
        double[] supplied = line.products().stream().mapToDouble(start::stockOf).toArray();
        List<Setup> setups = MachineReplay.check(line, runs, horizon(runs, days), start.setUpFor(), true);
        CleaningClock clock = new CleaningClock(line, 0);
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            int index = line.indexOf(run.product());
            Product product = line.product(index);
            checkLot(k + 1, product, run.quantity(), k == 0 && run.product().equals(start.setUpFor()));
            if (!clock.pass(setups.get(k), run)) {
                throw fault(
                        k + 1,
                        product,
                        "ends after " + plain(clock.runningDays()) + " days of running with no cleaning");
            }
            supplied[index] += run.quantity();
            double stock = supplied[index] - demand.curve(index).at(run.end());
            if (stock > product.details().maxStock() * (1 + ROUNDING)) {
                throw fault(k + 1, product, "takes the stock to " + plain(stock) + ", above the largest stock");
            }
        }
        return projection;
    }

    private static double horizon(List<Run> runs, double days) {
        return runs.stream().mapToDouble(Run::end).reduce(days, Math::max);
    }

    private static void checkLot(int number, Product product, double quantity, boolean rest) {
        String lot = "has a lot of " + plain(quantity);
        if (quantity > product.largestLot() * (1 + TOLERANCE)) {
            throw fault(number, product, lot + ", above the largest lot of " + plain(product.largestLot()));
        }
        if (!rest && quantity < product.smallestLot() * (1 - TOLERANCE)) {
            throw fault(number, product, lot + ", below the smallest lot of " + plain(product.smallestLot()));
        }
        double step = LotSizes.of(product).step();
        if (!rest && step > 0 && Math.abs(quantity / step - Math.rint(quantity / step)) > ROUNDING) {
            throw fault(number, product, lot + ", which is no whole multiple of " + plain(step));
        }
    }

    /**
     * The stock and costs of so many days.
     *
     * @throws InvalidScheduleException if the machine cannot carry the runs out
     */
    public Projection project(List<Run> runs, double days) {
        double horizon = horizon(runs, days);
        if (!runs.isEmpty() && runs.get(0).setupStart() < start.downDays() - TOLERANCE * horizon) {
            throw new InvalidScheduleException(
                    "Run 1 begins while the machine is down, before day " + plain(start.downDays()) + ".");
        }
        List<Setup> setups = setups(line, runs, horizon, start.setUpFor());
        List<List<Run>> ownRuns = new ArrayList<>();
        line.products().forEach(product -> ownRuns.add(new ArrayList<>()));
        double setupCost = 0;
        double setupDays = 0;
        for (int k = 0; k < runs.size(); k++) {
            ownRuns.get(line.indexOf(runs.get(k).product())).add(runs.get(k));
            if (runs.get(k).setupStart() < days) {
                Setup setup = setups.get(k);
                setupCost += setup.cost();
                setupDays += setup.days();
            }
        }
        Map<String, StockCurve> curves = new LinkedHashMap<>();
        List<Shortage> shortages = new ArrayList<>();
        double holdingCost = 0;
        for (int i = 0; i < line.size(); i++) {
            Product product = line.product(i);
            StockCurve curve = curve(start.stockOf(product), ownRuns.get(i), demand.curve(i), days);
            curves.put(product.code(), curve);
            holdingCost += curve.unitDaysHeld() * product.holdingCostPerDay();
            shortage(product, curve, ROUNDING * demand.curve(i).at(days)).ifPresent(shortages::add);
        }
        shortages.sort(Comparator.comparingDouble(Shortage::day));
        return new Projection(curves, List.copyOf(shortages), setupCost, holdingCost, setupDays);
    }

    /** What each run's setup takes, with any cleaning. */
    static List<Setup> setups(Line line, List<Run> runs, double horizon, String setUpFor) {
        List<Setup> setups = new ArrayList<>(MachineReplay.check(line, runs, horizon, setUpFor, true));
        var clock = new CleaningClock(line, 0);
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            Setup needed = setups.get(k);
            setups.set(k, clock.cleans(needed, run) ? line.withCleaning(needed) : needed);
        }
        return setups;
    }

    /** Walks through the corners of supply and of demand in the order of time. */
    private static StockCurve curve(double stock, List<Run> runs, CumulativeCurve demand, double days) {
        List<Point> supply = new ArrayList<>(List.of(new Point(0, stock)));
        double supplied = stock;
        for (Run run : runs) {
            supply.add(new Point(Math.max(0, run.start()), supplied));
            supplied += run.quantity();
            supply.add(new Point(Math.max(0, run.end()), supplied));
        }
        supply.add(new Point(Math.max(days, supply.get(supply.size() - 1).day()) + 1, supplied));
        List<Point> points = new ArrayList<>();
        int corner = 0;
        for (int k = 1; k < supply.size(); k++) {
            Point from = supply.get(k - 1);
            Point to = supply.get(k);
            double until = Math.min(to.day(), days);
            double slope = to.day() > from.day() ? (to.stock() - from.stock()) / (to.day() - from.day()) : 0;
            for (; corner < demand.corners() && demand.dayOf(corner) <= until; corner++) {
                double day = demand.dayOf(corner);
                points.add(new Point(day, from.stock() + slope * (day - from.day()) - demand.valueOf(corner)));
            }
            points.add(new Point(until, from.stock() + slope * (until - from.day()) - demand.at(until)));
            if (to.day() >= days) {
                break;
            }
        }
        return new StockCurve(points);
    }

    private Optional<Shortage> shortage(Product product, StockCurve curve, double rounding) {
        double level = backlogs == null ? 0 : backlogs.stockOutLevel(product);
        double firstDay = Double.NaN;
        double missed = 0;
        double deepest = 0;
        Point before = curve.points().get(0);
        for (Point point : curve.points()) {
            double backlog = level - point.stock();
            if (backlog > rounding) {
                if (Double.isNaN(firstDay)) {
                    double left = before.stock() - level;
                    firstDay = before.day() + (left > 0 ? (point.day() - before.day()) * left / (left + backlog) : 0);
                }
                missed += Math.max(0, backlog - deepest);
                deepest = Math.max(deepest, backlog);
            } else {
                deepest = 0;
            }
            before = point;
        }
        return missed > 0 ? Optional.of(new Shortage(product.code(), firstDay, missed)) : Optional.empty();
    }

    private static InvalidScheduleException fault(int number, Product product, String cause) {
        return new InvalidScheduleException("Run " + number + " (" + product.label() + ") " + cause + ".");
    }
}
