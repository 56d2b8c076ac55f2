package io.lotwheel.ui.rules;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.rules.Threshold;
import io.lotwheel.rules.Thresholds;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Parts;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** A field for each threshold. Shares are shown as percentages. */
final class ThresholdForm extends Div {
    private final Map<Threshold, DecimalField> fields = new EnumMap<>(Threshold.class);

    private final Map<Threshold, Checkbox> switches = new EnumMap<>(Threshold.class);

    ThresholdForm(Thresholds thresholds, boolean editable, Runnable changed) {
        Div form = Parts.columns();
        for (Threshold threshold : Threshold.values()) {
            if (threshold.unit() == Threshold.Unit.SWITCH) {
                Checkbox box =
                        new Checkbox(threshold.label(), thresholds.value(threshold) == 1, change -> changed.run());
                box.setHelperText("Standard: " + threshold.format(threshold.standard()));
                box.setReadOnly(!editable);
                switches.put(threshold, box);
                continue;
            }
            DecimalField field = new DecimalField(threshold.label(), unit(threshold))
                    .show(shifted(thresholds.value(threshold), percentPlaces(threshold)));
            field.setHelperText("Standard: " + threshold.format(threshold.standard()));
            field.setReadOnly(!editable);
            field.addValueChangeListener(change -> changed.run());
            fields.put(threshold, field);
            form.add(field);
        }
        add(form);
        switches.values().forEach(this::add);
    }

    Thresholds thresholds() {
        Map<String, Double> values = new HashMap<>();
        fields.forEach(
                (threshold, field) -> values.put(threshold.id(), shifted(field.required(), -percentPlaces(threshold))));
        switches.forEach((threshold, box) -> values.put(threshold.id(), box.getValue() ? 1.0 : 0.0));
        return new Thresholds(values);
    }

    private static String unit(Threshold threshold) {
        return switch (threshold.unit()) {
            case SHARE -> "%";
            case PRODUCTS -> "products";
            case HOURS -> "hours";
            case SWITCH -> "";
            case DAYS -> "working days";
        };
    }

    private static int percentPlaces(Threshold threshold) {
        return threshold.unit() == Threshold.Unit.SHARE ? 2 : 0;
    }

    /** In decimal, so that a value that was not touched comes back the same. */
    private static double shifted(double value, int places) {
        return BigDecimal.valueOf(value).movePointRight(places).doubleValue();
    }
}
