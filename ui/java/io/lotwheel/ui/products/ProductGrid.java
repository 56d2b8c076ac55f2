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
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import java.util.List;

/** The products as a sheet of cells, fifty rows at a time. Tab, Enter and the arrow keys move between cells. */
final class ProductGrid extends Div {
    private static final int PAGE = 50;

    private final ProductDrafts drafts;
    private final ProductColours colours;
    private final boolean editable;
    private final Runnable changed;
    private final TextField find = Parts.search("Find a product", () -> showFrom(0));
    private final Checkbox allColumns = new Checkbox("Show all columns: name, OEE, limits, batches and more");
    private final Div sheet = Parts.box("sheet");
    private final Div footer = Parts.box("heading");
    private int first;

    ProductGrid(ProductDrafts drafts, ProductColours colours, boolean editable, Runnable changed) {
        this.drafts = drafts;
        this.colours = colours;
        this.editable = editable;
        this.changed = changed;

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

    private void addAttribute() {
        TextField name = new TextField("Name of the attribute");
        name.setHelperText("Such as Allergen, Format or Colour. Changeover rules and the wheel's colours can use it.");
        new FormDialog("Add an attribute", name).open("Add", () -> {
            drafts.addAttribute(name.getValue());
            showFrom(first);
            sheet.getElement().executeJs("this.scrollLeft = this.scrollWidth");
        });
    }

    private void showFrom(int wanted) {
        List<ProductDraft> rows = drafts.matching(find.getValue());
        first = Math.max(0, Math.min(wanted, rows.size() - 1)) / PAGE * PAGE;
        int end = Math.min(rows.size(), first + PAGE);
        List<ProductColumn> columns = drafts.columns(allColumns.getValue());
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
        footer.add(
                Parts.row(add, Parts.onlyIf(editable, Parts.button("Add an attribute", this::addAttribute))),
                pager(end, rows.size()));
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

    private NativeTableHeaderCell heading(ProductColumn column) {
        NativeTableHeaderCell heading =
                new NativeTableHeaderCell(new Text(column.title()), Parts.span("unit", drafts.note(column)));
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
        input.setAriaLabel(column.title() + " of " + (draft.code().isEmpty() ? "the new product" : draft.code()));
        input.getElement()
                .setAttribute("readonly", !editable)
                .setAttribute("autocomplete", "off")
                .setAttribute("inputmode", column.textual() || column.figure() != null ? "text" : "decimal");
        Span problem = Parts.span("cell-problem", "");
        NativeTableCell cell = new NativeTableCell(input, problem);
        cell.setClassName(column.textual() ? "words" : "digits");
        if (column.equals(ProductColumn.CODE) && !draft.code().isEmpty()) {
            cell.getStyle().set("--product", colours.of(draft.code()));
        }
        if (column.equals(ProductColumn.NAME)) {
            input.getStyle().set("min-width", "14rem");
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
