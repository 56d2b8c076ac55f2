package io.lotwheel.sheets;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.Codes;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.Internal;
import io.lotwheel.sheets.internal.Names;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.internal.values.YesNo;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A line's products, read from a file or written as a table that reads back the same. */
public final class ProductSheet {
    private static final double LOWEST_LIKELY_RATE = 0.01;
    private static final Product UNSET = Product.of("unset", 0, 1, 0, 0, 0);
    private static final List<String> TO_ORDER = Words.split("mto, make to order, made to order");
    private static final List<String> TO_STOCK = Words.split("mts, make to stock, made to stock, -, ");

    private final Request request;
    private final Findings findings;
    private final Records records;
    private final double holdingRate;

    ProductSheet(Grid grid, Request request) {
        this.request = request;
        findings = request.findings();
        records = new Records(grid, request);
        holdingRate =
                records.has(Field.UNIT_COST) && !records.has(Field.HOLDING_RATE) ? statedHoldingRate() : Double.NaN;
        SheetLimits.requireAtMost(SheetLimits.PRODUCTS, records.rows().size(), "products");
        if (records.rows().isEmpty() && findings.clean()) {
            findings.error("The file has a header but no products.");
        }
        if (records.has(Field.RATE) && (records.has(Field.OEE) || records.has(Field.YIELD))) {
            findings.note("The rate that is planned with is the file's rate times its OEE and yield.");
        }
        warnOfBlankFamilies();
    }

    public static Reading<List<Product>> read(SheetFile file, ReadOptions options, WorkingTime time) {
        Request request = Request.of(ProductSchema.SCHEMA, file, options, time, Names.NONE);
        return request.read(grid -> Optional.of(new ProductSheet(grid, request).products()));
    }

    /** What a product has in each optional column, but for its attributes. */
    public static Map<Field, Function<Product, Object>> optionalValues() {
        return ProductTable.optionalValues();
    }

    /** The canonical columns, with a cell left empty where nothing is set. */
    public static Table table(List<Product> products) {
        return ProductTable.of(products);
    }

    Records records() {
        return records;
    }

    private List<Product> products() {
        return records.rows().stream()
                .flatMap(row -> product(
                        row,
                        records.name(row, Field.PRODUCT).filter(name -> records.isFirst(row, Field.PRODUCT, name)),
                        UNSET)
                        .stream())
                .toList();
    }

