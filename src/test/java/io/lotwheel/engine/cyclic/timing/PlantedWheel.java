package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random line with every feature, whose forbidden pairs, limits and caps are drawn round a known schedule. A plan
 * therefore exists, although often no rotation does.
 */
public record PlantedWheel(Line line, SolveOptions options, Schedule schedule) {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    public static PlantedWheel of(int products, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<String> order = randomOrder(products, random);
        Line free = withChangeovers(randomLine(products, random), order, random);
        Schedule schedule = stretched(free, order, random);
        List<ProductCost> planted = Replay.of(free, schedule).products();
        Line line = free.withProducts(IntStream.range(0, products)
                .mapToObj(i -> limited(free.product(i), planted.get(i), random))
                .toList());
        SolveOptions options = new SolveOptions(
                random.nextInt(4) == 0 ? schedule.cycleDays() * random.nextDouble(1, 1.5) : NO_LIMIT,
                random.nextInt(4) == 0 ? order.size() + random.nextInt(4) : Integer.MAX_VALUE,
                0);
        return new PlantedWheel(line, options, OpeningStock.leastFor(line, schedule.cycleDays(), schedule.runs()));
    }

    public List<String> order() {
        return schedule.runs().stream().map(Run::product).toList();
    }

    /** Every product once, and up to as many runs again. */
    public static List<String> randomOrder(int products, Random random) {
        List<String> order = new ArrayList<>();
        for (int run = products + random.nextInt(products + 2); run > 0; run--) {
            order.add("P" + (run <= products ? run : 1 + random.nextInt(products)));
        }
        Collections.shuffle(order, random);
        return order;
    }

    private static Line randomLine(int size, Random random) {
        List<Product> products = new ArrayList<>();
        for (int i = 1; i <= size; i++) {
            products.add(Product.of(
                            "P" + i,
                            Math.exp(random.nextDouble(2, 6)),
                            random.nextDouble(1000, 3000),
                            random.nextInt(5) == 0 ? 0 : random.nextDouble(0.05, 1),
                            i > 1 && random.nextInt(5) == 0 ? 0 : random.nextDouble(5, 300),
                            i > 1 && random.nextInt(10) == 0 ? 0 : Math.exp(random.nextDouble(-8, -3)))
                    .withFamily("F" + random.nextInt(3)));
        }
        double load = random.nextDouble(0.2, 0.98);
        double scale = load / new Line(products).load();
        return new Line(products.stream()
                .map(product -> product.withDemand(product.demandPerDay() * scale))
                .toList());
    }

    private static Line withChangeovers(Line line, List<String> order, Random random) {
        if (random.nextInt(3) == 0) {
            return line;
        }
        List<Changeover> changeovers = new ArrayList<>();
        List<String> families =
                line.products().stream().map(Product::family).distinct().toList();
        for (String from : families) {
            for (String to : families) {
                double size = from.equals(to) ? 0.2 : 1;
                changeovers.add(new Changeover(
                        from, to, new Setup(size * random.nextDouble(0.1, 1), size * random.nextDouble(20, 400))));
            }
        }
        List<String> ring = new ArrayList<>(order);
        ring.add(order.get(0));
        double forbiddenShare = random.nextBoolean() ? 0 : random.nextDouble();
        for (Product from : line.products()) {
            for (Product to : line.products()) {
                if (random.nextDouble() < forbiddenShare
                        && Collections.indexOfSubList(ring, List.of(from.code(), to.code())) < 0) {
                    changeovers.add(new Changeover(from.code(), to.code(), Setup.FORBIDDEN));
                }
            }
        }
        return new Line(line.products(), changeovers);
    }

    /** The order's best timing, made longer than it need be so that limits round it bind. */
    private static Schedule stretched(Line line, List<String> order, Random random) {
        Solution best = Solver.time(line, order);
        double factor = random.nextDouble(1, 1.6);
        List<Run> runs = best.schedule().runs().stream()
                .map(run -> new Run(
                        run.product(),
                        factor * run.setupStart(),
                        factor * run.start(),
                        factor * run.end(),
                        factor * run.quantity()))
                .toList();
        return OpeningStock.leastFor(line, factor * best.schedule().cycleDays(), runs);
    }

    private static Product limited(Product product, ProductCost planted, Random random) {
        boolean backlog = random.nextInt(6) == 0;
        return product.withServiceLevel(backlog ? random.nextDouble(0.7, 1) : 1)
                .withLimits(new Limits(
                        !backlog && random.nextInt(4) == 0 ? random.nextDouble(100) : 0,
                        random.nextInt(3) == 0 ? planted.smallestLot() * random.nextDouble(0.7, 1) : 0,
                        random.nextInt(4) == 0 ? planted.largestLot() * random.nextDouble(1, 1.3) : NO_LIMIT,
                        random.nextInt(4) == 0 ? planted.longestIntervalDays() * random.nextDouble(1, 1.3) : NO_LIMIT));
    }
}
