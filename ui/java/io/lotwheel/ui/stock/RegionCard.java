package io.lotwheel.ui.stock;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.engine.recovery.FeasibleRegion.Point;
import io.lotwheel.engine.recovery.FeasibleRegion.Slice;
import io.lotwheel.kernel.Actor;
import io.lotwheel.stock.Standings;
import io.lotwheel.stock.StockStanding;
import io.lotwheel.ui.charts.XyChart;
import io.lotwheel.ui.charts.XyChart.Axis;
import io.lotwheel.ui.charts.XyChart.Scale;
import io.lotwheel.ui.charts.XyChart.Shape;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where a count lies in the feasible region: in a sentence, and as a picture for any two products. */
final class RegionCard extends Card {
    private static final String SAFE = "#117733";
    private static final String LOST = "#d55e00";
    private static final String COUNT = "#1c2733";

    private final Standings standings;
    private final Background background;
    private final Supplier<Actor> actor;
    private final long countId;
    private final ComboBox<String> across = new ComboBox<>("Across");
    private final ComboBox<String> up = new ComboBox<>("Up");
    private final Div picture = new Div();

    /** @param products by rising cover */
    RegionCard(Standings standings, Background background, Supplier<Actor> actor, long countId, List<String> products) {
        super("How much can replanning absorb?");
        note("With the best order of runs, not with those that the floor has now.");
        this.standings = standings;
        this.background = background;
        this.actor = actor;
        this.countId = countId;
        Actor asking = actor.get();
        add(background.load(
                "Checking the stock…", () -> standings.of(asking, countId), standing -> standing(standing, products)));
    }

    private Component standing(StockStanding standing, List<String> products) {
        Div view = Parts.stack(Parts.row(
                Parts.badge(PositionWords.word(standing.position()), PositionWords.tone(standing.position())),
                Parts.text(standing.sentence())));
        if (products.size() > 1) {
            across.setItems(products);
            across.setValue(products.get(0));
            up.setItems(products);
            up.setValue(products.get(1));
            across.addValueChangeListener(change -> draw());
            up.addValueChangeListener(change -> draw());
            view.add(
                    Parts.row(across, up),
                    picture,
                    Parts.muted("The feasible region for two products, with the others' stock, the setup and the"
                            + " downtime as counted. Any white band between the two areas is undecided."));
            draw();
        }
        return view;
    }

    private void draw() {
        picture.removeAll();
        String x = across.getValue();
        String y = up.getValue();
        Actor asking = actor.get();
        if (x != null && y != null) {
            picture.add(background.load(
                    "Tracing the region…", () -> standings.slice(asking, countId, x, y), RegionCard::explained));
        }
    }

    private static Component explained(Slice slice) {
        return Parts.stack(
                chart(slice),
                Parts.onlyIf(
                        slice.safeEdge().isEmpty(), Parts.text("No stock of these two alone was found to be enough.")));
    }

    private static Component chart(Slice slice) {
        String today =
                "This count\n" + slice.x() + ": " + Formats.number(slice.count().x()) + " units\n" + slice.y() + ": "
                        + Formats.number(slice.count().y()) + " units";
        return new XyChart(
                        "The feasible region for " + slice.x() + " and " + slice.y(),
                        new Axis("Stock of " + slice.x() + " (units)", Scale.FROM_ZERO),
                        new Axis("Stock of " + slice.y() + " (units)", Scale.FROM_ZERO))
                .add("Can recover", Shape.AREA, SAFE, area(slice.safeEdge(), slice.top()))
                .add("Stock-out", Shape.AREA, LOST, area(slice.lostEdge(), new Point(0, 0)))
                .add(
                        "This count",
                        Shape.POINTS,
                        COUNT,
                        List.of(new XyChart.Point(
                                slice.count().x(), slice.count().y(), today)));
    }

    /** Closes the edge by way of the corner, at right angles. */
    private static List<XyChart.Point> area(List<Point> edge, Point corner) {
        if (edge.isEmpty()) {
            return List.of();
        }
        Point first = edge.get(0);
        Point last = edge.get(edge.size() - 1);
        Stream<Point> closing = corner.x() == 0
                ? Stream.of(new Point(last.x(), 0), corner, new Point(0, first.y()))
                : Stream.of(new Point(corner.x(), last.y()), corner, new Point(first.x(), corner.y()));
        return Stream.concat(edge.stream(), closing)
                .map(point -> new XyChart.Point(point.x(), point.y(), ""))
                .toList();
    }
}
