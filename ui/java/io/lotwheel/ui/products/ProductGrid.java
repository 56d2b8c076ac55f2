package io.lotwheel.ui.products;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import java.util.Arrays;
import java.util.List;

/** The products as a sheet of cells, fifty rows at a time. Tab, Enter and the arrow keys move between cells. */
final class ProductGrid extends Div {
    private static final int PAGE = 50;

    private final ProductDrafts drafts;
    private final ProductColours colours;
    private final boolean editable;
    private final Runnable changed;
    private final TextField find = Parts.search("Find a product", () -> showFrom(0));
    private final Checkbox allColumns = new Checkbox("Show limits, family and pack size");
    private final Div sheet = Parts.box("sheet");
    private final Div footer = Parts.box("heading");
    private int first;

    ProductGrid(ProductDrafts drafts, ProductColours colours, boolean editable, Runnable changed) {
        this.drafts = drafts;
        this.colours = colours;
        this.editable = editable;
        this.changed = changed;

        allColumns.setValue(drafts.usesOptionalColumns());
        allColumns.addValueChangeListener(change -> showFrom(first));
        addClassName("stack");
        add(Parts.row(find, allColumns), sheet, footer);
        showFrom(0);
    }

    /** Adds an empty row at the end, and puts the cursor into it. */
    void addProduct() {
        drafts.add();
        find.clear();
        showFrom(Integer.MAX_VALUE);
        sheet.getElement().executeJs("this.querySelector('tbody tr:last-child input').focus()");
    }

    private void showFrom(int wanted) {
        List<ProductDraft> rows = drafts.matching(find.getValue());
        first = Math.max(0, Math.min(wanted, rows.size() - 1)) / PAGE * PAGE;
        int end = Math.min(rows.size(), first + PAGE);
        List<ProductColumn> columns = Arrays.stream(ProductColumn.values())
                .filter(column -> column.required() || allColumns.getValue())
                .toList();
        NativeTable table = new NativeTable();
        NativeTableRow headings = new NativeTableRow();
        columns.forEach(column -> headings.add(heading(column)));
        headings.add(new NativeTableCell());
        table.getHead().add(headings);
        rows.subList(first, end).forEach(row -> table.getBody().add(row(row, columns)));
        sheet.removeAll();
        sheet.add(table);
        Button add = Parts.button("Add a product", this::addProduct);
        add.setVisible(editable);
        footer.removeAll();
        footer.add(new Div(add), pager(end, rows.size()));
    }

    private Div pager(int end, int total) {
        if (total <= PAGE) {
            return Parts.row(Parts.muted(Formats.count(total, "product")));
        }
        Button previous = Parts.button("Previous", () -> showFrom(first - PAGE));
        Button next = Parts.button("Next", () -> showFrom(end));
        previous.setEnabled(first > 0);
        next.setEnabled(end < total);
        return Parts.row(
                Parts.muted((first + 1) + " to " + end + " of " + Formats.count(total, "product")), previous, next);
    }

    private static NativeTableHeaderCell heading(ProductColumn column) {
        NativeTableHeaderCell heading =
                new NativeTableHeaderCell(new Text(column.title), Parts.span("unit", column.unit));
        heading.setClassName(column.textual() ? "words" : "digits");
        return heading;
    }

    private NativeTableRow row(ProductDraft draft, List<ProductColumn> columns) {
        NativeTableRow row = new NativeTableRow();
        columns.forEach(column -> row.add(cell(draft, column)));
        NativeButton remove = new NativeButton("Remove", click -> {
            drafts.remove(draft);
            changed.run();
            showFrom(first);
        });
        remove.addClassName("link");
        remove.setAriaLabel("Remove " + draft.code());
        remove.setVisible(editable);
        row.add(new NativeTableCell(remove));
        return row;
    }

    private NativeTableCell cell(ProductDraft draft, ProductColumn column) {
        Input input = new Input();
        input.setValue(draft.text(column));
        input.setAriaLabel(column.title + " of " + (draft.code().isEmpty() ? "the new product" : draft.code()));
        input.getElement()
                .setAttribute("readonly", !editable)
                .setAttribute("autocomplete", "off")
                .setAttribute("inputmode", column.textual() || column == ProductColumn.SETUP_TIME ? "text" : "decimal");
        Span problem = Parts.span("cell-problem", "");
        NativeTableCell cell = new NativeTableCell(input, problem);
        cell.setClassName(column.textual() ? "words" : "digits");
        if (column == ProductColumn.CODE && !draft.code().isEmpty()) {
            cell.getStyle().set("--product", colours.of(draft.code()));
        }
        Runnable mark = () -> {
            cell.setClassName("edited", draft.edited(column));
            problem.setText(draft.problem(column).orElse(""));
            input.getElement()
                    .setAttribute(
                            "aria-invalid", String.valueOf(!problem.getText().isEmpty()));
        };
        mark.run();
        input.addValueChangeListener(change -> {
            draft.type(column, change.getValue());
            mark.run();
            changed.run();
        });
        return cell;
    }
}
