package io.lotwheel.engine;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Generated lines with long-tailed demand on a 16-hour day. A changeover takes the longest of an allergen wash, a
 * format change and a colour change, and costs 150 an hour.
 */
public final class AttributeLines {
    private static final double[] RATE_BY_FORMAT = {40_000, 32_000, 24_000, 20_000};

    private record Item(double demand, double holding, int allergen, int format, int colour) {}

    private AttributeLines() {}

    /** The benchmark's line of 20, 60, 100 or 150 products, at load 0.8. */
    public static Line stored(int size) {
        try {
            return line(Files.readAllLines(Path.of("src/test/resources/lines/attributes-" + size + ".csv")).stream()
                    .skip(1)
                    .map(row -> row.split(",", -1))
                    .map(cells -> new Item(
                            Double.parseDouble(cells[0]),
                            Double.parseDouble(cells[1]),
                            Integer.parseInt(cells[2]),
                            Integer.parseInt(cells[3]),
                            Integer.parseInt(cells[4])))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Another line of the same design. */
    public static Line random(int size, double load, long seed) {
        var random = new Random(seed);
        List<Item> items = IntStream.range(0, size)
                .mapToObj(i -> new Item(
                        StrictMath.exp(6 + 1.4 * random.nextGaussian()),
                        0.001 + 0.002 * random.nextDouble(),
                        weighted(random, 6, 3, 1),
                        weighted(random, 5, 3, 2, 1),
                        random.nextInt(6)))
                .toList();
        return Lines.atLoad(line(items), load);
    }

    private static int weighted(Random random, int... weights) {
        int choice = 0;
        for (int left = random.nextInt(IntStream.of(weights).sum()); left >= weights[choice]; choice++) {
            left -= weights[choice];
        }
        return choice;
    }

    private static Line line(List<Item> items) {
        List<Product> products = new ArrayList<>();
        for (Item item : items) {
            String code = "P" + (products.size() + 1);
            products.add(Product.of(code, item.demand(), RATE_BY_FORMAT[item.format()], 0.02, 40, item.holding()));
        }
        List<Changeover> changeovers = new ArrayList<>();
        for (int from = 0; from < items.size(); from++) {
            for (int to = 0; to < items.size(); to++) {
                if (from != to) {
                    double hours = hours(items.get(from), items.get(to));
                    changeovers.add(new Changeover(
                            products.get(from).code(), products.get(to).code(), new Setup(hours / 16, 150 * hours)));
                }
            }
        }
        return new Line(products, changeovers);
    }

    private static double hours(Item before, Item after) {
        return Math.max(
                Math.max(0.3, step(before.allergen(), after.allergen(), 4, 0.5)),
                Math.max(
                        step(before.format(), after.format(), 2, 2), step(before.colour(), after.colour(), 1.25, 0.5)));
    }

    private static double step(int before, int after, double down, double up) {
        return after < before ? down : after > before ? up : 0;
    }
}
