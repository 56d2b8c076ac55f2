package io.lotwheel.demo;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.engine.model.Product;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Two years of invented sales around a line's demand figures, with a summer peak, busy and quiet weeks that all products
 * share, one product that grows, one that was launched late, and one promotion.
 */
final class DemoSales {
    private static final int DAYS = 730;
    private static final double SEASON = 0.1;
    private static final int PEAK_DAY = 190;
    private static final double WEEKLY_SPREAD = 0.06;
    private static final double DAILY_SPREAD = 0.35;
    private static final double GROWTH_PER_YEAR = 0.2;
    private static final int LAUNCHED_DAYS_AGO = 240;
    private static final int PROMOTION_DAYS_AGO = 500;
    private static final double PROMOTION = 8;

    private DemoSales() {}

    /** Up to the day before {@code today}. */
    static DatedQuantities of(MasterData data, LocalDate today) {
        DateRange covered = DateRange.of(today.minusDays(DAYS), DAYS);
        List<LocalDate> dates = DemandData.workingDays(data).within(List.of(covered));
        LocalDate promotion = dates.stream()
                .filter(date -> date.isAfter(today.minusDays(PROMOTION_DAYS_AGO)))
                .findFirst()
                .orElseThrow();
        var random = new Random(1);
        double[] weeks = random.doubles(DAYS / 7 + 2)
                .map(draw -> 1 + WEEKLY_SPREAD * Math.sqrt(12) * (draw - 0.5))
                .toArray();
        List<Product> products = data.line().withDemandOnly().products();
        Map<String, Series> sales = new LinkedHashMap<>();
        for (int i = 0; i < products.size(); i++) {
            var series = new Series.Builder();
            for (LocalDate date : dates) {
                int ago = (int) (today.toEpochDay() - date.toEpochDay());
                double factor = weeks[ago / 7]
                        * (1 + SEASON * Math.cos(2 * Math.PI * (date.getDayOfYear() - PEAK_DAY) / 365))
                        * Math.exp(DAILY_SPREAD * random.nextGaussian() - DAILY_SPREAD * DAILY_SPREAD / 2)
                        * (i == 1 ? 1 + GROWTH_PER_YEAR * (0.5 - ago / 365.0) : 1)
                        * (i == products.size() - 1 && ago > LAUNCHED_DAYS_AGO ? 0 : 1);
                series.add(
                        DateRange.of(date, 1),
                        Math.rint(products.get(i).demandPerDay()
                                * (i == 0 && date.equals(promotion) ? PROMOTION : factor)));
            }
            sales.put(products.get(i).code(), series.build(List.of(covered)));
        }
        return new DatedQuantities(sales);
    }
}
