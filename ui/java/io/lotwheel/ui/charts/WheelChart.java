package io.lotwheel.ui.charts;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.model.Line;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.ProductColours;

/** One cycle, or part of a long one, as a wheel: clockwise from the top, each run as wide as it is long. */
@Tag("lw-wheel")
@JavaScript("context://scripts/wheel.js")
public class WheelChart extends Chart {

    public WheelChart(Line line, Solution solution) {
        super("The wheel: " + Formats.count(solution.schedule().runs().size(), "run") + " in "
                + Formats.days(solution.schedule().cycleDays()));
        EvenPattern pattern = solution.pattern();
        getElement()
                .setProperty("periodDays", pattern == null ? solution.schedule().cycleDays() : pattern.periodDays());
        draw(TimelineSpec.of(Timeline.of(line, solution.schedule()), new ProductColours(line), false));
    }
}
