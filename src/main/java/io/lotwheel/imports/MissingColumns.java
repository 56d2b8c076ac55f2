package io.lotwheel.imports;

import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.Wording;
import java.util.ArrayList;
import java.util.List;

/** The values that a line's products have in optional columns which a new file lacks. */
final class MissingColumns {
    private final Line before;
    private final Line after;
    private final Layout layout;

    MissingColumns(Line before, Line after, Layout layout) {
        this.before = before;
        this.after = after;
        this.layout = layout;
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        ProductSheet.optionalValues().forEach((field, value) -> {
            List<String> losing = after.products().stream()
                    .filter(product -> !value.apply(product).equals(value.apply(source(product, field))))
                    .map(Product::code)
                    .toList();
            if (!losing.isEmpty()) {
                warnings.add(Problem.of("The file has no column for the " + field.label() + ", which is cleared for "
                        + Wording.listed(losing) + "."));
            }
        });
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
                product.ratePerDay(),
                product.setupDays(),
                product.setupCost(),
                product.holdingCostPerDay(),
                source(product, Field.SERVICE_LEVEL).serviceLevel(),
                limits,
                source(product, Field.FAMILY).family(),
                source(product, Field.PACK_SIZE).packSize());
    }

    private Product source(Product product, Field field) {
        return layout.has(field) || !before.has(product.code()) ? product : before.product(product.code());
    }
}
