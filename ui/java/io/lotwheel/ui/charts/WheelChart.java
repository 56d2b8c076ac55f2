package io.lotwheel.ui.charts;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.ProductColours;

/** One cycle as a wheel: clockwise from the top, each run as wide as it is long. */
@Tag("lw-wheel")
@JavaScript("context://scripts/wheel.js")
public class WheelChart extends Chart {
    private static final int MOST_RUNS = 600;

    public WheelChart(Line line, Schedule schedule) {
        super("The wheel: " + Formats.count(schedule.runs().size(), "run") + " in "
                + Formats.days(schedule.cycleDays()));
        draw(TimelineSpec.of(Timeline.of(line, schedule), MOST_RUNS, new ProductColours(line), false));
    }
}
