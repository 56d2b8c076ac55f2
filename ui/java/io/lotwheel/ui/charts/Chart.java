package io.lotwheel.ui.charts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.dependency.JavaScript;
import io.lotwheel.kernel.Json;
import io.lotwheel.ui.kit.Formats;

/** A picture that a script in ui/resources/scripts draws from a description in JSON. */
@JavaScript("context://_static/echarts/6.0.0/dist/echarts.min.js")
@JavaScript("context://scripts/charts.js")
public abstract class Chart extends Component implements HasSize {

    /** @param description what the picture shows, for those who cannot see it */
    Chart(String description) {
        addClassName("chart");
        getElement().setAttribute("role", "figure").setAttribute("aria-label", description);
        getElement().setProperty("locale", Formats.locale().toLanguageTag());
    }

    final void draw(Object description) {
        getElement().setProperty("spec", Json.write(description));
    }
}
