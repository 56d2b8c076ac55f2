package io.lotwheel.ui.products;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.TypedFigures;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A setup's time in the line's entered unit, its cost, and whether it is forbidden. */
final class SetupFields extends Div {
    final DecimalField time;

    private final DecimalField cost;
    private final Checkbox forbidden = new Checkbox("Forbidden: never run these in this order");
    private final MasterData data;
    private final Optional<Setup> allowed;

    SetupFields(MasterData data, @Nullable String currency, Optional<Setup> old) {
        this.data = data;
        allowed = old.filter(setup -> !setup.forbidden());
        time = new DecimalField("Setup time", TypedFigures.words(unit(data)))
                .holdUnit(unit(data), data.workingTime())
                .show(allowed.map(setup -> time(data, setup)).orElse(null));
        cost = new DecimalField(Formats.inCurrency("Setup cost", currency), "")
                .show(allowed.map(Setup::cost).orElse(null));
        if (hourly()) {
            cost.setHelperText("Optional. The line's hourly cost is added.");
        }
        Div figures = Parts.fields(time, cost);
        forbidden.addValueChangeListener(change -> figures.setEnabled(!change.getValue()));
        forbidden.setValue(old.isPresent() && allowed.isEmpty());
        addClassName("stack");
        add(figures, forbidden);
    }

    static Unit unit(MasterData data) {
        return data.units().shown(Field.SETUP_TIME);
    }

    static double time(MasterData data, Setup setup) {
        return EnteredUnits.in(unit(data), setup.days(), data.workingTime());
    }

    /** A time as tables show it, without its unit. */
    static String shortTime(MasterData data, double time) {
        return unit(data) == Unit.HOURS ? Formats.shortHours(time) : Formats.number(time);
    }

    private boolean hourly() {
        return data.line().settings().costPerSetupDay() > 0;
    }

    /** A time that was left alone gives back the very days that were stored. */
    Setup setup() {
        if (forbidden.getValue()) {
            return Setup.FORBIDDEN;
        }
        double typed = time.required();
        double days = allowed.filter(setup -> time(data, setup) == typed)
                .map(Setup::days)
                .orElse(unit(data).convert(typed, data.workingTime()));
        return new Setup(days, hourly() ? cost.number().orElse(0.0) : cost.required());
    }
}
