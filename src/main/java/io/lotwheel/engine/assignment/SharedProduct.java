package io.lotwheel.engine.assignment;

import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.assignment.Assignment.Move;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One code on all the lines that list it, and what a move does to its rows. Demand and safety stock go with the
 * product, and the stricter service level and longest interval apply. The rest belongs to the line that makes it.
 */
public final class SharedProduct {
    private static final double NOTABLE_DIFFERENCE = 0.02;

    private final List<PlantLine> plant;
    private final String code;
    private final List<Integer> lines = new ArrayList<>();

    private SharedProduct(List<PlantLine> plant, String code) {
        this.plant = plant;
        this.code = code;
    }

    /** The products that have demand somewhere and are listed on more than one line. */
    public static List<SharedProduct> of(List<PlantLine> plant) {
        Map<String, SharedProduct> all = new LinkedHashMap<>();
        for (int line = 0; line < plant.size(); line++) {
            for (Product product : plant.get(line).line().products()) {
                all.computeIfAbsent(product.code(), code -> new SharedProduct(plant, code))
                        .lines
                        .add(line);
            }
        }
        return all.values().stream()
                .filter(product -> product.lines.size() > 1 && !product.makers().isEmpty())
                .toList();
    }

    /** Each line's products after an assignment's moves. */
    public static List<Line> moved(List<PlantLine> plant, List<Move> moves) {
        Map<String, Integer> targets = new HashMap<>();
        moves.forEach(move -> targets.put(move.product(), move.to()));
        List<List<Product>> rows = plant.stream()
                .<List<Product>>map(line -> new ArrayList<>(line.line().products()))
                .toList();
        for (SharedProduct product : of(plant)) {
            Integer target = targets.get(product.code);
            if (target != null) {
                product.lines.forEach(line ->
                        rows.get(line).set(plant.get(line).line().indexOf(product.code), product.after(line, target)));
            }
        }
        return IntStream.range(0, plant.size())
                .mapToObj(line -> plant.get(line).line().withProducts(rows.get(line)))
                .toList();
    }

    public String code() {
        return code;
    }

    /** The lines that list it. */
    public List<Integer> lines() {
        return List.copyOf(lines);
    }

    /** The lines that make it today. */
    public List<Integer> makers() {
        return lines.stream().filter(line -> today(line).demandPerDay() > 0).toList();
    }

    Product today(int line) {
        return plant.get(line).line().product(code);
    }

    /** What moves if the target is to make all of it. */
    List<Move> movesTo(int target) {
        return makers().stream()
                .filter(maker -> maker != target)
                .map(maker -> new Move(code, maker, target, today(maker).demandPerDay() * days(maker)))
                .toList();
    }

    /**
     * Its row on a line once the target makes all of it.
     *
     * @throws io.lotwheel.engine.model.PlanningException if its limits would contradict each other on the target
     */
    Product after(int line, int target) {
        Product row = today(line);
        if (line != target) {
            return row.demandPerDay() == 0
                    ? row
                    : row.withDemand(0).withLimits(limits(row, 0, row.limits().maxIntervalDays()));
        }
        for (Move move : movesTo(target)) {
            Product moved = today(move.from());
            double longerYear = days(target) / days(move.from());
            row = row.withDetails(stricter(row.details(), moved.details()))
                    .withServiceLevel(Math.max(row.serviceLevel(), moved.serviceLevel()))
                    .withDemand(row.demandPerDay() + moved.demandPerDay() / longerYear)
                    .withLimits(limits(
                            row,
                            row.limits().safetyStock() + moved.limits().safetyStock(),
                            Math.min(
                                    row.limits().maxIntervalDays(),
                                    moved.limits().maxIntervalDays() * longerYear)));
        }
        return row;
    }

    /** A product that was stocked stays stocked, and keeps any attribute that the target's row lacks, such as an allergen. */
    private static ProductDetails stricter(ProductDetails own, ProductDetails moved) {
        Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        attributes.putAll(moved.attributes());
        attributes.putAll(own.attributes());
        return own.withFillRate(Math.max(own.fillRate(), moved.fillRate()))
                .withMakeToOrder(own.makeToOrder() && moved.makeToOrder())
                .withAttributes(attributes);
    }

    private static Limits limits(Product row, double safetyStock, double maxIntervalDays) {
        return new Limits(safetyStock, row.limits().minLot(), row.limits().maxLot(), maxIntervalDays);
    }

    /** What looks like a slip in the data behind a move to the target: one that makes the saving false, or the wheel unsafe. */
    List<String> doubts(int target, Line targetAfter) {
        List<String> doubts = new ArrayList<>();
        for (Move move : movesTo(target)) {
            doubts.addAll(liftedBans(move, targetAfter));
            doubts.addAll(missingRules(move, targetAfter));
            double before = holdingPerYear(move.from());
            double after = holdingPerYear(target);
            if (Math.abs(after - before) > NOTABLE_DIFFERENCE * before) {
                doubts.add("Holding one unit of " + code + " for a year costs " + plain(before) + " on "
                        + name(move.from()) + ", but " + plain(after) + " on " + name(target)
                        + ". If that is a slip, correct it and search again.");
            }
        }
        Product row = today(target);
        if (row.demandPerDay() == 0 && row.limits().safetyStock() > 0) {
            doubts.add(name(target) + " already holds a safety stock of "
                    + plain(row.limits().safetyStock()) + " of " + code
                    + " without making it. Any safety stock that moves with the product is added to that.");
        }
        return doubts;
    }

    /** A changeover that the old line forbids, perhaps for an allergen, and that nobody has forbidden on the new one. */
    private List<String> liftedBans(Move move, Line targetAfter) {
        Line source = plant.get(move.from()).line();
        return targetAfter.products().stream()
                .filter(other -> other.demandPerDay() > 0 && source.has(other.code()))
                .flatMap(other -> Stream.of(List.of(code, other.code()), List.of(other.code(), code)))
                .filter(pair -> forbidden(source, pair) && !forbidden(targetAfter, pair))
                .map(pair -> "The changeover from " + pair.get(0) + " to " + pair.get(1) + " is forbidden on "
                        + name(move.from()) + ", but allowed on " + name(move.to())
                        + ". If it must not happen there either, forbid it and search again.")
                .toList();
    }

    private List<String> missingRules(Move move, Line targetAfter) {
        Set<String> ruled = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        plant.get(move.from()).line().settings().rules().forEach(rule -> ruled.add(rule.attribute()));
        targetAfter.settings().rules().forEach(rule -> ruled.remove(rule.attribute()));
        return ruled.stream()
                .filter(attribute -> !today(move.from()).attribute(attribute).isEmpty())
                .map(attribute -> name(move.from()) + " has changeover rules for " + attribute + ", but "
                        + name(move.to()) + " has none, so " + code
                        + " changes over more quickly there. If it needs them too, add them and search again.")
                .toList();
    }

    private static boolean forbidden(Line line, List<String> pair) {
        return line.setup(line.product(pair.get(0)), line.product(pair.get(1))).forbidden();
    }

    private double holdingPerYear(int line) {
        return today(line).holdingCostPerDay() * days(line);
    }

    private double days(int line) {
        return plant.get(line).daysPerYear();
    }

    String name(int line) {
        return plant.get(line).name();
    }
}
