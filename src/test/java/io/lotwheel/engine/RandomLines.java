package io.lotwheel.engine;

import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random lines that differ more than Hanson's, with the features of a real plant. */
public final class RandomLines {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final SplittableRandom random;

    public RandomLines(long seed) {
        random = new SplittableRandom(seed);
    }

    public int between(int lowest, int highest) {
        return random.nextInt(lowest, highest + 1);
    }

    /** Best intervals of about 3 to 60 days. Some lines have no setup costs or no setup times, and so do some products. */
    public Line line(int size) {
        int kind = random.nextInt(6);
        List<Product> products = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int own = i == 0 ? -1 : random.nextInt(15);
            products.add(Product.of(
                            "P" + i,
                            spread(30, 150),
                            1000,
                            kind == 0 || own == 0 ? 0 : spread(0.1, 2) / size,
                            kind == 1 || own == 0 || own == 1 ? 0 : spread(20, 400),
                            own == 2 ? 0 : spread(0.002, 0.05))
                    .withServiceLevel(own == 3 ? 0.9 : 1));
        }
        return Lines.atLoad(new Line(products), random.nextDouble(0.3, 0.97));
    }

    /** Limits on about half of the products, which some lines cannot meet. */
    public Line withLimits(Line line) {
        return line.withProducts(line.products().stream()
                .map(product -> {
                    double demand = product.demandPerDay();
                    double shortest = random.nextInt(4) == 0 ? spread(3, 50) : 0;
                    double longest = Math.max(shortest, 6) * spread(1.05, 5);
                    int kind = random.nextInt(6);
                    return product.withLimits(new Limits(
                            product.serviceLevel() == 1 && random.nextBoolean() ? demand : 0,
                            shortest * demand,
                            kind == 0 ? longest * demand : NO_LIMIT,
                            kind == 1 ? longest : NO_LIMIT));
                })
                .toList());
    }

    /** A lopsided matrix in which quick changeovers tend to be dear, with this share of the pairs forbidden. */
    public Line withMatrix(Line line, double forbiddenShare) {
        List<Changeover> changeovers = new ArrayList<>();
        for (Product from : line.products()) {
            for (Product to : line.products()) {
                double speed = random.nextDouble();
                Setup setup =
                        new Setup((2.1 - 2 * speed) * spread(1, 2) / line.size(), (10 + 300 * speed) * spread(1, 2));
                if (random.nextDouble() < forbiddenShare) {
                    changeovers.add(new Changeover(from.code(), to.code(), Setup.FORBIDDEN));
                } else if (random.nextInt(5) > 0) {
                    changeovers.add(new Changeover(from.code(), to.code(), setup));
                }
            }
        }
        return new Line(line.products(), changeovers);
    }

    /** Families, between which a changeover takes several times as much as within one. */
    public Line withFamilies(Line line, int families) {
        List<Product> products = IntStream.range(0, line.size())
                .mapToObj(i -> line.product(i).withFamily("F" + i % families))
                .toList();
        List<Changeover> changeovers = new ArrayList<>();
        for (int from = 0; from < families; from++) {
            for (int to = 0; to < families; to++) {
                double factor = from == to ? 0.3 : spread(2, 6);
                changeovers.add(new Changeover("F" + from, "F" + to, new Setup(0.15 * factor, 80 * factor)));
            }
        }
        return new Line(products, changeovers);
    }

    /** Now and then a cap or a step. */
    public SolveOptions options(int size) {
        return new SolveOptions(
                random.nextInt(4) == 0 ? spread(20, 150) : NO_LIMIT,
                random.nextInt(4) == 0 ? between(size, 3 * size) : Integer.MAX_VALUE,
                random.nextInt(4) == 0 ? new double[] {1.0 / 3, 1, 5}[random.nextInt(3)] : 0);
    }

    private double spread(double lowest, double highest) {
        return lowest * Math.pow(highest / lowest, random.nextDouble());
    }
}
