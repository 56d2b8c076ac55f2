package io.lotwheel.ui.products;

import io.lotwheel.catalog.ProductRow;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.ui.kit.Problems;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of the product editor: what was typed, over the stored product. A cell that nobody touched keeps its exact value. */
final class ProductDraft {
    private final @Nullable ProductRow stored;
    private final WorkingTime time;
    private final Locale locale;
    private final Map<ProductColumn, String> typed = new EnumMap<>(ProductColumn.class);

    ProductDraft(@Nullable Product product, WorkingTime time, Locale locale) {
        this.stored = product == null ? null : ProductRow.of(product);
        this.time = time;
        this.locale = locale;
    }

    String code() {
        return text(ProductColumn.CODE);
    }

    String text(ProductColumn column) {
        return typed.getOrDefault(column, storedText(column));
    }

    String storedText(ProductColumn column) {
        Object value = stored == null ? null : column.of(stored);
        return value instanceof Double number ? column.write(number, time, locale) : Objects.toString(value, "");
    }

    void type(ProductColumn column, String text) {
        if (text.strip().equals(storedText(column))) {
            typed.remove(column);
        } else {
            typed.put(column, text.strip());
        }
    }

    boolean edited(ProductColumn column) {
        return typed.containsKey(column);
    }

    /** A row that was added and then left empty. */
    boolean blank() {
        return stored == null && typed.isEmpty();
    }

    /** Why a cell that was typed in cannot be read, if it cannot. */
    Optional<String> problem(ProductColumn column) {
        try {
            if (edited(column) && !column.textual()) {
                read(column);
            }
            return Optional.empty();
        } catch (Refusal unreadable) {
            return Optional.of(Problems.words(unreadable));
        }
    }

    /** Refuses, naming the product and the column, if the row is incomplete or contradicts itself. */
    Product toProduct() {
        return new ProductRow(
                        code(),
                        number(ProductColumn.DEMAND),
                        number(ProductColumn.RATE),
                        number(ProductColumn.SETUP_TIME),
                        number(ProductColumn.SETUP_COST),
                        number(ProductColumn.HOLDING_COST),
                        number(ProductColumn.SERVICE_LEVEL),
                        number(ProductColumn.SAFETY_STOCK),
                        number(ProductColumn.MIN_LOT),
                        number(ProductColumn.MAX_LOT),
                        number(ProductColumn.MAX_INTERVAL),
                        text(ProductColumn.FAMILY),
                        number(ProductColumn.PACK_SIZE))
                .toProduct();
    }

    private @Nullable Double number(ProductColumn column) {
        if (stored != null && !edited(column)) {
            return (Double) column.of(stored);
        }
        try {
            return read(column);
        } catch (Refusal unreadable) {
            throw Refusal.badInput((code().isEmpty() ? "The new product" : "Product " + code()) + ", "
                    + column.title.toLowerCase(Locale.ROOT) + ": " + unreadable.getMessage());
        }
    }

    private @Nullable Double read(ProductColumn column) {
        if (text(column).isEmpty() && !column.required()) {
            return null;
        }
        if (text(column).isEmpty()) {
            throw Refusal.badInput("Enter a number.");
        }
        double value = column.parse(text(column), locale);
        if (value < 0) {
            throw Refusal.badInput("It cannot be below zero.");
        }
        if (column == ProductColumn.SERVICE_LEVEL && (value <= 1 || value > 100)) {
            throw Refusal.badInput("Write a percentage above 1 and up to 100, such as 95.");
        }
        return value / column.factor(time);
    }
}
