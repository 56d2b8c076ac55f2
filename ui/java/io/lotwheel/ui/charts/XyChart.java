package io.lotwheel.ui.charts;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Lines, points and areas over two axes. Colours come from {@link ProductColours}. */
@Tag("lw-xy")
@JavaScript("context://scripts/xy.js")
public class XyChart extends Chart {

    /** The label is the tooltip, in whole words with units. It may have several lines. */
    public record Point(double x, double y, String label) {}

    /** How a series is drawn. An area is the polygon through its points. */
    public enum Shape {
        LINE,

        STEPS,
        POINTS,
        AREA,
        /** A thin line through many points, which are not marked. */
        TRACE
    }

    /** Where an axis starts, and whether it counts in whole numbers. */
    public enum Scale {
        FROM_ZERO,
        FITTED,
        WHOLE,
        /** Milliseconds since 1970, shown as dates. */
        DATES
    }

    public record Axis(String title, Scale scale) {}

    private record Series(String name, Shape shape, String colour, List<Point> points) {}

    private record Spec(Axis x, Axis y, List<Series> series) {}

    private final Spec spec;

    public XyChart(String description, Axis x, Axis y) {
        super(description);
        spec = new Spec(x, y, new ArrayList<>());
    }

    /** Adds a series. Points that are not finite are left out. */
    public XyChart add(String name, Shape shape, String colour, List<Point> points) {
        spec.series()
                .add(new Series(
                        name,
                        shape,
                        colour,
                        points.stream()
                                .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                                .toList()));
        draw(spec);
        return this;
    }

    /** Reports a click on a point of the first series, by its place in that series. */
    public XyChart onPick(IntConsumer listener) {
        getElement().setAttribute("pickable", true);
        addListener(Pick.class, pick -> {
            if (pick.place >= 0 && pick.place < spec.series().get(0).points().size()) {
                listener.accept(pick.place);
            }
        });
        return this;
    }

    /** The browser's report of a click on a point. */
    @DomEvent("pick")
    public static final class Pick extends ComponentEvent<XyChart> {
        private final int place;

        public Pick(XyChart source, boolean fromClient, @EventData("event.detail") int place) {
            super(source, fromClient);
            this.place = place;
        }
    }
}
