package io.lotwheel.adherence.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.FloorRecord;
import io.lotwheel.actuals.internal.Reason;
import io.lotwheel.actuals.internal.RecordedRun;
import io.lotwheel.actuals.internal.RunOutput;
import io.lotwheel.adherence.internal.AdherenceReport.Figure;
import io.lotwheel.adherence.internal.AdherenceReport.Quantities;
import io.lotwheel.adherence.internal.AdherenceReport.ReasonCount;
import io.lotwheel.adherence.internal.AdherenceReport.Week;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.engine.replay.internal.Downtime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out the figures of an {@link AdherenceReport}. What the data cannot give stays null. */
final class Weeks {
    private final Actuals actuals;
    private final DayScale scale;
    private final Line line;
    private final Ledger ledger;
    private final RunOutput planned;
    private final double usualHoldingRate;

    record Approved(String title, Yardstick figures) {}

    Weeks(Actuals actuals, Ledger ledger, RunOutput planned, double usualHoldingRate) {
        this.actuals = actuals;
        this.ledger = ledger;
        this.planned = planned;
        this.usualHoldingRate = usualHoldingRate;
        scale = actuals.scale();
        line = actuals.line();
    }

    Week of(LocalDate monday, @Nullable Approved approved) {
        DateRange dates = DateRange.of(monday, 7);
        double from = scale.at(monday);
        double end = scale.at(monday.plusWeeks(1));
        double to = Math.min(end, scale.at(actuals.now()));
        List<Ledger.Day> days = ledger.week(monday);
        List<RecordedRun> runs = actuals.runs().stream()
                .filter(run -> dates.contains(scale.dateOf(run.first().at())))
                .toList();
        List<Quantities> products = quantities(days);
        Yardstick plan = approved == null ? null : approved.figures();
        Promise.Range fillRate = plan == null ? null : plan.fillRate();
        Double whole = plan == null ? null : 1.0;
        double holdingRate = plan == null ? usualHoldingRate : plan.holdingRate();
        return new Week(
                monday,
                end - to < DayScale.TRACE,
                approved == null ? null : approved.title(),
                new Figure(
                        whole,
                        orNull(runs.stream()
                                .mapToDouble(run -> run.first().inOrder() && !run.skipped() ? 1 : 0)
                                .average())),
                new Figure(whole, shareMade(products)),
                new Figure(
                        plan == null ? null : plan.setupShare() * (to - from) * scale.hoursPerDay(),
                        changeoverHours(runs)),
                new Figure(fillRate == null ? null : fillRate.mean(), orNull(ledger.fillRate(days))),
                fillRate == null ? null : fillRate.low(),
                new Figure(
                        plan == null ? null : plan.stockValue(),
                        orNull(ledger.holdingCost(days).stream()
                                .map(cost -> cost / holdingRate)
                                .findFirst())),
                hoursDown(actuals.downtime(), from, to),
                products);
    }

    private double hoursDown(Downtime stops, double from, double to) {
        double days = to - from - (stops.uptimeAt(to) - stops.uptimeAt(from));
        return Math.rint(days * scale.hoursPerDay() * 60) / 60;
    }

    private List<Quantities> quantities(List<Ledger.Day> days) {
        List<Ledger.Day> known = days.stream().filter(day -> day.made != null).toList();
        if (known.stream().noneMatch(day -> ledger.works(day.date))) {
            return List.of();
        }
        List<Quantities> products = new ArrayList<>();
        for (Product product : line.products()) {
            String code = product.code();
            double wanted = known.stream()
                    .mapToDouble(day -> planned.made(code, scale.at(day.date), scale.at(day.date.plusDays(1))))
                    .sum();
            double made = known.stream()
                    .mapToDouble(day -> Objects.requireNonNull(day.made)[line.indexOf(code)])
                    .sum();
            if (Math.max(wanted, made) > DayScale.TRACE * product.ratePerDay()) {
                products.add(new Quantities(code, line.label(code), wanted, made));
            }
        }
        return products;
    }

