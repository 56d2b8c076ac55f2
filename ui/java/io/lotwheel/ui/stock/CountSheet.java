package io.lotwheel.ui.stock;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.StockSheet;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Problems;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.TypedNumbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** A cell for each product's stock. It starts empty, so that no old figure passes for today's. */
final class CountSheet extends Div {
    private static final int ROWS_AT_ONCE = 100;

    private final Line line;
    private final Map<String, Double> last;
    private final ProductColours colours;
    private final Map<String, String> stock = new HashMap<>();
    private final Map<String, String> target = new HashMap<>();
    private final TextField find = Parts.search("Find a product", this::draw);
    private final Checkbox withTarget = new Checkbox("Aim at a target stock in place of the active plan");
    private final Div place = Parts.stack();
    private int shown = ROWS_AT_ONCE;

    /** @param last the previous count's figures, or none */
    CountSheet(Line line, Map<String, Double> last) {
        this.line = line;
        this.last = last;
        colours = new ProductColours(line);
        withTarget.addValueChangeListener(change -> draw());
        addClassName("stack");
        add(
                Parts.row(
                        Parts.onlyIf(line.size() > 15, find),
                        Parts.onlyIf(
                                !last.isEmpty(), Parts.button("Fill empty cells from the last count", this::copyLast)),
                        withTarget),
                place);
        draw();
    }

    /** What was typed. Refuses with the product's code where a cell cannot be read. */
    StockSheet.Figures figures() {
        return new StockSheet.Figures(read(stock, "stock"), withTarget.getValue() ? read(target, "target") : Map.of());
    }

    private Map<String, Double> read(Map<String, String> cells, String what) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (Product product : line.products()) {
            String text = cells.getOrDefault(product.code(), "");
            try {
                if (!text.isBlank()) {
                    figures.put(product.code(), TypedNumbers.parse(text, Formats.locale()));
                }
            } catch (Refusal unreadable) {
                throw Refusal.badInput("The " + what + " of " + product.code() + ": " + Problems.words(unreadable));
            }
        }
        return figures;
    }

    private void copyLast() {
        last.forEach((code, units) -> stock.merge(
                code, TypedNumbers.write(units, Formats.locale()), (typed, old) -> typed.isBlank() ? old : typed));
        draw();
    }

    private void draw() {
        String wanted = find.getValue().strip().toLowerCase(Locale.ROOT);
        List<Product> products = line.products().stream()
                .filter(product -> product.label().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        NativeTable table = new NativeTable();
        table.getHead()
                .add(new NativeTableRow(
                        new NativeTableHeaderCell("Product"),
                        heading("Stock", "units"),
                        Parts.onlyIf(withTarget.getValue(), heading("Target", "units")),
                        heading("Cover", "days"),
                        Parts.onlyIf(!last.isEmpty(), heading("Last count", "units"))));
        products.stream().limit(shown).forEach(product -> table.getBody().add(row(product)));
        place.removeAll();
        place.add(Parts.box("sheet count-sheet", table));
        if (products.size() > shown) {
            place.add(Parts.row(
                    Parts.muted(shown + " of " + Formats.count(products.size(), "product")),
                    Parts.button("Show more", () -> {
                        shown += ROWS_AT_ONCE;
                        draw();
                    })));
        }
    }

    private static NativeTableHeaderCell heading(String title, String unit) {
        NativeTableHeaderCell heading = new NativeTableHeaderCell(new Text(title), Parts.span("unit", unit));
        heading.setClassName("digits");
        return heading;
    }

    private NativeTableRow row(Product product) {
        String code = product.code();
        NativeTableHeaderCell name = new NativeTableHeaderCell(product.label()
                + (product.details().unit().isEmpty()
                        ? ""
                        : ", " + product.details().unit()));
        name.getStyle().set("--product", colours.of(code));
        NativeTableCell cover = shown("");
        return new NativeTableRow(
                name,
                cell(stock, code, "Stock of ", units -> cover.setText(Formats.number(units / product.demandPerDay()))),
                Parts.onlyIf(withTarget.getValue(), cell(target, code, "Target of ", units -> {})),
                cover,
                Parts.onlyIf(!last.isEmpty(), shown(Formats.number(last.getOrDefault(code, Double.NaN)))));
    }

    private static NativeTableCell shown(String text) {
        NativeTableCell cell = new NativeTableCell(text);
        cell.addClassNames("digits", "shown");
        return cell;
    }

    /** @param typed gets each new number, or NaN where there is none */
    private static NativeTableCell cell(Map<String, String> cells, String code, String label, DoubleConsumer typed) {
        Input input = new Input();
        input.setValue(cells.getOrDefault(code, ""));
        input.setAriaLabel(label + code);
        input.getElement().setAttribute("autocomplete", "off").setAttribute("inputmode", "decimal");
        Span problem = Parts.span("cell-problem", "");
        Runnable take = () -> {
            String text = input.getValue();
            cells.put(code, text);
            problem.setText("");
            try {
                typed.accept(text.isBlank() ? Double.NaN : TypedNumbers.parse(text, Formats.locale()));
            } catch (Refusal unreadable) {
                typed.accept(Double.NaN);
                problem.setText(Problems.words(unreadable));
            }
            input.getElement()
                    .setAttribute(
                            "aria-invalid", String.valueOf(!problem.getText().isEmpty()));
        };
        take.run();
        input.addValueChangeListener(change -> take.run());
        NativeTableCell cell = new NativeTableCell(input, problem);
        cell.setClassName("digits");
        return cell;
    }
}
