package io.lotwheel.sheets;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.Names;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's products, read from a file or written as a table that reads back the same. */
public final class ProductSheet {
    private static final double LOWEST_LIKELY_RATE = 0.01;

    private final Request request;
    private final Findings findings;
    private final Records records;
    private final double holdingRate;

    private ProductSheet(Grid grid, Request request) {
        this.request = request;
        findings = request.findings();
        records = new Records(grid, request);
        holdingRate =
                records.has(Field.UNIT_COST) && !records.has(Field.HOLDING_RATE) ? statedHoldingRate() : Double.NaN;
    }

    public static Reading<List<Product>> read(SheetFile file, ReadOptions options, WorkingTime time) {
        Request request = Request.of(ProductSchema.SCHEMA, file, options, time, Names.NONE);
        return request.read(grid -> Optional.of(new ProductSheet(grid, request).products()));
    }

    /** What a product has in each optional column. */
    public static Map<Field, Function<Product, Object>> optionalValues() {
        return new EnumMap<>(Map.<Field, Function<Product, Object>>of(
                Field.SERVICE_LEVEL, Product::serviceLevel,
                Field.SAFETY_STOCK, product -> product.limits().safetyStock(),
                Field.MIN_LOT, product -> product.limits().minLot(),
                Field.MAX_LOT, product -> product.limits().maxLot(),
                Field.MAX_INTERVAL, product -> product.limits().maxIntervalDays(),
                Field.FAMILY, Product::family,
                Field.PACK_SIZE, Product::packSize));
    }

    /** The canonical columns, with a cell left empty where nothing is set. */
    public static Table table(List<Product> products) {
        List<String> headers = Stream.of(
                        Field.PRODUCT,
                        Field.DEMAND,
                        Field.RATE,
                        Field.SETUP_TIME,
                        Field.SETUP_COST,
                        Field.HOLDING_COST,
                        Field.SERVICE_LEVEL,
                        Field.SAFETY_STOCK,
                        Field.MIN_LOT,
                        Field.MAX_LOT,
                        Field.MAX_INTERVAL,
                        Field.FAMILY,
                        Field.PACK_SIZE)
                .map(Field::canonicalHeader)
                .toList();
        return Table.of(
                "Products", headers, products.stream().map(ProductSheet::row).toList());
    }

    private static List<@Nullable Object> row(Product product) {
        Limits limits = product.limits();
        return Table.row(
                product.code(),
                product.demandPerDay(),
                product.ratePerDay(),
                product.setupDays(),
                product.setupCost(),
                product.holdingCostPerDay(),
                unless(1, product.serviceLevel()),
                unless(0, limits.safetyStock()),
                unless(0, limits.minLot()),
                limits.maxLot(),
                limits.maxIntervalDays(),
                product.family(),
                unless(0, product.packSize()));
    }

    private static @Nullable Double unless(double unset, double value) {
        return value == unset ? null : value;
    }

    private List<Product> products() {
        SheetLimits.requireAtMost(SheetLimits.PRODUCTS, records.rows().size(), "products");
        if (records.rows().isEmpty() && findings.clean()) {
            findings.error("The file has a header but no products.");
        }
        warnOfBlankFamilies();
        return records.rows().stream().flatMap(row -> product(row).stream()).toList();
    }

