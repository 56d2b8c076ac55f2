package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.ListMaker;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.StockCurve;
import java.util.LinkedHashMap;
import java.util.Map;

/** A wheel for steady demand that is tried under real demand, with its list maker. */
final class TrialWheel {
    final Schedule schedule;
    final ListMaker maker;
    private final Line line;
    private final int[] runs;
    private final double[] setupCost;
    private final double[] peakStock;

    TrialWheel(Line line, Schedule schedule) {
        this.line = line;
        this.schedule = schedule;
        maker = new ListMaker(line, schedule);
        runs = new int[line.size()];
        setupCost = new double[line.size()];
        int last = line.indexOf(FixedLots.opening(line, schedule).setUpFor());
        for (Run run : schedule.runs()) {
            if (line.has(run.product())) {
                int product = line.indexOf(run.product());
                Setup setup = line.setup(last, product);
                runs[product]++;
                setupCost[product] += setup.forbidden() ? 0 : setup.cost();
                last = product;
            }
        }
        peakStock =
                StockCurve.of(line, schedule.openingStock(), schedule.runs(), schedule.cycleDays()).values().stream()
                        .mapToDouble(StockCurve::highest)
                        .toArray();
    }

    /** The average days between a product's runs. */
    double interval(int product) {
        return schedule.cycleDays() / Math.max(1, runs[product]);
    }

    double setupCostPerDay(int product) {
        return setupCost[product] / schedule.cycleDays();
    }

    /** The stock that the product's store still takes, on top of the wheel's own. */
    double room(int product) {
        return Math.max(
                0,
                line.product(product).details().maxStock()
                        - peakStock[product]
                        - line.product(product).batch() / 2);
    }

    /** A schedule with a policy's safety stock added to its opening stock so many times: 1 adds it, and −1 takes it out. */
    static Schedule stocked(Line line, Schedule schedule, Policy policy, int times) {
        Map<String, Double> opening = new LinkedHashMap<>(schedule.openingStock());
        policy.targets().forEach((code, target) -> {
            if (line.has(code)) {
                double extra = Math.max(
                        0, target.safetyStock() - line.product(code).limits().safetyStock());
                opening.merge(code, times * extra, Double::sum);
            }
        });
        return new Schedule(schedule.cycleDays(), opening, schedule.runs());
    }
}
