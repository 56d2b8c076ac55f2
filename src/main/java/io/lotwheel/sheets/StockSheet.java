package io.lotwheel.sheets;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.Assumption;
import io.lotwheel.sheets.internal.Names;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.source.Row;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stock count of a line's products, read from a file. */
public final class StockSheet {

    /**
     * Stock and target are in the line's order, with every product.
     *
     * @param target empty if the file sets no targets
     * @param date that of the count, if the file gives it
     * @param time its time of day, if the file gives that too
     */
    public record Figures(
            Map<String, Double> stock,
            Map<String, Double> target,
            @Nullable LocalDate date,
            @Nullable LocalTime time) {

        public Figures(Map<String, Double> stock, Map<String, Double> target) {
            this(stock, target, null, null);
        }
    }

    private static final double LEAST_LIKELY_COVER_DAYS = 0.1;
    private static final double MOST_LIKELY_COVER_DAYS = 730;

    private final Request request;
    private final Line line;
    private final Records records;
    private final StockRows rows;
    private final BlockedStock blocked;

    private StockSheet(Grid grid, Request request, Line line) {
        this.request = request;
        this.line = line;
        records = new Records(grid, request);
        rows = new StockRows(records, request, line);
        blocked = new BlockedStock(records, request);
    }

    /** A product without demand may be left out, and then has no stock. */
    public static Reading<Figures> read(SheetFile file, ReadOptions options, WorkingTime time, Line line) {
        Request request = Request.of(StockSchema.SCHEMA, file, options, time, Names.ofProducts(line.products()));
        return request.read(grid -> Optional.of(new StockSheet(grid, request, line).figures(grid)));
    }

    /** A count sheet to fill in. */
    public static Table template(List<Product> products) {
        return Table.of(
                "Stock",
                Stream.of(Field.PRODUCT, Field.STOCK, Field.TARGET)
                        .map(Field::canonicalHeader)
                        .toList(),
                products.stream()
                        .map(product -> Table.row(product.code(), null, null))
                        .toList());
    }

    private Figures figures(Grid grid) {
        Optional<Dates.Moment> counted = CountDate.of(grid, records, rows, request);
        rows.checkRepeats();
        boolean targets =
                rows.byProduct().stream().flatMap(List::stream).anyMatch(row -> records.gives(row, Field.TARGET));
        Map<String, Double> stock = forEachProduct(this::stock);
        warnOfUnlikelyCover(stock);
        return new Figures(
                stock,
                targets ? forEachProduct(this::target) : Map.of(),
                counted.map(moment -> moment.start().toLocalDate()).orElse(null),
                counted.filter(moment -> !moment.wholeDay())
                        .map(moment -> moment.start().toLocalTime())
                        .orElse(null));
    }

    /** One product can be nearly out, or in stock for years. If half of them are, the file is in another unit. */
    private void warnOfUnlikelyCover(Map<String, Double> stock) {
        double[] days = line.products().stream()
                .mapToDouble(product -> stock.getOrDefault(product.code(), 0.0) / product.demandPerDay())
                .filter(cover -> cover > 0 && Double.isFinite(cover))
                .sorted()
                .toArray();
        double middle = days.length < 2 ? 1 : days[days.length / 2];
        if (middle < LEAST_LIKELY_COVER_DAYS || middle > MOST_LIKELY_COVER_DAYS) {
            request.findings()
                    .warn("The stock of half of the products lasts "
                            + (middle > 1 ? "for years" : "less than a tenth of a day")
                            + ". Check its unit and the decimal mark.");
        }
    }

    private Map<String, Double> forEachProduct(ToDoubleFunction<Product> figure) {
        Map<String, Double> figures = new LinkedHashMap<>();
        line.products().forEach(product -> figures.put(product.code(), figure.applyAsDouble(product)));
        return Collections.unmodifiableMap(figures);
    }

    private double stock(Product product) {
        double demand = product.demandPerDay();
        double stock = 0;
        for (Row row : rows.of(product)) {
            if (blocked.counts(row)) {
                List<Column> more = records.columns(Field.MORE_STOCK).stream()
                        .filter(column -> records.gives(row, column))
                        .toList();
                stock += more.isEmpty() || records.gives(row, Field.STOCK)
                        ? records.figure(row, Field.STOCK, demand)
                        : 0;
                stock += more.stream()
                                .mapToDouble(column -> records.figure(row, column, demand))
                                .sum()
                        + blocked.change(row, demand);
            }
        }
        return stock < 0 ? negative(product, stock) : stock;
    }

    private double negative(Product product, double stock) {
        Row row = rows.of(product).get(0);
        String fact = "The stock of " + product.code() + " is " + io.lotwheel.engine.model.Figures.plain(stock);
        if (request.chosen(Assumption.NEGATIVE_IS_ZERO).isPresent()) {
            request.findings().warn(row, null, fact + ", and is read as zero.");
            return 0;
        }
        request.findings()
                .warn(
                        row,
                        null,
                        fact + ", which is read as a backlog. If it is a booking error, say assume=negative-is-zero.");
        return stock;
    }

    /** A product in several rows has one target, which may stand in each of them or in one. */
    private double target(Product product) {
        List<Row> own = rows.of(product);
        List<Row> giving =
                own.stream().filter(row -> records.gives(row, Field.TARGET)).toList();
        double[] targets = (giving.isEmpty() ? own.stream().limit(1) : giving.stream())
                .mapToDouble(row -> records.figure(row, Field.TARGET, product.demandPerDay()))
                .distinct()
                .toArray();
        if (targets.length > 1) {
            records.error(
                    giving.get(giving.size() - 1),
                    Field.TARGET,
                    "The rows of " + product.code() + " have different targets. Give the product's whole target once.");
        }
        return targets.length == 0 ? 0 : targets[0];
    }
}
