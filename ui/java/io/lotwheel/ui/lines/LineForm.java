package io.lotwheel.ui.lines;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Parts;

/** The fields that describe a line, for creating one and for its settings. */
final class LineForm {
    final TextField name = new TextField("Name");
    final TextField currency = new TextField("Currency");
    private final DecimalField hours = new DecimalField("Hours a day", "");
    private final DecimalField daysPerWeek = new DecimalField("Days a week", "");
    private final DecimalField daysPerYear = new DecimalField("Days a year", "");

    LineForm(WorkingTime time) {
        name.setMaxLength(Catalog.MAX_NAME);
        currency.setMaxLength(Catalog.MAX_CURRENCY);
        currency.setHelperText("Optional. A label for costs, such as EUR.");
        hours.show(time.hoursPerDay());
        daysPerWeek.show(time.daysPerWeek());
        daysPerYear.show(time.daysPerYear());
    }

    Div workingTimeFields() {
        return Parts.box("fields narrow", hours, daysPerWeek, daysPerYear);
    }

    WorkingTime workingTime() {
        return new WorkingTime(hours.required(), daysPerWeek.required(), daysPerYear.required());
    }
}
