package io.lotwheel.engine.model.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The units that were ordered on each of a row of working days, the last of which is the day before the count. */
public final class DemandHistory {
    private static final double[] NO_DAYS = {};

    private final int days;
    private final Map<String, double[]> series;
    private final double periodDays;

    /**
     * Takes the arrays over.
     *
     * @param series for each product the units of its days since its launch, so that all end on the same day
     * @param periodDays the working days that one figure of the source covered: 1 for daily figures, and about 5 or 21
     *     where weeks or months were shared out over their days
     */
    public DemandHistory(Map<String, double[]> series, double periodDays) {
        series.forEach((code, units) -> {
            if (Arrays.stream(units).anyMatch(unit -> !(unit >= 0 && Double.isFinite(unit)))) {
                throw new PlanningException("Product " + code + ": a day's demand must be zero or more.");
            }
        });
        this.series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
        this.days =
                series.values().stream().mapToInt(units -> units.length).max().orElse(0);
        this.periodDays = periodDays;
    }

    /** The length of the longest series. */
    public int days() {
        return days;
    }

    public double periodDays() {
        return periodDays;
    }

    /** A product's days since its launch, oldest first; none if it has no history. Do not change the array. */
    public double[] of(String product) {
        return series.getOrDefault(product, NO_DAYS);
    }

    /** The history as it stood after its first so many days. */
    public DemandHistory first(int dayCount) {
        Map<String, double[]> earlier = new LinkedHashMap<>();
        series.forEach((code, units) ->
                earlier.put(code, Arrays.copyOf(units, Math.max(0, units.length - days + dayCount))));
        return new DemandHistory(earlier, periodDays);
    }

    /** The days from one on, each with the units of the line's products. Before its launch a product has zero. */
    public double[][] daysFrom(int firstDay, Line line) {
        double[][] table = new double[days - firstDay][line.size()];
        for (int i = 0; i < line.size(); i++) {
            double[] units = of(line.product(i).code());
            int launch = days - units.length;
            for (int day = Math.max(firstDay, launch); day < days; day++) {
                table[day - firstDay][i] = units[day - launch];
            }
        }
        return table;
    }
}
