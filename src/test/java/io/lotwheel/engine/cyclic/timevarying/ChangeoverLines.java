package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Lines of Hanson's random design whose setups depend on order, for tests and benchmarks. */
public final class ChangeoverLines {
    private static final int FAMILY_SIZE = 6;

    private ChangeoverLines() {}

    /**
     * Families of six. A change within a family takes 20 to 40% of a usual setup, and one between families 100 to 300%.
     * A tenth of the changes between families are forbidden, but never that to the next family.
     */
    public static Line families(int size, double load, long seed) {
        var random = new SplittableRandom(~seed);
        Line plain = Lines.hanson(size, load, seed);
        int families = Math.max(1, size / FAMILY_SIZE);
        List<Changeover> changeovers = new ArrayList<>();
        for (int from = 0; from < families; from++) {
            for (int to = 0; to < families; to++) {
                boolean forbidden = to != from && to != (from + 1) % families && random.nextInt(10) == 0;
                Setup setup = from == to ? usualTimes(0.2, 0.4, random) : usualTimes(1, 3, random);
                changeovers.add(new Changeover("F" + from, "F" + to, forbidden ? Setup.FORBIDDEN : setup));
            }
        }
        return new Line(
                IntStream.range(0, size)
                        .mapToObj(i -> plain.product(i).withFamily("F" + i % families))
                        .toList(),
                changeovers);
    }

    /** Every pair of products has its own changeover, of 20 to 200% of a usual setup. */
    public static Line matrix(int size, double load, long seed) {
        var random = new SplittableRandom(~seed);
        List<Product> products = Lines.hanson(size, load, seed).products();
        List<Changeover> changeovers = new ArrayList<>();
        for (Product from : products) {
            for (Product to : products) {
                if (!from.equals(to)) {
                    changeovers.add(new Changeover(from.code(), to.code(), usualTimes(0.2, 2, random)));
                }
            }
        }
        return new Line(products, changeovers);
    }

    /** Every product has one quick changeover, to another that is drawn at random. All other pairs are not listed. */
    public static Line oneEach(int size, double load, long seed) {
        var random = new SplittableRandom(~seed);
        List<Product> products = Lines.hanson(size, load, seed).products();
        return new Line(
                products,
                IntStream.range(0, size)
                        .mapToObj(i -> new Changeover(
                                products.get(i).code(),
                                products.get((i + random.nextInt(1, size)) % size)
                                        .code(),
                                usualTimes(0.2, 0.4, random)))
                        .toList());
    }

    private static Setup usualTimes(double least, double most, SplittableRandom random) {
        double factor = random.nextDouble(least, most);
        return new Setup(0.25 * factor, 100 * factor);
    }
}
