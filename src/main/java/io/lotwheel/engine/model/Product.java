package io.lotwheel.engine.model;

/**
 * One product on a line. Times are working days.
 *
 * @param ratePerDay the rate that is planned with: the nominal rate, less what OEE and yield take
 * @param setupCost before the line's hourly cost, which {@link Line#setup} adds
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
        double packSize,
        ProductDetails details) {

    public Product {
        if (code.isBlank()) {
            throw new PlanningException("A product needs a code.");
        }
        String its = "Product " + code + ": the ";
        details.check(its, limits);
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
        Checks.share(its + "service level", serviceLevel);
        refuseContradictions(its, demandPerDay, serviceLevel, limits);
    }

    /** A product with no details. */
    public Product(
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
        this(
                code,
                demandPerDay,
                ratePerDay,
                setupDays,
                setupCost,
                holdingCostPerDay,
                serviceLevel,
                limits,
                family,
                packSize,
                ProductDetails.NONE);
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
            throw new PlanningException(
                    its + "planned backlog (a service level below 1) lets stock run out, which the safety stock"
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
                packSize,
                details);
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
                packSize,
                details);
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
                packSize,
                details);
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
                packSize,
                details);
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
                packSize,
                details);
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
                packSize,
                details);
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
                units,
                details);
    }

    public Product withHoldingCost(double perDay) {
        return new Product(
                code,
                demandPerDay,
                ratePerDay,
                setupDays,
                setupCost,
                perDay,
                serviceLevel,
                limits,
                family,
                packSize,
                details);
    }

    /** This product with each of its figures that depend on time multiplied by a factor, as for another working day. */
    public Product rescaled(double demand, double rate, double holdingCost, double interval) {
        return new Product(
                code,
                demandPerDay * demand,
                ratePerDay * rate,
                setupDays,
                setupCost,
                holdingCostPerDay * holdingCost,
                serviceLevel,
                new Limits(limits.safetyStock(), limits.minLot(), limits.maxLot(), limits.maxIntervalDays() * interval),
                family,
                packSize,
                details);
    }

    /** The nominal rate stays, so another OEE or yield changes the rate that is planned with. */
    public Product withDetails(ProductDetails other) {
        double rate =
                other.efficiency() == details.efficiency() ? ratePerDay : nominalRatePerDay() * other.efficiency();
        return new Product(
                code,
                demandPerDay,
                rate,
                setupDays,
                setupCost,
                holdingCostPerDay,
                serviceLevel,
                limits,
                family,
                packSize,
                other);
    }

    /** The rate as the plant states it, before OEE and yield. */
    public double nominalRatePerDay() {
        return details.efficiency() == 1 ? ratePerDay : Figures.asEntered(ratePerDay / details.efficiency());
    }

    /** Its description, or its code if it has none. */
    public String name() {
        return details.description().isEmpty() ? code : details.description();
    }

    /** As people read it: "Cola 1L PET (00410021)", or the code alone. */
    public String label() {
        return name().equals(code) ? code : name() + " (" + code + ")";
    }

    /** The value of an attribute, or empty. */
    public String attribute(String name) {
        return details.attributes().getOrDefault(name, "");
    }

    public boolean makeToOrder() {
        return details.makeToOrder();
    }

    /**
     * The quantity of which every lot on the floor is a whole multiple, or zero. Where the limits leave only one size of
     * lot, as when the smallest and the largest are equal, it is that size.
     */
    public double batch() {
        double size = details.batchSize();
        if (size == 0) {
            return limits.minLot() == limits.maxLot() ? limits.maxLot() : 0;
        }
        return limits.fewestBatches(size) == limits.mostBatches(size) ? limits.mostBatches(size) * size : size;
    }

    /** The smallest lot that the floor may make: whole batches, where there are any. */
    public double smallestLot() {
        return batch() == 0 ? limits.minLot() : batch() * limits.fewestBatches(batch());
    }

    /** The smallest lot of a wheel. Where that would be one batch there is none, since the floor can skip a run. */
    public double smallestWheelLot() {
        return smallestLot() == batch() ? 0 : smallestLot();
    }

    /** The largest lot that the floor may make, or infinity: whole batches, where there are any. */
    public double largestLot() {
        return batch() == 0 ? limits.maxLot() : batch() * limits.mostBatches(batch());
    }

    /** The setup that applies where the line lists no changeover. Schedules ask {@link Line#setup} instead. */
    public Setup ownSetup() {
        return new Setup(setupDays, setupCost);
    }

    /** The share of the machine's time that making this product takes, without setups. */
    public double load() {
        return demandPerDay / ratePerDay;
    }

    /** H = h·d·(1−ρ)·β²/2: equal lots every T days cost H·T a day to hold, beside the safety stock. Zero if made to order. */
    public double holdingCoefficient() {
        return makeToOrder() ? 0 : holdingCostPerDay * demandPerDay * (1 - load()) * serviceLevel * serviceLevel / 2;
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
