package io.lotwheel.ui.charts;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.model.AttributeValues;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Json;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.ProductColours;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One cycle, or part of a long one, as a wheel: clockwise from the top, each run as wide as it is long. */
@Tag("lw-wheel")
@JavaScript("context://scripts/wheel.js")
public class WheelChart extends Chart {

    private record Key(String colour, String name) {}

    public WheelChart(Line line, Solution solution) {
        this(line, solution, "");
    }

    /** With a colour for each value of an attribute, or for each product if no attribute is named. */
    public WheelChart(Line line, Solution solution, String attribute) {
        super("The wheel: " + Formats.count(solution.schedule().runs().size(), "run") + " in "
                + Formats.days(solution.schedule().cycleDays()));
        EvenPattern pattern = solution.pattern();
        getElement()
                .setProperty("periodDays", pattern == null ? solution.schedule().cycleDays() : pattern.periodDays());
        if (!attribute.isEmpty()) {
            Map<String, Key> keys = new LinkedHashMap<>();
            List<String> colours = line.withDemandOnly().products().stream()
                    .map(product -> product.attribute(attribute))
                    .map(value -> keys.computeIfAbsent(
                                    AttributeValues.key(value),
                                    added -> new Key(
                                            ProductColours.numbered(keys.size()),
                                            value.isEmpty() ? AttributeValues.NONE : value))
                            .colour())
                    .toList();
            getElement().setProperty("colouring", Json.write(Map.of("colours", colours, "keys", keys.values())));
        }
        draw(TimelineSpec.of(Timeline.of(line, solution.schedule()), new ProductColours(line), false));
    }
}
