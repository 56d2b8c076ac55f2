package io.lotwheel.ui.recovery;

import com.vaadin.flow.component.html.Div;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.ResumedCycle;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryDocument;
import io.lotwheel.ui.charts.Timeline;
import io.lotwheel.ui.charts.TimelineChart;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A recovery's runs and the first of the resumed cycle, as a chart and as a list. */
final class RecoveryRuns {
    private static final int CYCLE_RUNS_LISTED = 3;
    private static final int CYCLE_RUNS_DRAWN_PER_PRODUCT = 2;

    private final RecoveryAnswer answer;
    private final RecoveryDocument plan;
    private final Line line;
    private final List<Run> runs;
    private final double horizon;

    RecoveryRuns(RecoveryAnswer answer) {
        this.answer = answer;
        plan = answer.document();
        line = answer.revision().line();
        Schedule cycle = answer.cycle();
        Double rejoinAt = plan.rejoinAt();
        if (cycle == null || rejoinAt == null) {
            runs = plan.toRuns();
            horizon = plan.stockOut() == null ? plan.days() : Math.max(plan.days() * 1.05, plan.days() + 1);
        } else {
            List<Run> all = ResumedCycle.of(plan.toRuns(), plan.days(), cycle, rejoinAt, 2)
                    .runs();
            int resumed = Math.min(cycle.runs().size(), CYCLE_RUNS_DRAWN_PER_PRODUCT * line.size());
            runs = all.subList(0, plan.runs().size() + resumed);
            horizon = all.get(runs.size()).setupStart();
        }
    }

    Div cards() {
        Div cards = Parts.stack();
        if (horizon > 0) {
            Card chart = new Card("Runs and stock", new TimelineChart(timeline()));
            cards.add(plan.boughtIn().isEmpty() ? chart : chart.note("The bought-in stock is drawn from day 0."));
        }
        if (!runs.isEmpty()) {
            cards.add(new Card("The recovery's runs", list()));
        }
        return cards;
    }

    private Timeline timeline() {
        Map<String, Double> opening = new LinkedHashMap<>(plan.openingStock());
        plan.boughtIn().forEach(bought -> opening.merge(bought.product(), bought.quantity(), Double::sum));
        List<Timeline.Span> spans = new ArrayList<>();
        if (plan.downDays() > 0) {
            spans.add(new Timeline.Span("Down", 0, Math.min(horizon, plan.downDays())));
        }
        if (plan.stockOut() != null) {
            spans.add(new Timeline.Span("Stock-out", plan.days(), plan.days()));
        } else if (plan.rejoinAt() != null && plan.days() > 0) {
            spans.add(new Timeline.Span("Cycle resumes", plan.days(), plan.days()));
        }
        return new Timeline(line, opening, runs, horizon, spans);
    }

    private Table<Integer> list() {
        int listed = Math.min(runs.size(), plan.runs().size() + CYCLE_RUNS_LISTED);
        double hoursPerDay = answer.revision().data().workingTime().hoursPerDay();
        PlanDates dates = new PlanDates(answer);
        Table<Integer> table = Table.of(IntStream.range(0, listed).boxed().toList());
        table.number("Run", place -> place + 1, Formats::number).setFlexGrow(0);
        table.product(place -> runs.get(place).product(), new ProductColours(line));
        table.number("Quantity (units)", place -> runs.get(place).quantity(), Formats::number);
        if (dates.known()) {
            table.text(
                            "Changeover from",
                            place -> dates.beginning(runs.get(place).setupStart())
                                    .orElse(Formats.NONE))
                    .setSortable(false);
            table.text(
                            "Production from",
                            place -> dates.beginning(runs.get(place).start()).orElse(Formats.NONE))
                    .setSortable(false);
            table.text("Ends", place -> dates.end(runs.get(place).end()).orElse(Formats.NONE))
                    .setSortable(false);
        } else {
            table.number("Setup from (day)", place -> runs.get(place).setupStart(), day -> Formats.fixed(day, 2));
            table.number("Start (day)", place -> runs.get(place).start(), day -> Formats.fixed(day, 2));
            table.number("End (day)", place -> runs.get(place).end(), day -> Formats.fixed(day, 2));
        }
        table.number(
                "Runs for",
                place -> (runs.get(place).end() - runs.get(place).start()) * hoursPerDay,
                Formats::hoursAndMinutes);
        if (plan.rejoinAt() != null) {
            table.badge(
                    "Part of",
                    place -> place < plan.runs().size() ? "Recovery" : "Cycle",
                    place -> place < plan.runs().size() ? Tone.WARNING : Tone.NEUTRAL);
        }
        return table;
    }
}