    private Optional<Product> product(Row row) {
        Optional<String> code =
                records.name(row, Field.PRODUCT).filter(name -> records.isFirst(row, Field.PRODUCT, name));
        Optional<String> family =
                records.cell(row, Field.FAMILY).blank() ? Optional.of("") : records.name(row, Field.FAMILY);
        double demand = figureOrZero(row, Field.DEMAND);
        double rate = records.figure(row, Field.RATE);
        double setupDays = figureOrZero(row, Field.SETUP_TIME);
        double setupCost = figureOrZero(row, Field.SETUP_COST);
        double holding =
                records.has(Field.UNIT_COST) ? holdingFromUnitCost(row) : records.figure(row, Field.HOLDING_COST);
        double service = optional(row, Field.SERVICE_LEVEL, demand, 1);
        double packSize = optional(row, Field.PACK_SIZE, demand, 0);
        Limits limits = limits(row, demand);
        if (code.isEmpty()
                || family.isEmpty()
                || DoubleStream.of(
                                demand,
                                rate,
                                setupDays,
                                setupCost,
                                holding,
                                service,
                                packSize,
                                limits.safetyStock(),
                                limits.minLot(),
                                limits.maxLot(),
                                limits.maxIntervalDays())
                        .anyMatch(Double::isNaN)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Product(
                    code.get(), demand, rate, setupDays, setupCost, holding, service, limits, family.get(), packSize));
        } catch (PlanningException contradiction) {
            String message = String.valueOf(contradiction.getMessage());
            records.error(row, message.contains(Field.MIN_LOT.label()) ? Field.MIN_LOT : Field.SAFETY_STOCK, message);
            return Optional.empty();
        }
    }

    private Limits limits(Row row, double demand) {
        return new Limits(
                optional(row, Field.SAFETY_STOCK, demand, 0),
                optional(row, Field.MIN_LOT, demand, 0),
                optional(row, Field.MAX_LOT, demand, Double.POSITIVE_INFINITY),
                optional(row, Field.MAX_INTERVAL, demand, Double.POSITIVE_INFINITY));
    }

    private double optional(Row row, Field field, double demand, double otherwise) {
        if (!records.has(Field.DEMAND) && request.options().zero(Field.DEMAND)) {
            records.column(field)
                    .filter(column -> column.unit() != null && column.unit().countsDemand())
                    .ifPresent(column -> findings.error(
                            null, column, "Without a demand column, give this in units and not in days of demand."));
        }
        return records.gives(row, field) ? records.figure(row, field, demand) : otherwise;
    }

    private double figureOrZero(Row row, Field field) {
        return !records.has(field) && request.options().zero(field) ? 0 : records.figure(row, field);
    }

    private double holdingFromUnitCost(Row row) {
        double yearly = records.has(Field.HOLDING_RATE) ? records.figure(row, Field.HOLDING_RATE) : holdingRate;
        if (yearly > 1 || (yearly > 0 && yearly < LOWEST_LIKELY_RATE)) {
            findings.warn("A holding rate of " + Figures.plain(100 * yearly) + "% a year is unusual.");
        }
        findings.note("The holding cost is the unit cost times the yearly rate, spread over "
                + Unit.PER_YEAR.basis(request.time()).orElseThrow() + ".");
        return Unit.PER_YEAR.convert(records.figure(row, Field.UNIT_COST) * yearly, request.time());
    }

    private double statedHoldingRate() {
        Optional<String> stated = request.options().get(ReadOption.HOLDING_RATE);
        String rate = stated.orElse(request.options().remembered().holdingRate());
        if (rate == null) {
            findings.ask(new Question(
                    "The file gives unit costs. What share of its cost does it take to hold a unit for a year? Any other rate can be given too.",
                    Stream.of("10%", "15%", "20%", "25%", "30%")
                            .map(usual -> new Question.Choice(ReadOption.HOLDING_RATE, usual, usual + " a year"))
                            .toList()));
            return Double.NaN;
        }
        findings.note("The yearly holding rate is " + rate + (stated.isPresent() ? "." : ", as in the last import."));
        return (rate.endsWith("%") ? Unit.PERCENT : Unit.SHARE)
                .convert(Double.parseDouble(rate.replace("%", "")), request.time());
    }

    /** People often write a family once, above its members. */
    private void warnOfBlankFamilies() {
        List<Row> blank = records.rows().stream()
                .filter(row -> records.cell(row, Field.FAMILY).blank())
                .toList();
        records.column(Field.FAMILY)
                .filter(column -> !column.canonical()
                        && !blank.isEmpty()
                        && blank.size() < records.rows().size())
                .ifPresent(column -> findings.warn(
                        null,
                        column,
                        "There is no family in " + Phrases.rows(blank)
                                + ". An empty cell does not repeat the one above it."));
    }
}
