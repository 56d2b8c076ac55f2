package io.lotwheel.ui.products;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.ProductRow;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.internal.values.YesNo;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.ui.kit.Problems;
import io.lotwheel.ui.kit.TypedFigures;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of the product editor: what was typed, over the stored product. A cell that nobody touched keeps its exact value. */
final class ProductDraft {
    private final ObjectNode stored = Json.mapper().createObjectNode();
    private final MasterData base;
    private final Locale locale;
    private final Map<ProductColumn, String> typed = new HashMap<>();

    ProductDraft(@Nullable Product product, MasterData base, Locale locale) {
        this.base = base;
        this.locale = locale;
        if (product != null) {
            stored.setAll(Objects.requireNonNull(Json.mapper().<ObjectNode>valueToTree(ProductRow.of(product))));
            ObjectNode attributes = stored.putObject("attributes");
            base.line().attributeNames().forEach(name -> attributes.put(name, product.attribute(name)));
        }
    }

    String code() {
        return text(ProductColumn.CODE);
    }

    String text(ProductColumn column) {
        return typed.getOrDefault(column, storedText(column));
    }

    String storedText(ProductColumn column) {
        JsonNode value = column.of(stored);
        if (value.isNumber()) {
            Unit unit = column.unit(base);
            return TypedFigures.write(EnteredUnits.in(unit, value.asDouble(), base.workingTime()), unit, locale);
        }
        return value.isBoolean() ? "yes" : value.asText();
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
        return stored.isEmpty() && typed.isEmpty();
    }

    /** Why a cell that was typed in cannot be read, if it cannot. */
    Optional<String> problem(ProductColumn column) {
        try {
            if (edited(column)) {
                write(column, Json.mapper().createObjectNode());
            }
            return Optional.empty();
        } catch (Refusal unreadable) {
            return Optional.of(Problems.words(unreadable));
        }
    }

    /** Refuses, naming the product and the column, if the row is incomplete or contradicts itself. */
    Product toProduct(List<ProductColumn> columns) {
        ObjectNode row = stored.deepCopy();
        for (ProductColumn column : columns) {
            try {
                if (edited(column) || stored.isEmpty()) {
                    write(column, row);
                }
            } catch (Refusal unreadable) {
                throw Refusal.badInput((code().isEmpty() ? "The new product" : "Product " + code()) + ", "
                        + column.title().toLowerCase(Locale.ROOT) + ": " + unreadable.getMessage());
            }
        }
        return Json.mapper().convertValue(row, ProductRow.class).toProduct();
    }

    private void write(ProductColumn column, ObjectNode row) {
        String text = text(column);
        switch (column.kind()) {
            case TEXT -> row.put(column.key(), text);
            case ATTRIBUTE -> row.withObjectProperty("attributes").put(column.key(), text);
            case MARK ->
                row.put(
                        column.key(),
                        !text.isEmpty()
                                && YesNo.of(Cell.of(text)).orElseThrow(() -> Refusal.badInput("Write yes or no.")));
            default -> row.put(column.key(), number(column, text));
        }
    }

    private @Nullable Double number(ProductColumn column, String text) {
        if (text.isEmpty() && !column.required()) {
            return null;
        }
        if (text.isEmpty()) {
            throw Refusal.badInput("Enter a number.");
        }
        Unit unit = column.unit(base);
        double value = TypedFigures.parse(text, unit, base.workingTime(), text(ProductColumn.UNIT), locale);
        if (value < 0) {
            throw Refusal.badInput("It cannot be below zero.");
        }
        if (unit == Unit.PERCENT && (value <= 1 || value > 100)) {
            throw Refusal.badInput("Write a percentage above 1 and up to 100, such as 95.");
        }
        return unit.convert(value, base.workingTime());
    }
}
