package io.lotwheel.ui.products;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.TypedFigures;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changeovers from each row's product or family to each column's. A click on a cell edits it. */
final class ChangeoverMatrix extends Div {
    private static final int MOST_NAMES = 30;
    private static final String FAMILIES = "By family";
    private static final String PRODUCTS = "By product";

    private final ChangeoverEditor editor;
    private final boolean editable;
    private final RadioButtonGroup<String> level = new RadioButtonGroup<>();
    private final TextField find = Parts.search("Find a product", this::redraw);
    private final Div sheet = Parts.box("sheet matrix");
    private final Span note = Parts.muted("");

    ChangeoverMatrix(ChangeoverEditor editor, boolean editable) {
        this.editor = editor;
        this.editable = editable;
        Line line = editor.data().line();
        level.setItems(FAMILIES, PRODUCTS);
        level.setAriaLabel("Rows and columns");
        level.setVisible(
                line.products().stream().anyMatch(product -> !product.family().isEmpty()));
        level.setValue(level.isVisible() ? FAMILIES : PRODUCTS);
        level.addValueChangeListener(change -> redraw());

        find.setVisible(line.size() > MOST_NAMES);

        addClassName("stack");
        add(Parts.row(find, level), sheet, note);
    }

    void redraw() {
        List<String> all = names();
        List<String> names = all.subList(0, Math.min(MOST_NAMES, all.size()));
        Map<List<String>, Setup> listed = editor.data().line().changeovers().stream()
                .collect(Collectors.toMap(entry -> List.of(entry.from(), entry.to()), Changeover::setup));
        NativeTable table = new NativeTable();
        NativeTableRow headings = new NativeTableRow(new NativeTableHeaderCell("From ↓ to →"));
        names.forEach(name -> headings.add(heading(name)));
        table.getHead().add(headings);
        for (String from : names) {
            NativeTableRow row = new NativeTableRow(heading(from));
            names.forEach(to -> row.add(cell(from, to, listed.get(List.of(from, to)))));
            table.getBody().add(row);
        }
        sheet.removeAll();
        sheet.add(table);
        long elsewhere = listed.keySet().stream()
                .filter(pair -> !names.containsAll(pair))
                .count();
        note.setText(
                "Each cell gives time and cost; point at one to see why. White cells are not listed, and follow their family, the rules or the product's own setup."
                        + (all.size() > names.size()
                                ? " These are the first " + names.size() + " of " + all.size()
                                        + "; search to see others."
                                : "")
                        + (elsewhere > 0 ? " The list has " + Formats.count(elsewhere, "more changeover") + "." : ""));
    }

    private NativeTableHeaderCell heading(String name) {
        Line line = editor.data().line();
        NativeTableHeaderCell heading =
                new NativeTableHeaderCell(line.has(name) ? line.product(name).name() : name);
        heading.setTitle(line.label(name));
        return heading;
    }

    private List<String> names() {

        return editor.data().line().products().stream()
                .filter(product -> Parts.matches(product.label() + "\n" + product.family(), find.getValue()))
                .map(product ->
                        level.getValue().equals(PRODUCTS) || product.family().isEmpty()
                                ? product.code()
                                : product.family())
                .distinct()
                .toList();
    }

    private NativeTableCell cell(String from, String to, @Nullable Setup listed) {
        Line line = editor.data().line();
        Setup setup = listed == null && line.has(from) && line.has(to)
                ? line.setup(line.product(from), line.product(to))
                : listed == null ? null : line.settings().priced(listed);
        NativeButton button =
                new NativeButton(setup == null ? "own setup" : describe(setup), click -> editor.open(from, to));
        button.setAriaLabel("From " + from + " to " + to + ": " + button.getText());
        button.setEnabled(editable);
        NativeTableCell cell = new NativeTableCell(button);
        cell.setTitle(String.join("\n", editor.reasons(from, to)));
        cell.setClassName("listed", listed != null);
        cell.setClassName("forbidden", setup != null && setup.forbidden());
        return cell;
    }

    private String describe(Setup setup) {
        return setup.forbidden()
                ? "forbidden"
                : SetupFields.shortTime(editor.data(), SetupFields.time(editor.data(), setup)) + " "
                        + TypedFigures.abbreviation(SetupFields.unit(editor.data())) + " · "
                        + Formats.number(setup.cost());
    }
}
