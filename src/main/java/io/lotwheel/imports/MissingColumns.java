package io.lotwheel.imports;

import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The values that a line's products have in optional columns which a new file lacks. */
final class MissingColumns {
    private final Line before;
    private final Line after;
    private final Layout layout;

    private final Set<String> given = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    MissingColumns(Line before, Line after, Layout layout) {
        this.before = before;
        this.after = after;
        this.layout = layout;
        layout.columns().stream()
                .filter(column -> column.field() == Field.ATTRIBUTE)
                .map(ProductSheet::attributeName)
                .forEach(given::add);
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        ProductSheet.optionalValues().forEach((field, value) -> {
            List<String> losing = after.products().stream()
                    .filter(product -> !value.apply(product).equals(value.apply(source(product, field))))
                    .map(Product::label)
                    .toList();
            if (!losing.isEmpty()) {
                warnings.add(Problem.of("The file has no column for the " + field.label() + ", which is cleared for "
                        + Wording.listed(losing) + "."));
            }
        });
        List<String> lost = before.attributeNames().stream()
                .filter(name -> !given.contains(name)
                        && after.products().stream()
                                .anyMatch(
                                        product -> !old(product).attribute(name).isEmpty()))
                .toList();
        if (!lost.isEmpty()) {
            warnings.add(Problem.of("The file has no column for the attribute " + Wording.listed(lost)
                    + ", which is cleared. Changeover rules for it then do nothing."));
        }
        return warnings;
    }

    /** The new products, with those values kept. */
    List<Product> filledIn() {
        return after.products().stream().map(this::filledIn).toList();
    }

    private Product filledIn(Product product) {
        var limits = new Limits(
                source(product, Field.SAFETY_STOCK).limits().safetyStock(),
                source(product, Field.MIN_LOT).limits().minLot(),
                source(product, Field.MAX_LOT).limits().maxLot(),
                source(product, Field.MAX_INTERVAL).limits().maxIntervalDays());
        return new Product(
                        product.code(),
                        product.demandPerDay(),
                        product.nominalRatePerDay(),
                        product.setupDays(),
                        product.setupCost(),
                        product.holdingCostPerDay(),
                        source(product, Field.SERVICE_LEVEL).serviceLevel(),
                        limits,
                        source(product, Field.FAMILY).family(),
                        source(product, Field.PACK_SIZE).packSize())
                .withDetails(details(product));
    }

    private ProductDetails details(Product product) {
        Map<String, String> attributes = new HashMap<>(old(product).details().attributes());
        attributes.keySet().removeIf(given::contains);
        attributes.putAll(product.details().attributes());
        return new ProductDetails(
                source(product, Field.DESCRIPTION).details().description(),
                source(product, Field.UNIT).details().unit(),
                source(product, Field.OEE).details().oee(),
                source(product, Field.YIELD).details().yieldShare(),
                source(product, Field.BATCH_SIZE).details().batchSize(),
                source(product, Field.FILL_RATE).details().fillRate(),
                source(product, Field.MAKE_TO_ORDER).makeToOrder(),
                source(product, Field.MAX_STOCK).details().maxStock(),
                attributes);
    }

    private Product source(Product product, Field field) {
        boolean inHeaders = field == Field.UNIT && !product.details().unit().isEmpty();
        return layout.has(field) || inHeaders ? product : old(product);
    }

    private Product old(Product product) {
        return before.has(product.code()) ? before.product(product.code()) : product;
    }
}