    private @Nullable Double shareMade(List<Quantities> products) {
        double wanted = 0;
        double made = 0;
        for (Quantities one : products) {
            double rate = line.product(one.product()).ratePerDay();
            wanted += one.planned() / rate;
            made += Math.min(one.planned(), Math.max(0, one.made())) / rate;
        }
        return wanted > 0 ? made / wanted : null;
    }

    /** A sum that lacks some changeovers would look like good news, so it is not given. */
    private static @Nullable Double changeoverHours(List<RecordedRun> runs) {
        List<RecordedRun> made = runs.stream().filter(run -> !run.skipped()).toList();
        if (made.isEmpty()
                || made.stream()
                        .anyMatch(run -> run.setupHours() == null && run.first().plannedSetupHours() > 0)) {
            return null;
        }
        return made.stream()
                .mapToDouble(run -> Objects.requireNonNullElse(run.setupHours(), 0.0))
                .sum();
    }

    List<ReasonCount> reasons(LocalDate first) {
        double now = scale.at(actuals.now());
        Map<Reason, List<FloorRecord>> records = new EnumMap<>(Reason.class);
        for (FloorRecord record : actuals.records()) {
            Reason reason = record.reason();
            if (reason != null && !record.until().isBefore(scale.startOf(first))) {
                records.computeIfAbsent(reason, any -> new ArrayList<>()).add(record);
            }
        }
        List<ReasonCount> counts = new ArrayList<>();
        records.forEach((reason, own) -> {
            List<Downtime.Stop> stops = own.stream()
                    .filter(record -> record.kind() == FloorRecord.Kind.DOWNTIME)
                    .map(record -> new Downtime.Stop(scale.at(record.at()), scale.at(record.until())))
                    .toList();
            long runs = own.stream()
                    .map(FloorRecord::order)
                    .filter(order -> !order.isEmpty())
                    .distinct()
                    .count();
            counts.add(new ReasonCount(
                    reason, runs, stops.size(), hoursDown(Downtime.joined(stops), scale.at(first), now)));
        });
        counts.sort(Comparator.comparingLong((ReasonCount count) -> count.runs() + count.stops())
                .thenComparingDouble(ReasonCount::downtimeHours)
                .reversed());
        return counts;
    }

    /** A week that is not over is no gap, unless it is the only one. */
    static List<String> missing(List<Week> all) {
        List<Week> weeks =
                all.size() == 1 ? all : all.stream().filter(Week::over).toList();
        List<String> sentences = new ArrayList<>();
        Map<String, Predicate<Week>> gaps = new LinkedHashMap<>();
        gaps.put("Nothing was promised for %s, since no plan was active.", week -> week.plan() == null);
        gaps.put(
                "No fill rate was promised for %s, since the wheel was made for steady demand.",
                week -> week.plan() != null && week.fillRate().promised() == null);
        gaps.put(
                "Whether the order was kept is not known for %s. That takes runs recorded on the Floor page: an import has no order.",
                week -> week.orderKept().actual() == null);
        gaps.put(
                "The quantities made cannot be compared for %s. That takes a plan, and production that is recorded or imported.",
                week -> week.quantityMade().actual() == null);
        gaps.put(
                "The changeover hours are not known for %s. That takes every changeover's length, given with the start of its run.",
                week -> week.changeoverHours().actual() == null);
        gaps.put(
                "The fill rate is not known for %s. That takes a count, and the production and sales of every day since.",
                week -> week.fillRate().actual() == null);
        gaps.put(
                "The stock value is not known for %s. That takes a count.",
                week -> week.stockValue().actual() == null);
        gaps.forEach((sentence, lacks) -> {
            long count = weeks.stream().filter(lacks).count();
            if (count > 0) {
                sentences.add(sentence.replace(
                        "%s", count == weeks.size() ? "this period" : count + " of the " + weeks.size() + " weeks"));
            }
        });
        return sentences;
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
