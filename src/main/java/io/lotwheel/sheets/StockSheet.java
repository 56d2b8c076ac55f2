package io.lotwheel.sheets;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A stock count of a line's products, read from a file. */
public final class StockSheet {

    /**
     * Both in the line's order, with every product.
     *
     * @param target empty if the file sets no targets
     */
    public record Figures(Map<String, Double> stock, Map<String, Double> target) {}

    private final Request request;
    private final Line line;
    private final Records records;
    private final Map<String, Row> rowByCode = new HashMap<>();

    private StockSheet(Grid grid, Request request, Line line) {
        this.request = request;
        this.line = line;
        records = new Records(grid, request);
    }

    /** A product without demand may be left out, and then has no stock. */
    public static Reading<Figures> read(SheetFile file, ReadOptions options, WorkingTime time, Line line) {
        Set<String> codes = line.products().stream().map(Product::code).collect(Collectors.toSet());
        Request request = Request.of(SheetKind.STOCK, file, options, time, codes);
        return request.read(grid -> Optional.of(new StockSheet(grid, request, line).figures()));
    }

    /** A count sheet to fill in. */
    public static Table template(List<Product> products) {
        return Table.of(
                "Stock",
                SheetKind.STOCK.fields().stream().map(Field::canonicalHeader).toList(),
                products.stream()
                        .map(product -> Table.row(product.code(), null, null))
                        .toList());
    }

    private Figures figures() {
        matchRows();
        List<String> missing = line.demandedBesides(rowByCode.keySet());
        if (!missing.isEmpty() && records.has(Field.PRODUCT)) {
            request.findings()
                    .error("The file has no stock for " + Wording.listed(missing)
                            + ". Count every product, with 0 where there is none.");
        }
        boolean targets = rowByCode.values().stream().anyMatch(row -> records.gives(row, Field.TARGET));
        return new Figures(column(Field.STOCK), targets ? column(Field.TARGET) : Map.of());
    }

    /** A warehouse's list may cover other lines too, but a code that only looks different is never left out. */
    private void matchRows() {
        List<Row> foreign = new ArrayList<>();
        for (Row row : records.rows()) {
            records.name(row, Field.PRODUCT).ifPresent(code -> {
                if (!line.has(code)) {
                    foreign.add(row);
                } else if (records.isFirst(row, Field.PRODUCT, code)) {
                    rowByCode.put(code, row);
                }
            });
        }
        if (rowByCode.size() < line.withDemandOnly().size()) {
            foreign.forEach(
                    row -> records.error(row, Field.PRODUCT, request.names().unknown(code(row))));
        } else if (!foreign.isEmpty()) {
            request.findings()
                    .ask(Question.of(
                            "The line has no product "
                                    + Wording.listed(foreign.stream()
                                            .map(row -> Wording.quoted(code(row)))
                                            .toList()) + " (" + Wording.rows(foreign)
                                    + "). Correct the file, or leave out what belongs to other lines.",
                            new Question.Choice(
                                    ReadOption.SKIP_ROWS,
                                    RowRanges.of(foreign),
                                    "leave out " + Wording.rows(foreign))));
        }
    }

    private String code(Row row) {
        return records.cell(row, Field.PRODUCT).text();
    }

    private Map<String, Double> column(Field field) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (Product product : line.products()) {
            Row row = rowByCode.get(product.code());
            double figure = row == null ? 0 : records.figure(row, field, product.demandPerDay());
            if (row != null && figure < 0 && product.serviceLevel() == 1) {
                records.error(
                        row,
                        field,
                        "The stock must be zero or more, but is "
                                + Wording.quoted(records.cell(row, field).text()) + ".");
            }
            figures.put(product.code(), figure);
        }
        return Collections.unmodifiableMap(figures);
    }
}
