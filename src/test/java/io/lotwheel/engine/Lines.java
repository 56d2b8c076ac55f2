package io.lotwheel.engine;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Lines for tests and benchmarks. */
public final class Lines {
    private static final double INTEREST_PER_DAY = 0.2 / 240;

    private Lines() {}

    /** A table in examples/, by its name without ".csv". */
    public static Line example(String name) {
        try {
            return new Line(Files.readAllLines(Path.of("examples", name + ".csv")).stream()
                    .skip(1)
                    .map(row -> row.split(",", -1))
                    .map(cells -> Product.of(
                            cells[0],
                            Double.parseDouble(cells[1]),
                            Double.parseDouble(cells[2]),
                            Double.parseDouble(cells[3]),
                            Double.parseDouble(cells[4]),
                            Double.parseDouble(cells[5])))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Line bomberger() {
        return example("bomberger");
    }

    /** The line with every demand scaled by one factor. */
    public static Line atLoad(Line line, double load) {
        double factor = load / line.load();
        return line.withProducts(line.products().stream()
                .map(product -> product.withDemand(product.demandPerDay() * factor))
                .toList());
    }

    /** A random line of Hanson's Table 7, at 20% interest a year of 240 days, with demand scaled to the load. */
    public static Line hanson(int size, double load, long seed) {
        var random = new SplittableRandom(seed);
        List<Product> products = new ArrayList<>();
        for (int i = 1; i <= size; i++) {
            products.add(Product.of(
                    "P" + i,
                    random.nextDouble(50, 500),
                    random.nextDouble(1500, 3000),
                    random.nextDouble(0.15, 0.35),
                    random.nextDouble(50, 150),
                    random.nextDouble(0.25, 1.25) * INTEREST_PER_DAY));
        }
        return atLoad(new Line(products), load);
    }
}
