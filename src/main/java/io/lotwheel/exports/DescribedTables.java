package io.lotwheel.exports;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.sheets.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a table with a column of product codes their descriptions and units. */
final class DescribedTables {
    private DescribedTables() {}

    /** The new columns come last, so that the others keep their places. A line that has neither gets none. */
    static Table of(Table table, Line line) {
        if (line.products().stream()
                .map(Product::details)
                .allMatch(details ->
                        details.description().isEmpty() && details.unit().isEmpty())) {
            return table;
        }
        int column = table.headers().indexOf("product");
        List<List<@Nullable Object>> rows = new ArrayList<>();
        table.rows().accept(row -> {
            String code = String.valueOf(row.get(column));
            ProductDetails details = line.has(code) ? line.product(code).details() : ProductDetails.NONE;
            List<@Nullable Object> longer = new ArrayList<>(row);
            longer.addAll(List.of(details.description(), details.unit()));
            rows.add(longer);
        });
        return Table.of(
                table.name(),
                Stream.concat(table.headers().stream(), Stream.of("description", "unit"))
                        .toList(),
                rows);
    }
}
