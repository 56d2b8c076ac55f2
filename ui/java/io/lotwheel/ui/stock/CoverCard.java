package io.lotwheel.ui.stock;

import com.vaadin.flow.data.renderer.LitRenderer;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.stock.StockCount;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** How long each product's stock lasts if it is not made, the shortest first. */
final class CoverCard extends Card {

    private record Row(Product product, double stock, double days) {}

    CoverCard(StockCount count, Line line) {
        super("Days of cover");
        note("How long each stock lasts if the product is not made.");
        List<Row> rows = rows(count, line);
        double longest = rows.stream()
                .mapToDouble(Row::days)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        ProductColours colours = new ProductColours(line);
        Table<Row> table = Table.of(rows);
        table.product(row -> row.product().code(), colours);
        table.number("Stock (units)", Row::stock, Formats::number);
        if (!count.target().isEmpty()) {
            table.number(
                    "Target", row -> count.target().getOrDefault(row.product().code(), Double.NaN), Formats::number);
        }
        table.number("Cover (days)", Row::days, Formats::number);
        table.addColumn(LitRenderer.<Row>of(
                                "<span class='cover'><i style='width:${item.share}%;background:${item.colour}'></i></span>")
                        .withProperty(
                                "share",
                                row -> longest > 0
                                        ? Math.round(100 * Math.max(0, Math.min(1, row.days() / longest)))
                                        : 0)
                        .withProperty("colour", row -> colours.of(row.product().code())))
                .setWidth("5rem")
                .setFlexGrow(3);
        if (rows.stream().anyMatch(row -> !remark(row, count).isEmpty())) {
            table.badge("", row -> remark(row, count), row -> Tone.WARNING).setSortable(false);
        }
        add(table);
    }

    /** The products that were counted, by rising cover. */
    static List<String> byCover(StockCount count, Line line) {
        return rows(count, line).stream().map(row -> row.product().code()).toList();
    }

    private static List<Row> rows(StockCount count, Line line) {
        Map<String, Double> cover = count.coverDays(line);
        return line.products().stream()
                .filter(product -> count.stock().containsKey(product.code()))
                .map(product -> new Row(
                        product,
                        count.stock().getOrDefault(product.code(), 0.0),
                        cover.getOrDefault(product.code(), Double.POSITIVE_INFINITY)))
                .sorted(Comparator.comparingDouble(Row::days))
                .toList();
    }

    private static String remark(Row row, StockCount count) {
        if (row.days() <= 0) {
            return row.days() < 0 ? "Backlog" : "None left";
        }
        if (row.days() < count.downDays()) {
            return "Out while down";
        }
        return row.stock() < row.product().limits().safetyStock() ? "Below safety stock" : "";
    }
}
