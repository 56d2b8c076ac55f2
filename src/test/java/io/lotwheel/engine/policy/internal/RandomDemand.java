package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.DemandHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Made-up lines and their daily orders, for tests and benchmarks. */
public final class RandomDemand {
    private RandomDemand() {}

    /** Setups of about a tenth of a day, and intervals of about two weeks. */
    public static Line line(int size, double load, long seed) {
        var random = new SplittableRandom(seed);
        double[] demand = random.doubles(size, 50, 500).toArray();
        double[] weight = Arrays.stream(demand)
                .map(units -> Math.sqrt(units) * random.nextDouble(0.5, 1.5))
                .toArray();
        double weights = Arrays.stream(weight).sum();
        return new Line(IntStream.range(0, size)
                .mapToObj(i -> Product.of(
                        "P" + (i + 1),
                        demand[i],
                        demand[i] * weights / weight[i] / load,
                        random.nextDouble(0.05, 0.15),
                        random.nextDouble(100, 300),
                        random.nextDouble(1.3, 3.1) * size * weight[i] / weights / demand[i]))
                .toList());
    }

    /** Gamma orders around each product's demand, with a daily deviation of 0.5 to 1.5 times the mean. */
    public static DemandHistory orders(Line line, int days, long seed) {
        var random = new SplittableRandom(seed);
        Map<String, double[]> series = new LinkedHashMap<>();
        for (Product product : line.products()) {
            double variation = random.nextDouble(0.5, 1.5);
            series.put(
                    product.code(),
                    DoubleStream.generate(() -> product.demandPerDay() * Gamma.draw(variation, random))
                            .limit(days)
                            .toArray());
        }
        return new DemandHistory(series, 1);
    }

    /** The history as a canonical file, with every date a working day. */
    public static String csv(Line line, DemandHistory history, LocalDate first) {
        var text = new StringBuilder("date,product,quantity\n");
        double[][] days = history.daysFrom(0, line);
        for (int day = 0; day < days.length; day++) {
            for (int i = 0; i < line.size(); i++) {
                text.append(String.format(
                        Locale.ROOT,
                        "%s,%s,%.4f%n",
                        first.plusDays(day),
                        line.product(i).code(),
                        days[day][i]));
            }
        }
        return text.toString();
    }
}
