package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.model.internal.RunOrder;
import java.util.Arrays;
import java.util.List;

/** One request as the search sees it: every product's need, the machine after the frozen runs, and the price of time. */
final class ListProblem {
    final WheelSlots wheel;
    final ProductNeed[] needs;
    final boolean free;
    final double days;

    /** The product that runs last before the search's own runs, and when the machine is free for them. */
    final int current;

    final double freeAt;

    /** Whether the current product can go on with no setup. */
    final boolean stillSetUp;

    final double runningDays;

    /** Whether lots or demand are such that each run must be sized and timed on its own. */
    final boolean irregular;

    final boolean certain;

    /** The average cost of a day on the wheel, and the unit of the tuning figures. */
    final double costPerDay;

    /** What a day of setups costs beyond its money: the price at which the wheel's own intervals are the economic ones. */
    final double setupTimePrice;

    /** The usual days between two runs of a product, weighted by load. */
    final double interval;

    private final double leastRunPrice;

    final double load;
    /** How far a new sequence reaches, and the day before which none may end: that of the list, or of a later peak. */
    final double horizon;

    final double earliestEnd;

    /** By slot: how far the wheel's cost up to it is above its average, so that sequences with different ends compare. */
    final double[] costAhead;

    ListProblem(WheelSlots wheel, ListRequest request, Demand demand, List<Run> frozen, double runningAtStart) {
        this.wheel = wheel;
        Line line = wheel.line;
        free = request.policy().order() == RunOrder.FREE;
        days = request.days();
        stillSetUp = frozen.isEmpty();
        current = line.indexOf(
                stillSetUp
                        ? request.start().setUpFor()
                        : frozen.get(frozen.size() - 1).product());
        freeAt = stillSetUp
                ? request.start().downDays()
                : frozen.get(frozen.size() - 1).end();
        runningDays = Lots.runningDaysOn(freeAt, line, runningAtStart, frozen);
        interval = usualInterval(wheel);
        needs = needs(request, demand, frozen);
        double cost = 0;
        double dailyValue = 0;
        double busy = 0;
        for (ProductNeed need : needs) {
            cost += Math.max(need.steadyCostPerDay, need.holdingCost * need.usualLot / 100);
            dailyValue += need.holdingCost * need.usualLot / need.interval;
            busy += need.demand.rate() / need.rate;
        }
        costPerDay = cost > 0 ? cost : 1;
        load = busy;
        for (ProductNeed need : needs) {
            need.priceStockOuts(
                    Tuning.STOCK_OUT_PRICE * costPerDay / (dailyValue > 0 ? dailyValue : 1),
                    Tuning.STOCK_OUT_CHARGE * costPerDay);
        }
        certain = Arrays.stream(needs).noneMatch(ProductNeed::uncertain);
        irregular = !demand.isSteady()
                || line.forbidsChangeovers()
                || Arrays.stream(needs).anyMatch(need -> need.sizes.restricted() || Double.isFinite(need.largestStock));
        setupTimePrice = setupTimePrice();
        leastRunPrice = Tuning.LEAST_RUN_PRICE * costPerDay * wheel.cycleDays / 2 / wheel.count;
        costAhead = costAhead();
        double usual = Math.max(
                freeAt + interval, Math.max(Tuning.HORIZON_FACTOR * days, Tuning.HORIZON_INTERVALS * interval));
        double peak = peakAfter(days, demand);
        earliestEnd = Math.max(days, peak);
        horizon = Math.max(usual, peak + interval / 2);
    }

    private static double usualInterval(WheelSlots wheel) {
        double load = 0;
        double runsPerDay = 0;
        for (int i = 0; i < wheel.interval.length; i++) {
            if (wheel.interval[i] > 0) {
                load += wheel.line.product(i).load();
                runsPerDay += wheel.line.product(i).load() / wheel.interval[i];
            }
        }
        return runsPerDay > 0 ? load / runsPerDay : wheel.cycleDays;
    }

    /** A product that costs nothing to hold is given a small cost, or any quantity of it would do. */
    private ProductNeed[] needs(ListRequest request, Demand demand, List<Run> frozen) {
        Line line = wheel.line;
        double[] made = new double[line.size()];
        frozen.forEach(run -> made[line.indexOf(run.product())] += run.quantity());
        double costOfWork = line.products().stream()
                .mapToDouble(product -> product.holdingCostPerDay() * product.ratePerDay())
                .max()
                .orElse(0);
        ProductNeed[] all = new ProductNeed[line.size()];
        for (int i = 0; i < all.length; i++) {
            Product product = line.product(i);
            double holding = product.holdingCostPerDay() > 0
                    ? product.holdingCostPerDay()
                    : (costOfWork > 0 ? costOfWork / 1000 : 1) / product.ratePerDay();
            all[i] = new ProductNeed(
                    wheel,
                    i,
                    request,
                    demand.curve(i),
                    holding,
                    wheel.interval[i] > 0 ? wheel.interval[i] : interval,
                    made[i]);
        }
        return all;
    }

    private double setupTimePrice() {
        double money = 0;
        double time = 0;
        for (int slot = 0; slot < wheel.count; slot++) {
            money += wheel.setupInto(slot).cost();
            time += wheel.setupInto(slot).days();
        }
        return time > 0 ? Math.max(0, (costPerDay * wheel.cycleDays / 2 - money) / time) : 0;
    }

    private double[] costAhead() {
        double[] ahead = new double[wheel.count + 1];
        for (int slot = 0; slot < wheel.count; slot++) {
            ProductNeed need = needs[wheel.product[slot]];
            double holding = need.steadyCostPerDay / need.interval * wheel.cover[slot] * wheel.cover[slot] / 2;
            ahead[slot + 1] = ahead[slot] + holding + price(wheel.setupInto((slot + 1) % wheel.count));
        }
        double average = ahead[wheel.count] / wheel.cycleDays;
        for (int slot = 0; slot < wheel.count; slot++) {
            ahead[slot] -= average * wheel.start[slot];
        }
        return ahead;
    }

    /** Rough-cut capacity: the day by which work most exceeds what the wheel's idle time absorbs after a day, or zero. */
    private double peakAfter(double least, Demand demand) {
        double last = Math.min(demand.datedUntil(), Tuning.MOST_DAYS_TO_A_PEAK);
        if (last <= least) {
            return 0;
        }
        double capacity = load + Arrays.stream(wheel.idle).sum() / wheel.cycleDays / 2;
        double base = work(least) - capacity * least;
        double peak = 0;
        double highest = interval / 20;
        for (double day = Math.ceil(least); day <= last + 1; day++) {
            double excess = work(day) - capacity * day - base;
            if (excess > highest) {
                highest = excess;
                peak = day;
            }
        }
        return peak;
    }

    private double work(double day) {
        return Arrays.stream(needs)
                .mapToDouble(need -> need.demand.at(day) / need.rate)
                .sum();
    }

    double price(Setup setup) {
        return setup.forbidden()
                ? Tuning.BREACH_PRICE * costPerDay
                : Math.max(leastRunPrice, setup.cost() + setupTimePrice * setup.days());
    }

    /** The setup of the search's first run. */
    Setup firstSetup(int product) {
        return product == current && stillSetUp ? Setup.NONE : wheel.setup(current, product);
    }
}
