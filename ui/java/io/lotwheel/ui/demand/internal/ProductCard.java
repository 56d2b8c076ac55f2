package io.lotwheel.ui.demand.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.demand.internal.ProductDemand;
import io.lotwheel.demand.series.internal.DemandPattern;
import io.lotwheel.demand.series.internal.DemandPattern.Bucket;
import io.lotwheel.demand.series.internal.Outliers.Outlier;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.ui.charts.XyChart;
import io.lotwheel.ui.charts.XyChart.Axis;
import io.lotwheel.ui.charts.XyChart.Point;
import io.lotwheel.ui.charts.XyChart.Scale;
import io.lotwheel.ui.charts.XyChart.Shape;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/** One product's sales as a picture, with its figures and its outliers. */
final class ProductCard extends Card {
    private static final String LEVEL_COLOUR = "#5f6b7a";
    private static final String OUTLIER_COLOUR = "#b3261e";

    private final String unit;

    /** @param exclude takes the outlier's date and the reason */
    ProductCard(
            Line line,
            ProductDemand demand,
            List<Bucket> buckets,
            boolean scheduler,
            BiConsumer<LocalDate, String> exclude) {
        super(line.label(demand.product()));
        Product product = line.product(demand.product());
        unit = product.details().unit().isEmpty() ? "units" : product.details().unit();
        DemandPattern pattern = demand.pattern();
        DemandPattern.Season season = pattern.season();
        add(Parts.figures(
                Parts.figure(
                        "Level",
                        Formats.number(pattern.level()) + " " + unit,
                        "a working day, "
                                + (pattern.launch() == null
                                        ? "over a year at most"
                                        : "launched " + Formats.date(pattern.launch()))),
                Parts.figure(
                        "Spread",
                        Formats.percent(pattern.spread()),
                        "of a week's sales; class " + demand.demandClass()),
                Parts.figure("Trend", trend(pattern.trend()), pattern.trend() == 0 ? "none beyond chance" : "a year"),
                Parts.figure(
                        "Season",
                        season(pattern),
                        season == null
                                ? "none that repeats in two years"
                                : Formats.fixed(season.peakIndex(), 1) + " times the mean; " + name(season.low())
                                        + " has " + Formats.fixed(season.lowIndex(), 1))));
        if (!buckets.isEmpty()) {
            add(chart(demand, buckets, new ProductColours(line).of(demand.product())));
        }
        add(Parts.items(demand.outliers(), outlier -> outlier(outlier, scheduler, exclude)));
    }

    static String trend(double share) {
        return share == 0 ? Formats.NONE : (share > 0 ? "+" : "") + Formats.percent(share);
    }

    static String season(DemandPattern pattern) {
        return pattern.season() == null
                ? Formats.NONE
                : "Peak in " + name(pattern.season().peak());
    }

    private static String name(Month month) {
        return month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    private XyChart chart(ProductDemand demand, List<Bucket> buckets, String colour) {
        LocalDate first = buckets.get(0).start();
        LocalDate last = buckets.get(buckets.size() - 1).start();
        LocalDate levelFrom = first.isAfter(last.minusYears(1)) ? first : last.minusYears(1);
        double level = demand.pattern().level();
        String levelWords = "Level: " + Formats.number(level) + " " + unit + " a working day";
        XyChart chart = new XyChart(
                        "Sales over time",
                        new Axis("", Scale.DATES),
                        new Axis(unit + " a working day", Scale.FROM_ZERO))
                .add(
                        "Sales",
                        Shape.TRACE,
                        colour,
                        buckets.stream().map(this::point).toList())
                .add(
                        "Level",
                        Shape.TRACE,
                        LEVEL_COLOUR,
                        List.of(new Point(x(levelFrom), level, levelWords), new Point(x(last), level, levelWords)));
        List<Point> outliers = demand.outliers().stream()
                .flatMap(outlier -> buckets.stream()
                        .filter(bucket ->
                                !bucket.start().isAfter(outlier.period().first()))
                        .reduce((earlier, later) -> later)
                        .stream())
                .map(this::point)
                .toList();
        return outliers.isEmpty() ? chart : chart.add("Has an outlier", Shape.POINTS, OUTLIER_COLOUR, outliers);
    }

    private Point point(Bucket bucket) {
        return new Point(
                x(bucket.start()),
                bucket.perDay(),
                "From " + Formats.date(bucket.start()) + "\n" + Formats.number(bucket.units()) + " " + unit + " in "
                        + Formats.count(bucket.workingDays(), "working day"));
    }

    /** Noon in Greenwich is on the same date nearly everywhere. */
    private static double x(LocalDate date) {
        return (double) date.atTime(12, 0).toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    private Component outlier(Outlier outlier, boolean scheduler, BiConsumer<LocalDate, String> exclude) {
        LocalDate date = outlier.period().first();
        String words = Formats.number(outlier.quantity()) + " " + unit
                + (outlier.period().days() == 1 ? " on " : " in the period from ") + Formats.date(date) + ", where "
                + Formats.number(outlier.usual()) + " is usual.";
        return Parts.item(Parts.text("Outlier: " + words), Parts.onlyIf(scheduler, Parts.button("Exclude", () -> {
            TextField reason = new TextField("Why it will not happen again");
            new FormDialog(
                            "Exclude this outlier?",
                            Parts.text(
                                    words
                                            + " Once excluded it counts as a usual sale, and plans hold no stock for its like."),
                            reason)
                    .open("Exclude", () -> exclude.accept(date, reason.getValue()));
        })));
    }
}
