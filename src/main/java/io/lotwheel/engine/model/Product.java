package io.lotwheel.engine.model;

/**
 * One product on a line. Times are working days.
 *
 * @param holdingCostPerDay the cost of holding one unit for one day
 * @param serviceLevel the share of the time for which stock must not be negative
 * @param family the changeover family, or empty
 * @param packSize the unit to which dated run lists are rounded, or zero for no rounding
 */
public record Product(
        String code,
        double demandPerDay,
        double ratePerDay,
        double setupDays,
        double setupCost,
        double holdingCostPerDay,
        double serviceLevel,
        Limits limits,
        String family,
        double packSize) {

    public Product {
        if (code.isBlank()) {
            throw new PlanningException("A product needs a code.");
        }
        String its = "Product " + code + ": the ";
        Checks.figure(its + "demand", demandPerDay);
        Checks.positiveFigure(its + "production rate", ratePerDay);
        Checks.figure(its + "setup time", setupDays);
        Checks.figure(its + "setup cost", setupCost);
        Checks.figure(its + "holding cost", holdingCostPerDay);
        Checks.figure(its + "pack size", packSize);
        Checks.figure(its + "safety stock", limits.safetyStock());
        Checks.figure(its + "smallest lot", limits.minLot());
        Checks.positiveOrUnlimited(its + "largest lot", limits.maxLot());
        Checks.positiveOrUnlimited(its + "longest interval", limits.maxIntervalDays());
        Checks.positiveFigure(its + "service level", serviceLevel);
        if (serviceLevel > 1) {
            throw new PlanningException(its + "service level is a share of at most 1, but is "
                    + Figures.plain(serviceLevel) + ". Write 95% as 0.95.");
        }
        refuseContradictions(its, demandPerDay, serviceLevel, limits);
    }

    private static void refuseContradictions(String its, double demandPerDay, double serviceLevel, Limits limits) {
        if (limits.minLot() > limits.maxLot()) {
            throw new PlanningException(its + "smallest lot (" + Figures.plain(limits.minLot())
                    + ") is above the largest lot (" + Figures.plain(limits.maxLot()) + ").");
        }
        if (demandPerDay > 0 && limits.minLot() / demandPerDay > limits.maxIntervalDays() * (1 + 1e-12)) {
            throw new PlanningException(its + "smallest lot (" + Figures.plain(limits.minLot()) + ") lasts "
                    + Figures.plain(limits.minLot() / demandPerDay) + " days, but the longest interval is "
                    + Figures.plain(limits.maxIntervalDays()) + " days. Lower the lot or lengthen the interval.");
        }
        if (serviceLevel < 1 && limits.safetyStock() > 0) {
            throw new PlanningException(its + "service level below 1 lets stock run out, which the safety stock"
                    + " forbids. Keep one of the two.");
        }
    }

    /** A product that is always in stock, with no limits, family or pack size. */
    public static Product of(
            String code,
            double demandPerDay,
            double ratePerDay,
            double setupDays,
            double setupCost,
            double holdingCostPerDay) {
        return new Product(
                code, demandPerDay, ratePerDay, setupDays, setupCost, holdingCostPerDay, 1, Limits.NONE, "", 0);
    }

    public Product withDemand(double perDay) {
        return new Product(
                code,
                perDay,
                ratePerDay,
                setupDays,
                setupCost,
                holdingCostPerDay,
                serviceLevel,
                limits,
                family,
                packSize);
    }

    public Product withRate(double perDay) {
        return new Product(
                code,
                demandPerDay,
                perDay,
                setupDays,
                setupCost,
                holdingCostPerDay,
                serviceLevel,
                limits,
                family,
                packSize);
    }

    public Product withSetup(Setup setup) {
        return new Product(
                code,
                demandPerDay,
                ratePerDay,
                setup.days(),
                setup.cost(),
                holdingCostPerDay,
                serviceLevel,
                limits,
                family,
                packSize);
    }

    public Product withServiceLevel(double share) {
        return new Product(
                code,
                demandPerDay,
                ratePerDay,
                setupDays,
                setupCost,
                holdingCostPerDay,
                share,
                limits,
                family,
                packSize);
    }

    public Product withLimits(Limits other) {
        return new Product(
                code,
                demandPerDay,
                ratePerDay,
                setupDays,
                setupCost,
                holdingCostPerDay,
                serviceLevel,
                other,
                family,
                packSize);
    }

    public Product withFamily(String name) {
        return new Product(
                code,
                demandPerDay,
                ratePerDay,
                setupDays,
                setupCost,
                holdingCostPerDay,
                serviceLevel,
                limits,
                name,
                packSize);
    }

    public Product withPackSize(double units) {
        return new Product(
                code,
                demandPerDay,
                ratePerDay,
                setupDays,
                setupCost,
                holdingCostPerDay,
                serviceLevel,
                limits,
                family,
                units);
    }

    /** The setup that applies where the line lists no changeover. Schedules ask {@link Line#setup} instead. */
    public Setup ownSetup() {
        return new Setup(setupDays, setupCost);
    }

    /** The share of the machine's time that making this product takes, without setups. */
    public double load() {
        return demandPerDay / ratePerDay;
    }

    /** H = h·d·(1−ρ)·β²/2: equal lots every T days cost H·T a day to hold, beside the safety stock. */
    public double holdingCoefficient() {
        return holdingCostPerDay * demandPerDay * (1 - load()) * serviceLevel * serviceLevel / 2;
    }

    /** The fewest days of demand that a lot may cover. Only for a product with demand. */
    public double shortestCoverDays() {
        return limits.minLot() / demandPerDay;
    }

    /** The most days of demand that a lot may cover, or infinity. Only for a product with demand. */
    public double longestCoverDays() {
        return Math.min(limits.maxLot() / demandPerDay, limits.maxIntervalDays());
    }
}
