package io.lotwheel.ui.whatif;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.TypedFigures;
import io.lotwheel.whatif.Adjustment;
import io.lotwheel.whatif.Adjustment.Figure;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One change as a sentence of fields: the demand of all products goes up by 10%. */
final class AdjustmentRow extends Div {
    private static final String ALL = "";

    private enum Way {
        UP("goes up by"),
        DOWN("goes down by"),
        TO("becomes");

        private final String words;

        Way(String words) {
            this.words = words;
        }
    }

    private final MasterData data;
    private final @Nullable String currency;
    private final Select<Figure> figure = new Select<>();
    private final ComboBox<String> product = new ComboBox<>("Of");
    private final Select<Way> way = new Select<>();
    private final DecimalField amount = new DecimalField("Amount", "");

    AdjustmentRow(MasterData data, @Nullable String currency, Consumer<AdjustmentRow> remove) {
        this.data = data;
        this.currency = currency;
        Line line = data.line();
        figure.setLabel("Figure");
        figure.setItems(Figure.values());
        figure.setItemLabelGenerator(AdjustmentRow::title);
        figure.setValue(Figure.DEMAND);
        product.setItemLabelGenerator(
                name -> name.equals(ALL) ? "All products" : line.has(name) ? line.label(name) : "Family " + name);
        product.setItems(Stream.of(
                        Stream.of(ALL),
                        line.products().stream().map(Product::family),
                        line.products().stream().map(Product::code))
                .flatMap(names -> names)
                .distinct()
                .toList());
        product.setValue(ALL);
        product.setWidth("18rem");
        way.setLabel("Change");
        way.setItems(Way.values());
        way.setItemLabelGenerator(choice -> choice.words);
        way.setValue(Way.UP);
        figure.addValueChangeListener(change -> showUnit());
        way.addValueChangeListener(change -> showUnit());
        showUnit();
        addClassName("row");
        getStyle().set("align-items", "baseline");
        add(figure, product, way, amount, Parts.quiet("Remove", () -> remove.accept(this)));
    }

    private static String title(Figure figure) {
        return switch (figure) {
            case DEMAND -> "Demand";
            case RATE -> "Production rate";
            case SETUP_TIME -> "Setup time";
            case SETUP_COST -> "Setup cost";
        };
    }

    private Unit unit() {
        return switch (figure.getValue()) {
            case DEMAND -> data.units().shown(Field.DEMAND);
            case RATE -> data.units().shown(Field.RATE);
            case SETUP_TIME -> data.units().shown(Field.SETUP_TIME);
            case SETUP_COST -> Unit.MONEY;
        };
    }

    private void showUnit() {
        boolean absolute = way.getValue() == Way.TO;
        String words = unit() == Unit.MONEY ? Objects.requireNonNullElse(currency, "") : TypedFigures.words(unit());
        amount.setSuffixComponent(Parts.muted(absolute ? words : "%"));
        amount.holdUnit(absolute ? unit() : Unit.PERCENT, data.workingTime());
    }

    /** Figures are typed in the line's entered units, and kept by the working day. */
    private double typedPerKept() {
        return EnteredUnits.in(unit(), 1, data.workingTime());
    }

    void show(Adjustment change) {
        figure.setValue(Objects.requireNonNullElse(change.figure(), Figure.DEMAND));
        product.setValue(Objects.requireNonNullElse(change.product(), ALL));
        if (change.value() != null) {
            way.setValue(Way.TO);
            amount.show(change.value() * typedPerKept());
        } else if (change.percent() != null) {
            way.setValue(change.percent() < 0 ? Way.DOWN : Way.UP);
            amount.show(Math.abs(change.percent()));
        }
    }

    /** Empty while no amount is typed. */
    Optional<Adjustment> adjustment() {
        String name =
                product.getOptionalValue().filter(chosen -> !chosen.equals(ALL)).orElse(null);
        return amount.number().map(typed -> switch (way.getValue()) {
            case UP -> new Adjustment(name, figure.getValue(), typed, null);
            case DOWN -> new Adjustment(name, figure.getValue(), -Math.abs(typed), null);
            case TO -> new Adjustment(name, figure.getValue(), null, typed / typedPerKept());
        });
    }
}
