package io.lotwheel.ui.wheels;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.dnd.GridDropLocation;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** An order of runs, as text and as a list whose rows can be moved, added and dropped. The two stay in step. */
final class OrderEditor extends Div {
    private record Step(int place, String product) {}

    private final List<String> order = new ArrayList<>();
    private final TextArea text = new TextArea("Order of runs");
    private final Table<Step> table = Table.of(List.of());
    private final Consumer<Optional<List<String>>> changed;
    private int lastMoved = -1;
    private int dragged;

    /** The listener gets each new order, or nothing while the text cannot be read. */
    OrderEditor(Line line, Consumer<Optional<List<String>>> changed) {
        this.changed = changed;
        text.setHelperText(
                "Product codes in order, separated by commas or pasted from a column. A product may come several times.");
        text.setMaxHeight("14rem");
        text.setManualValidation(true);
        // With any delay, a quick click on a row would overtake what was typed, and overwrite it.
        text.setValueChangeMode(ValueChangeMode.EAGER);
        text.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                read(line);
            }
        });
        addColumns(line);
        allowDragging();
        addClassName("stack");
        add(text, adder(line), table);
    }

    void start(List<String> products) {
        edit(-1, () -> order.addAll(products));
    }

    private void addColumns(Line line) {
        table.number("Run", step -> step.place() + 1, Formats::number)
                .setSortable(false)
                .setFlexGrow(0);
        table.product(Step::product, new ProductColours(line))
                .setSortable(false)
                .setAutoWidth(false)
                .setWidth("5rem");
        table.action(step -> "Up", step -> move(step.place(), Math.floorMod(step.place() - 1, order.size())));
        table.action(step -> "Down", step -> move(step.place(), (step.place() + 1) % order.size()));
        table.action(step -> "Drop", step -> edit(-1, () -> order.remove(step.place())));
        table.setPartNameGenerator(step -> step.place() == lastMoved ? "marked" : null);
    }

    private void allowDragging() {
        table.setRowsDraggable(true);
        table.setDropMode(GridDropMode.BETWEEN);
        table.addDragStartListener(
                drag -> dragged = drag.getDraggedItems().get(0).place());
        table.addDropListener(drop -> drop.getDropTargetItem().ifPresent(target -> {
            int gap = target.place() + (drop.getDropLocation() == GridDropLocation.BELOW ? 1 : 0);
            move(dragged, gap > dragged ? gap - 1 : gap);
        }));
    }

    private ComboBox<String> adder(Line line) {
        ComboBox<String> adder = new ComboBox<>(
                "Add a run at the end",
                line.withDemandOnly().products().stream().map(Product::code).toList());
        adder.setItemLabelGenerator(line::label);
        adder.addValueChangeListener(change -> adder.getOptionalValue().ifPresent(code -> {
            edit(order.size(), () -> order.add(code));
            table.scrollToEnd();
            adder.clear();
        }));
        return adder;
    }

    private void move(int from, int to) {
        edit(to, () -> order.add(to, order.remove(from)));
    }

    private void edit(int marked, Runnable change) {
        change.run();
        text.setValue(TypedOrder.write(order));
        publish(marked);
    }

    private void read(Line line) {
        try {
            List<String> typed = TypedOrder.parse(text.getValue(), line);
            order.clear();
            order.addAll(typed);
            publish(-1);
        } catch (Refusal unreadable) {
            text.setErrorMessage(unreadable.getMessage());
            text.setInvalid(true);
            changed.accept(Optional.empty());
        }
    }

    private void publish(int marked) {
        lastMoved = marked;
        text.setInvalid(false);
        table.setRows(IntStream.range(0, order.size())
                .mapToObj(place -> new Step(place, order.get(place)))
                .toList());
        changed.accept(Optional.of(List.copyOf(order)));
    }
}
