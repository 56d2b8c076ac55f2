package io.lotwheel.engine.recovery;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Situations for tests and benchmarks. */
public final class Situations {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private Situations() {}

    /** Anderson's stock on "anderson" or "anderson-slow", set up for P1. */
    public static Situation anderson(String example) {
        return new Situation(Lines.example(example), stock(14, 11, 27), "P1", 0);
    }

    /** The stock of P1, P2 and so on. */
    public static Map<String, Double> stock(double... units) {
        Map<String, Double> stock = new LinkedHashMap<>();
        for (double each : units) {
            stock.put("P" + (stock.size() + 1), each);
        }
        return stock;
    }

    /** The machine stops at a time of its cycle, with some days of demand in stock beyond the plan. */
    public static Situation breakdown(Line line, Schedule cycle, double at, double bufferDays, double downDays) {
        Map<String, StockCurve> curves = StockCurve.of(line, cycle.openingStock(), cycle.runs(), cycle.cycleDays());
        String setUpFor = cycle.runs().get(cycle.runs().size() - 1).product();
        for (Run run : cycle.runs()) {
            setUpFor = run.start() <= at ? run.product() : setUpFor;
        }
        return new Situation(
                line,
                each(line, product -> curves.get(product.code()).at(at) + bufferDays * product.demandPerDay()),
                setUpFor,
                downDays);
    }

    static Map<String, Double> each(Line line, ToDoubleFunction<Product> figure) {
        Map<String, Double> figures = new LinkedHashMap<>();
        line.products().forEach(product -> figures.put(product.code(), figure.applyAsDouble(product)));
        return figures;
    }

    /** A line that may have changeovers, a forbidden one among them, and smallest and largest lots. */
    static Line smallLine(int size, double load, SplittableRandom random) {
        List<Product> products = new ArrayList<>();
        boolean limited = random.nextBoolean();
        for (int i = 1; i <= size; i++) {
            double demand = random.nextDouble(1, 20);
            double minLot = limited && random.nextBoolean() ? demand * random.nextDouble(2, 12) : 0;
            double maxLot = limited && random.nextBoolean() ? demand * random.nextDouble(25, 70) : NO_LIMIT;
            products.add(Product.of(
                            "P" + i,
                            demand,
                            demand * size / load * random.nextDouble(0.7, 1.6),
                            random.nextDouble(0.5, 2.5),
                            random.nextDouble(0, 300),
                            random.nextDouble(0.05, 0.3))
                    .withLimits(new Limits(0, minLot, maxLot, NO_LIMIT)));
        }
        List<Changeover> changeovers = new ArrayList<>();
        if (random.nextBoolean()) {
            for (int from = 1; from <= size; from++) {
                for (int to = 1; to <= size; to++) {
                    boolean forbidden = from == 1 && to == 3 && random.nextBoolean();
                    if (from != to) {
                        Setup setup = forbidden ? Setup.FORBIDDEN : new Setup(random.nextDouble(0.2, 3), 20);
                        changeovers.add(new Changeover("P" + from, "P" + to, setup));
                    }
                }
            }
        }
        return new Line(products, changeovers);
    }

    static Situation count(Line line, double mostCoverDays, SplittableRandom random) {
        return new Situation(
                line,
                each(line, product -> Math.max(1, product.demandPerDay()) * random.nextDouble(1, mostCoverDays)),
                line.product(random.nextInt(line.size())).code(),
                random.nextBoolean() ? 0 : random.nextDouble(1.5));
    }
}
