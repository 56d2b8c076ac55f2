package io.lotwheel.ui.charts;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.ui.kit.ProductColours;
import java.util.Map;

/** A Gantt chart above the stock curves, on one time axis that zooms. A large line shows a dozen products at a time. */
@Tag("lw-timeline")
@JavaScript("context://scripts/timeline.js")
public class TimelineChart extends Chart {

    public TimelineChart(Timeline timeline) {
        this("Gantt chart and stock curves", timeline, new ProductColours(timeline.line()), true);
    }

    private TimelineChart(String description, Timeline timeline, ProductColours colours, boolean withStock) {
        super(description);
        draw(TimelineSpec.of(timeline, colours, withStock));
    }

    private TimelineChart(TimelineSpec spec) {
        super("Gantt chart and projected stock");
        draw(spec);
    }

    /** With stock curves that are given, as where demand is not steady. */
    public static TimelineChart projected(Timeline timeline, Map<String, StockCurve> curves) {
        return new TimelineChart(TimelineSpec.of(timeline, new ProductColours(timeline.line()), shown -> curves));
    }

    /** A Gantt chart alone. All such charts on a page zoom together, so give them one horizon. */
    public static TimelineChart aligned(String description, Timeline timeline, ProductColours colours) {
        TimelineChart chart = new TimelineChart(description, timeline, colours, false);
        chart.getElement().setAttribute("aligned", true);
        return chart;
    }
}
