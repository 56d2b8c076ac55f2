package io.lotwheel.ui.floor.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.floor.internal.DatedShortage;
import io.lotwheel.floor.internal.RunChange;
import io.lotwheel.floor.internal.RunListDetail;
import io.lotwheel.ui.charts.Timeline;
import io.lotwheel.ui.charts.TimelineChart;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run list's projected stock, and how it differs from what the floor had. */
final class RunListCards {
    private static final int MOST_WEEKS = 13;

    private RunListCards() {}

    static Card stock(RunListDetail list) {
        Line line = list.start().line();
        Map<String, StockCurve> curves = list.projection().curves();
        List<Instant> mondays = mondays(list);
        List<Timeline.Span> marks = new ArrayList<>();
        if (list.start().downDays() > 0) {
            marks.add(new Timeline.Span(
                    "Down", 0, Math.min(list.days(), list.start().downDays())));
        }
        mondays.forEach(monday -> marks.add(new Timeline.Span(
                Formats.day(monday), list.time().dayAt(monday), list.time().dayAt(monday))));

        Set<String> missed =
                list.shortages().stream().map(DatedShortage::product).collect(Collectors.toSet());
        Table<String> table = Table.of(curves.keySet().stream()
                .sorted(Comparator.comparing(code -> !missed.contains(code)))
                .toList());
        Function<String, StockCurve> curve = code -> Objects.requireNonNull(curves.get(code));
        RunTables.product(table, code -> code, line).setFrozen(true);
        table.text("Unit", code -> RunTables.unit(code, line))
                .setVisible(curves.keySet().stream()
                        .anyMatch(code -> !RunTables.unit(code, line).isEmpty()));
        table.number("At the start", code -> list.start().stockOf(line.product(code)), RunListCards::units);
        mondays.forEach(monday -> {
            double day = list.time().dayAt(monday);
            table.number(Formats.day(monday), code -> curve.apply(code).at(day), RunListCards::units);
        });
        table.number("Lowest", code -> curve.apply(code).lowest(), RunListCards::units);
        table.badge("", code -> missed.contains(code) ? "Runs out" : "", code -> Tone.BAD);
        return new Card(
                "Projected stock",
                TimelineChart.projected(
                        new Timeline(line, list.start().stock(), list.plainRuns(), list.days(), marks), curves),
                table.searchable("Find a product", line::label));
    }

    /** A stock that only rounding keeps from zero is zero. */
    private static String units(double stock) {
        return Formats.number(Math.rint(stock * 100) / 100 + 0.0);
    }

    private static List<Instant> mondays(RunListDetail list) {
        LocalDate first = LocalDate.ofInstant(list.summary().startsAt(), Formats.zone())
                .with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        return Stream.iterate(first, monday -> monday.plusWeeks(1))
                .map(monday -> monday.atStartOfDay(Formats.zone()).toInstant())
                .takeWhile(monday -> list.time().dayAt(monday) <= list.days()
                        && monday.isBefore(list.summary().endsAt().plus(Duration.ofDays(3))))
                .limit(MOST_WEEKS)
                .toList();
    }

    static Card changes(RunListDetail list) {
        Line line = list.start().line();
        Card card = new Card("What changed against " + list.comparedWith().toLowerCase(Locale.ROOT));
        if (list.changes().isEmpty()) {
            return card.note("Nothing: no run moves by more than an hour, or changes its size by more than 1%.");
        }
        Table<RunChange> table = Table.of(list.changes());
        table.badge(
                "Change",
                change -> word(change.kind()),
                change -> change.kind() == RunChange.Kind.RESIZED ? Tone.NEUTRAL : Tone.INFO);
        table.text("Run", change -> Objects.toString(change.run(), Formats.NONE))
                .setSortable(false)
                .setFlexGrow(0);
        RunTables.product(table, RunChange::product, line);
        table.text("Was", change -> run(change.startBefore(), change.quantityBefore(), change.product(), line))
                .setSortable(false);
        table.text("Is now", change -> run(change.start(), change.quantity(), change.product(), line))
                .setSortable(false);
        card.add(table);
        return card.note(list.changes().stream()
                .collect(Collectors.groupingBy(RunChange::kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> kind.getValue() + " " + word(kind.getKey()).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ", "", ".")));
    }

    private static String word(RunChange.Kind kind) {
        return switch (kind) {
            case NEW -> "New";
            case DROPPED -> "Dropped";
            case EARLIER -> "Earlier";
            case LATER -> "Later";
            case RESIZED -> "Resized";
        };
    }

    private static String run(@Nullable Instant start, double quantity, String product, Line line) {
        return start == null
                ? Formats.NONE
                : RunTables.quantity(quantity, product, line) + " on " + Formats.dayAndTime(start);
    }
}
