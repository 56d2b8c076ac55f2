package io.lotwheel.sheets;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.Assumption;
import io.lotwheel.sheets.internal.Names;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.Schema;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a file of products for a line: one that replaces them all, or one that only updates some of their columns. */
public final class ProductUpdate {
    private static final Schema SCHEMA = ProductSchema.SCHEMA.with(Schema.Rows.REFER, Field.PRODUCT);

    /**
     * The line's products after the file.
     *
     * @param partial whether the file only updated them
     */
    public record Products(List<Product> products, boolean partial) {}

    private ProductUpdate() {}

    /** A file updates if it lacks demand, rate or holding cost, and none of its figures is left unread. In doubt it is asked. */
    public static Reading<Products> read(SheetFile file, ReadOptions options, WorkingTime time, Line line) {
        if (options.all(ReadOption.ASSUME).contains(Assumption.UPDATE_ONLY.id())) {
            return update(file, options, time, line);
        }
        Reading<Products> whole = ProductSheet.read(file, options, time).map(products -> new Products(products, false));
        if (line.size() == 0
                || whole.value() != null
                || (whole.layout().has(Field.PRODUCT) && missing(whole.layout()).isEmpty())) {
            return whole;
        }
        Reading<Products> partial = update(file, options, time, line);
        Layout layout = partial.layout();
        if (!layout.has(Field.PRODUCT)) {
            return whole;
        }
        List<Field> missing = missing(layout);
        boolean allRead = layout.columns().stream()
                .noneMatch(column -> column.field() == null && !column.stated() && column.holdsFigures());
        if (allRead
                && options.all(ReadOption.ZERO).isEmpty()
                && !List.of(Field.SETUP_TIME, Field.SETUP_COST).containsAll(missing)) {
            return partial;
        }
        List<Question> questions = new ArrayList<>(whole.questions());
        questions.add(Question.of(
                "The file lacks the "
                        + Phrases.listed(missing.stream().map(Field::label).toList())
                        + ". Is it meant to update the products that the line has?",
                Assumption.UPDATE_ONLY.choice("update only what the file gives, and keep everything else")));
        return new Reading<>(
                whole.filename(), null, whole.layout(), whole.errors(), questions, whole.warnings(), whole.notes());
    }

    private static List<Field> missing(Layout layout) {
        return ProductSchema.SCHEMA.required().stream()
                .filter(field -> !layout.has(field) && !(field == Field.HOLDING_COST && layout.has(Field.UNIT_COST)))
                .toList();
    }

    private static Reading<Products> update(SheetFile file, ReadOptions options, WorkingTime time, Line line) {
        Request request = Request.of(SCHEMA, file, options, time, Names.ofProducts(line.products()));
        return request.read(grid -> {
            var sheet = new ProductSheet(grid, request);
            Records records = sheet.records();
            List<Product> products = new ArrayList<>(line.products());
            int updated = 0;
            for (Row row : records.rows()) {
                Optional<String> code = records.name(row, Field.PRODUCT)
                        .flatMap(name -> known(name, row, request))
                        .filter(name -> records.isFirst(row, Field.PRODUCT, name));
                if (code.isPresent()) {
                    updated++;
                    sheet.product(row, code, line.product(code.get()))
                            .ifPresent(product -> products.set(line.indexOf(product.code()), product));
                }
            }
            describe(request, updated, line.size());
            return Optional.of(new Products(products, true));
        });
    }

    private static Optional<String> known(String name, Row row, Request request) {
        if (request.names().contains(name)) {
            return Optional.of(name);
        }
        String where = Phrases.quoted(name) + " in row " + row.number();
        Optional<String> alike = request.names().onlyAlike(name);
        if (alike.isPresent()) {
            return alike.filter(code -> request.assumes(
                    Assumption.CODES_MATCH,
                    "such codes are the line's products",
                    () -> "Is " + where + " the line's " + Phrases.quoted(code)
                            + "? They differ only in leading zeros, letter case or spaces."));
        }
        if (request.assumes(
                Assumption.OTHERS_LEFT_OUT,
                "leave out the rows of products that the line does not have",
                () -> "The line has no product " + where
                        + ". A file that only updates cannot add one: that takes its demand, rate, setup and holding cost.")) {
            request.findings().warn("Rows of products that the line does not have are left out.");
        }
        return Optional.empty();
    }

    private static void describe(Request request, int updated, int size) {
        List<Column> columns = request.findings().layout().columns();
        List<String> read = columns.stream()
                .map(Column::field)
                .filter(field -> field != null && field != Field.PRODUCT && !field.qualifies())
                .map(Field::label)
                .distinct()
                .toList();
        List<Question.Choice> choices = columns.stream()
                .filter(column -> column.field() == null && column.holdsFigures())
                .map(column -> column.as(new Mapping(Field.DEMAND, null), column.title() + " is the demand"))
                .toList();
        if (!read.isEmpty()) {
            request.findings()
                    .note("The file updates the " + Phrases.listed(read) + " of " + updated + " of the line's " + size
                            + " products. Everything else stays as it is.");
        } else if (choices.isEmpty()) {
            request.findings().error("The file has product codes, but no column to update them with.");
        } else {
            request.findings()
                    .ask(new Question(
                            "No column is recognised beside the product code. What should be updated?", choices));
        }
    }
}