    /**
     * Empty after reporting what is wrong with the row.
     *
     * @param old gives the values for which the file has no column
     */
    Optional<Product> product(Row row, Optional<String> code, Product old) {
        RowFigures figures = new RowFigures(row, old.demandPerDay());
        double rate = figures.required(Field.RATE, old.nominalRatePerDay());
        double setupDays = figures.required(Field.SETUP_TIME, old.setupDays());
        double setupCost = figures.required(Field.SETUP_COST, old.setupCost());
        double holding = records.has(Field.UNIT_COST)
                ? figures.seen(holdingFromUnitCost(row))
                : figures.required(Field.HOLDING_COST, old.holdingCostPerDay());
        double service = figures.optional(Field.SERVICE_LEVEL, Product::serviceLevel, old);
        double packSize = figures.optional(Field.PACK_SIZE, Product::packSize, old);
        Limits limits = new Limits(
                figures.optional(Field.SAFETY_STOCK, product -> product.limits().safetyStock(), old),
                figures.optional(Field.MIN_LOT, product -> product.limits().minLot(), old),
                figures.optional(Field.MAX_LOT, product -> product.limits().maxLot(), old),
                figures.optional(Field.MAX_INTERVAL, product -> product.limits().maxIntervalDays(), old));
        String family = text(row, Field.FAMILY, old.family());
        ProductDetails details = new ProductDetails(
                text(row, Field.DESCRIPTION, old.details().description()).replaceAll("\\s+", " "),
                old.details().unit().isEmpty() ? unit(row) : old.details().unit(),
                figures.optional(Field.OEE, product -> product.details().oee(), old),
                figures.optional(Field.YIELD, product -> product.details().yieldShare(), old),
                figures.optional(Field.BATCH_SIZE, product -> product.details().batchSize(), old),
                figures.optional(Field.FILL_RATE, product -> product.details().fillRate(), old),
                records.has(Field.MAKE_TO_ORDER) ? madeToOrder(row) : old.makeToOrder(),
                figures.optional(Field.MAX_STOCK, product -> product.details().maxStock(), old),
                attributes(row, old));
        if (code.isEmpty() || figures.faulty) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Product(
                            code.get(),
                            figures.demand,
                            rate,
                            setupDays,
                            setupCost,
                            holding,
                            service,
                            limits,
                            family,
                            packSize)
                    .withDetails(details));
        } catch (PlanningException contradiction) {
            String message = String.valueOf(contradiction.getMessage());
            records.error(
                    row,
                    Stream.of(Field.OEE, Field.YIELD, Field.FILL_RATE, Field.MAX_STOCK, Field.BATCH_SIZE, Field.MIN_LOT)
                            .filter(field -> message.contains(field.label()))
                            .findFirst()
                            .orElse(Field.SAFETY_STOCK),
                    message);
            return Optional.empty();
        }
    }

    /** One row's figures, and whether any has been reported as wrong or is still being asked about. */
    private final class RowFigures {
        private final Row row;
        private final double demand;
        private boolean faulty;

        RowFigures(Row row, double oldDemand) {
            this.row = row;
            demand = required(Field.DEMAND, oldDemand);
        }

        double seen(double figure) {
            faulty |= Double.isNaN(figure);
            return figure;
        }

        double required(Field field, double old) {
            return records.has(field) ? seen(records.figure(row, field)) : old;
        }

        double optional(Field field, ToDoubleFunction<Product> figure, Product old) {
            if (!records.has(Field.DEMAND) && request.options().zero(Field.DEMAND)) {
                records.column(field)
                        .filter(column -> column.unit() != null && column.unit().countsDemand())
                        .ifPresent(column -> findings.error(
                                null,
                                column,
                                "Without a demand column, give this in units and not in days of demand."));
            }
            return records.gives(row, field)
                    ? seen(records.figure(row, field, demand))
                    : figure.applyAsDouble(records.has(field) ? UNSET : old);
        }
    }

    private String text(Row row, Field field, String old) {
        if (!records.has(field)) {
            return old;
        }
        return records.cell(row, field).blank() ? "" : records.name(row, field).orElse("");
    }

    /** "Units" in a header is no name for what is counted. */
    private String unit(Row row) {
        String unit = records.unit(row);
        return unit.equals(Measure.PIECES.name())
                        && records.cell(row, Field.UNIT).blank()
                ? ""
                : unit;
    }

    private boolean madeToOrder(Row row) {
        Cell cell = records.cell(row, Field.MAKE_TO_ORDER);
        String words = cell.lowerCase().replaceAll("(?<=\\w)[-_]", " ");
        Optional<Boolean> mark = TO_ORDER.contains(words) || TO_STOCK.contains(words)
                ? Optional.of(TO_ORDER.contains(words))
                : YesNo.of(cell);
        if (mark.isEmpty()) {
            records.error(row, Field.MAKE_TO_ORDER, "Write yes or no, not " + Phrases.quoted(cell.text()) + ".");
        }
        return mark.orElse(false);
    }

    private Map<String, String> attributes(Row row, Product old) {
        Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Column column : records.columns(Field.ATTRIBUTE)) {
            String name = attributeName(column);
            Cell cell = row.cell(column.index());
            String value = cell.blank() || cell.type() == Cell.Type.PERCENT
                    ? cell.text()
                    : Codes.read(row, column, findings).orElse("");
            if (name.isEmpty() || attributes.put(name, value) != null) {
                findings.error(
                        null,
                        column,
                        "Each attribute needs a name of its own in the header, as in attribute:Allergen.");
            }
        }
        old.details().attributes().forEach(attributes::putIfAbsent);
        return attributes;
    }

    /** The attribute that a column gives. */
    @Internal
    public static String attributeName(Column column) {
        return (column.canonical() ? column.header().substring(column.header().indexOf(':') + 1) : column.header())
                .replaceAll("\\s+", " ")
                .strip();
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
