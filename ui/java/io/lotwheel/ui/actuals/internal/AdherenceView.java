package io.lotwheel.ui.actuals.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import io.lotwheel.adherence.internal.Adherence;
import io.lotwheel.adherence.internal.AdherenceReport;
import io.lotwheel.adherence.internal.AdherenceReport.Figure;
import io.lotwheel.adherence.internal.AdherenceReport.Quantities;
import io.lotwheel.adherence.internal.AdherenceReport.ReasonCount;
import io.lotwheel.adherence.internal.AdherenceReport.Week;
import io.lotwheel.adherence.internal.ReplanAdvice;
import io.lotwheel.adherence.internal.Replanning;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the line did, by week, beside what its plan promised. */
@Route(value = "lines/:lineId/adherence", layout = MainLayout.class)
@LineTab(title = "Results", order = 75, group = LineTab.Group.WEEK)
public class AdherenceView extends LinePage {
    private static final String UNKNOWN = "not known";

    private final Adherence adherence;
    private final Replanning replanning;
    private final WatchAlerts alerts;

    AdherenceView(Adherence adherence, Replanning replanning, WatchAlerts alerts) {
        this.adherence = adherence;
        this.replanning = replanning;
        this.alerts = alerts;
    }

    static String url(long lineId) {
        return Urls.line(lineId, "adherence");
    }

    @Override
    protected void show(Actor actor) {
        int weeks = queryId("weeks")
                .map(count -> (int) Math.min(count, Integer.MAX_VALUE))
                .orElse(Adherence.USUAL_WEEKS);
        AdherenceReport report = adherence.report(actor, lineId(), weeks);
        boolean usual = weeks == Adherence.USUAL_WEEKS;
        heading(
                "Promise against reality",
                "What the line did, beside what its approved plan promised.",
                Parts.linkButton(
                        usual ? "Show a year" : "Show a quarter",
                        usual ? Urls.with(url(lineId()), "weeks", 52) : url(lineId())));
        ReplanAdvice advice = replanning.advice(actor, lineId());
        if (advice.planAgain()) {
            add(new Card("Time to plan again", alerts.advice(line(), advice)));
        }
        if (report.items().stream()
                .allMatch(week -> week.products().isEmpty()
                        && week.orderKept().actual() == null
                        && week.stockValue().actual() == null)) {
            add(Parts.empty(
                    "Nothing is on record yet",
                    "Record runs on the Floor page, or import production. With sales and stock counts, this page also gives the fill rate.",
                    Parts.primaryLink("Open the floor", Urls.floor(lineId()))));
            return;
        }
        DoubleFunction<String> money = value -> Formats.number(Math.rint(value));
        add(
                summary(report, money),
                new Card("By week", table(report, money))
                        .note("The promise is in brackets. The order and the quantities were promised in full."),
                Parts.onlyIf(
                        !report.missing().isEmpty(),
                        new Card("What the data cannot give", Parts.bullets(report.missing()))),
                Parts.columns(reasons(report), quantities(report)));
    }

    private static Component summary(AdherenceReport report, DoubleFunction<String> money) {
        List<Week> weeks = report.items().stream().filter(Week::over).toList();
        return Parts.onlyIf(
                !weeks.isEmpty(),
                new Card(
                        "The average week",
                        Parts.figures(
                                mean("Fill rate", weeks, Week::fillRate, Formats::percent),
                                mean("Order kept", weeks, Week::orderKept, Formats::percent),
                                mean("Quantities made", weeks, Week::quantityMade, Formats::percent),
                                mean("Changeover hours", weeks, Week::changeoverHours, AdherenceView::hours),
                                mean(
                                        Formats.inCurrency("Stock value", report.currency()),
                                        weeks,
                                        Week::stockValue,
                                        money))));
    }

    /** The promise is averaged over the same weeks as the result. */
    private static Component mean(
            String label, List<Week> weeks, Function<Week, Figure> figure, DoubleFunction<String> format) {
        List<Figure> known =
                weeks.stream().map(figure).filter(one -> one.actual() != null).toList();
        OptionalDouble actual = known.stream()
                .flatMap(one -> Stream.ofNullable(one.actual()))
                .mapToDouble(value -> value)
                .average();
        OptionalDouble promised = known.stream()
                .flatMap(one -> Stream.ofNullable(one.promised()))
                .mapToDouble(value -> value)
                .average();
        return Parts.figure(
                label,
                actual.isPresent() ? format.apply(actual.getAsDouble()) : UNKNOWN,
                promised.isPresent()
                        ? "promised " + format.apply(promised.getAsDouble())
                        : actual.isPresent() ? "no promise" : "");
    }

    private static Table<Week> table(AdherenceReport report, DoubleFunction<String> money) {
        Table<Week> table = Table.of(report.items());
        table.text("Week of", week -> Formats.date(week.week()) + (week.over() ? "" : ", so far"));
        table.text("Plan", week -> Objects.requireNonNullElse(week.plan(), "none"));
        table.text("Fill rate", week -> beside(week.fillRate(), Formats::percent));
        table.text("Order kept", week -> actual(week.orderKept(), Formats::percent));
        table.text("Quantities made", week -> actual(week.quantityMade(), Formats::percent));
        table.text("Changeover hours", week -> beside(week.changeoverHours(), AdherenceView::hours));
        table.number("Hours down", Week::downtimeHours, AdherenceView::hours);
        table.text(Formats.inCurrency("Stock value", report.currency()), week -> beside(week.stockValue(), money));
        return table;
    }

    private static String hours(double hours) {
        return Formats.fixed(hours, 1);
    }

    private static String actual(Figure figure, DoubleFunction<String> format) {
        Double actual = figure.actual();
        return actual == null ? UNKNOWN : format.apply(actual);
    }

    private static String beside(Figure figure, DoubleFunction<String> format) {
        Double promised = figure.promised();
        return actual(figure, format) + (promised == null ? "" : " (" + format.apply(promised) + ")");
    }

    private static Card reasons(AdherenceReport report) {
        Table<ReasonCount> table = Table.of(report.reasons());
        table.text("Reason", count -> count.reason().label());
        table.number("Runs", count -> (double) count.runs(), Formats::number);
        table.number("Stops", count -> (double) count.stops(), Formats::number);
        table.number("Hours down", ReasonCount::downtimeHours, AdherenceView::hours);
        return new Card(
                "Why it was missed", report.reasons().isEmpty() ? Parts.muted("No reason is on record.") : table);
    }

    private static Card quantities(AdherenceReport report) {
        Map<String, Quantities> sums = new LinkedHashMap<>();
        report.items()
                .forEach(week -> week.products()
                        .forEach(one -> sums.merge(
                                one.product(),
                                one,
                                (a, b) -> new Quantities(
                                        a.product(), a.label(), a.planned() + b.planned(), a.made() + b.made()))));
        Table<Quantities> table = Table.of(List.copyOf(sums.values()));
        table.text("Product", Quantities::label);
        table.number("Planned", one -> Math.rint(one.planned()), Formats::number);
        table.number("Made", one -> Math.rint(one.made()), Formats::number);
        return new Card("Quantities", sums.isEmpty() ? Parts.muted("No production is on record.") : table);
    }
}
