package io.lotwheel.sheets;

import io.lotwheel.engine.model.Product;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Products under their canonical headers. */
final class ProductTable {
    private static final Product UNSET = Product.of("unset", 0, 1, 0, 0, 0);

    private ProductTable() {}

    static Map<Field, Function<Product, Object>> optionalValues() {
        Map<Field, Function<Product, Object>> values = new LinkedHashMap<>(limits());
        values.putAll(details());
        return values;
    }

    private static Map<Field, Function<Product, Object>> limits() {
        return new EnumMap<>(Map.<Field, Function<Product, Object>>of(
                Field.SERVICE_LEVEL, Product::serviceLevel,
                Field.SAFETY_STOCK, product -> product.limits().safetyStock(),
                Field.MIN_LOT, product -> product.limits().minLot(),
                Field.MAX_LOT, product -> product.limits().maxLot(),
                Field.MAX_INTERVAL, product -> product.limits().maxIntervalDays(),
                Field.FAMILY, Product::family,
                Field.PACK_SIZE, Product::packSize));
    }

    private static Map<Field, Function<Product, Object>> details() {
        return new EnumMap<>(Map.<Field, Function<Product, Object>>of(
                Field.DESCRIPTION, product -> product.details().description(),
                Field.UNIT, product -> product.details().unit(),
                Field.OEE, product -> product.details().oee(),
                Field.YIELD, product -> product.details().yieldShare(),
                Field.BATCH_SIZE, product -> product.details().batchSize(),
                Field.FILL_RATE, product -> product.details().fillRate(),
                Field.MAKE_TO_ORDER, Product::makeToOrder,
                Field.MAX_STOCK, product -> product.details().maxStock()));
    }

    /** Details and attributes come last, and only those that some product has. */
    static Table of(List<Product> products) {
        Map<String, Function<Product, @Nullable Object>> columns = new LinkedHashMap<>();
        columns.put(Field.PRODUCT.canonicalHeader(), Product::code);
        columns.put(Field.DEMAND.canonicalHeader(), Product::demandPerDay);
        columns.put(Field.RATE.canonicalHeader(), Product::nominalRatePerDay);
        columns.put(Field.SETUP_TIME.canonicalHeader(), Product::setupDays);
        columns.put(Field.SETUP_COST.canonicalHeader(), Product::setupCost);
        columns.put(Field.HOLDING_COST.canonicalHeader(), Product::holdingCostPerDay);
        optionalValues().forEach((field, value) -> {
            Predicate<Product> set = product -> !value.apply(product).equals(value.apply(UNSET));
            if (limits().containsKey(field) || products.stream().anyMatch(set)) {
                columns.put(field.canonicalHeader(), product -> set.test(product) ? value.apply(product) : null);
            }
        });
        Set<String> attributes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        products.forEach(
                product -> attributes.addAll(product.details().attributes().keySet()));
        attributes.forEach(name -> columns.put(Field.ATTRIBUTE_PREFIX + name, product -> product.attribute(name)));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Product product : products) {
            List<@Nullable Object> row = new ArrayList<>();
            columns.values().forEach(value -> row.add(value.apply(product)));
            rows.add(row);
        }
        return Table.of("Products", List.copyOf(columns.keySet()), rows);
    }
}
