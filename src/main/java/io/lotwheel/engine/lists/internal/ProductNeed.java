package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.CumulativeCurve;
import io.lotwheel.engine.model.internal.LotSizes;

/** What one product needs in a list, and what it costs to let it fall short. */
final class ProductNeed {
    /** A shortfall below this share of a usual lot is rounding. */
    private static final double ROUNDING = 1e-7;

    final double rate;
    final double daysPerUnit;

    /** The days of production by which its stock rises one unit, with demand going on. */
    final double daysPerUnitGained;

    final double holdingCost;
    final double interval;
    final double longestInterval;
    final double largestStock;
    final LotSizes sizes;

    /** The counted stock, with what the frozen runs make. */
    final double supply;

    final CumulativeCurve demand;

    /** The supply that is needed by each day: the demand until then, and the stock that is to be left. */
    final CumulativeCurve requirement;

    /** When its first run should start. */
    final double due;

    /** The wheel's cost for it a day, setups included: twice its holding, as for any economic lot. */
    final double steadyCostPerDay;

    /** What a day of its cover is worth. */
    final double costPerDay;

    /** The latest start of its first run. Under uncertain demand there is none: lateness is weighed against its price. */
    final double deadline;

    final double usualLot;
    final double rounding;
    private final double ownSafetyStock;
    private final double extraSafetyStock;
    private final double spread;
    private final double riskDays;
    private final double shortageCost;
    private double stockOutPrice;
    private double stockOutCharge;

    /**
     * Works the need out.
     *
     * @param holdingCost above zero
     * @param interval the usual days between its runs
     * @param made what the frozen runs add
     */
    ProductNeed(
            WheelSlots wheel,
            int index,
            ListRequest request,
            CumulativeCurve demand,
            double holdingCost,
            double interval,
            double made) {
        Product product = wheel.line.product(index);
        Policy.StockTarget target = request.policy().targets().get(product.code());
        this.demand = demand;
        this.holdingCost = holdingCost;
        this.interval = interval;
        rate = product.ratePerDay();
        daysPerUnit = 1 / rate;
        daysPerUnitGained = 1 / Math.max(rate - demand.rate(), rate / 10);
        longestInterval = product.limits().maxIntervalDays();
        largestStock = product.details().maxStock();
        sizes = wheel.sizes[index];
        supply = request.start().stockOf(product) + made;
        ownSafetyStock = product.limits().safetyStock();
        boolean uncertain = target != null && !product.makeToOrder();
        spread = target != null && uncertain
                ? Math.max(target.spread(), target.safetyStock() / Tuning.MOST_DEVIATIONS)
                : 0;
        // Orders go on being missed while a run works its backlog off.
        shortageCost =
                target != null && uncertain ? target.shortageCost() / Math.max(0.2, 1 - demand.rate() / rate) : 0;
        extraSafetyStock = target != null && uncertain ? Math.max(0, target.safetyStock() - ownSafetyStock) : 0;
        riskDays = target == null ? 1 : Math.max(1, target.riskDays());
        double floor = wheel.plannedBacklog[index] + ownSafetyStock;
        requirement = demand.plus(floor + Tuning.FIRST_DAY_RISK * extraSafetyStock, floor + extraSafetyStock, riskDays);
        due = requirement.passes(supply);
        deadline = uncertain() ? Double.POSITIVE_INFINITY : due;
        steadyCostPerDay = holdingCost * demand.rate() * Math.max(0.01, 1 - demand.rate() / rate) * interval;
        costPerDay = uncertain() ? Tuning.UNCERTAIN_DAY_FACTOR * steadyCostPerDay : steadyCostPerDay;
        usualLot = Math.max(demand.rate() * interval, demand.at(2 * interval) / 2);
        rounding = ROUNDING * Math.max(usualLot, Math.abs(supply));
    }

    boolean uncertain() {
        return spread > 0 && shortageCost > 0;
    }

    /** Sets what a stock-out costs where demand is certain, which depends on the whole line. */
    void priceStockOuts(double perUnitOfHoldingCost, double charge) {
        stockOutPrice = uncertain() ? 0 : perUnitOfHoldingCost * holdingCost;
        stockOutCharge = uncertain() ? 0 : charge;
    }

    /** The units missed on a day by which supply is so far below the requirement. Negative with stock to spare. */
    double stockOut(double day, double shortfall) {
        return shortfall - ownSafetyStock - extraSafetyStock * risk(day);
    }

    /** The cost of being so far below the requirement on a day. */
    double shortfallCost(double day, double shortfall) {
        double risk = risk(day);
        double missed = shortfall - ownSafetyStock - extraSafetyStock * risk;
        double cost = shortageCost > 0 ? shortageCost * LogisticLoss.expected(missed, spread * risk) : 0;
        if (missed + ownSafetyStock > rounding && ownSafetyStock > 0) {
            cost += Tuning.SAFETY_STOCK_PRICE
                    * holdingCost
                    * interval
                    * Math.min(ownSafetyStock, missed + ownSafetyStock);
        }
        if (missed <= rounding) {
            return cost;
        }
        // Holding is summed over the signed stock, but a backlog earns nothing.
        double backlogDays = demand.rate() > 0 ? Math.min(day, missed / demand.rate() / 2) : day;
        double weight = (1 + Tuning.BACKLOG_WAITING * backlogDays / interval) / (1 + day / Tuning.STOCK_OUT_HALVES_IN);
        return cost + stockOutCharge + (stockOutPrice * weight + holdingCost * backlogDays) * missed;
    }

    /** What it costs to leave the backlog of the count until a day. */
    double waitingCost(double day) {
        double backlog = stockOut(0, requirement.at(0) - supply);
        return backlog > rounding
                ? Tuning.BACKLOG_WAITING * (stockOutPrice + shortageCost) * backlog * day / interval
                : 0;
    }

    private double risk(double day) {
        return day >= riskDays ? 1 : Tuning.FIRST_DAY_RISK + (1 - Tuning.FIRST_DAY_RISK) * day / riskDays;
    }

    /** The latest start from which a run keeps up with the requirement, for as long as its quantity lasts. */
    double latestStart(double supplied, double quantity) {
        double latest = requirement.passes(supplied + rounding / 2);
        if (demand.corners() > 1) {
            latest = Math.min(latest, requirement.passes(supplied + quantity) - quantity / rate);
            for (int i = Math.max(0, requirement.cornerAt(latest)); i < requirement.corners(); i++) {
                double lack = requirement.valueOf(i) - supplied;
                if (lack > quantity) {
                    break;
                }
                latest = lack > rounding ? Math.min(latest, requirement.dayOf(i) - lack / rate) : latest;
            }
        }
        return latest;
    }

    /** How far supply falls below the requirement at worst, from the start of a run to its end. */
    double worstShortfall(double supplied, double start, double end) {
        double worst = requirement.at(start) - supplied;
        if (demand.corners() > 1) {
            for (int i = requirement.cornerAt(start) + 1;
                    i < requirement.corners() && requirement.dayOf(i) <= end;
                    i++) {
                worst = Math.max(worst, requirement.valueOf(i) - supplied - rate * (requirement.dayOf(i) - start));
            }
        }
        return worst;
    }
}
