package io.lotwheel.ui.whatif;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.engine.Solution;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.ui.charts.Timeline;
import io.lotwheel.ui.charts.TimelineChart;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.whatif.Outcome;
import io.lotwheel.whatif.TriedWheel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a scenario would do: the answer in words, the wheels side by side, and the ranking of setups. */
final class OutcomePanel extends Div {
    /** A difference below this share is called none. */
    private static final double SAME = 0.00005;

    private final Outcome outcome;
    private final @Nullable String currency;

    private record Row(String title, TriedWheel wheel) {
        double costPerYear() {
            return Objects.requireNonNullElse(wheel.costPerYear(), Double.NaN);
        }

        double figure(ToDoubleFunction<WheelFigures> figure) {
            return wheel.solution() == null ? Double.NaN : figure.applyAsDouble(WheelFigures.of(wheel.solution()));
        }
    }

    OutcomePanel(Outcome outcome, @Nullable String currency) {
        this.outcome = outcome;
        this.currency = currency;
        addClassName("stack");
        Card answer = new Card("", Parts.answer(answer()));
        ownEffect().map(Parts::text).ifPresent(answer::add);
        keptWheel().ifPresent(answer::add);
        answer.add(table());
        if (!outcome.notes().isEmpty()) {
            answer.add(Parts.bullets(outcome.notes()));
        }
        add(answer);
        if (outcome.ranking() != null) {
            add(new RankingCard(outcome.ranking(), outcome.changed().data().line(), currency));
        }
        Solution changed = outcome.changed().solution();
        if (outcome.differs() && changed != null) {
            add(new Card(
                    "The new wheel, with the change",
                    new TimelineChart(Timeline.of(outcome.changed().data().line(), changed.schedule()))));
        }
    }

    private String answer() {
        String opening = outcome.differs() ? "With this change, " : "As the line is today, ";
        Double cost = outcome.changed().costPerYear();
        if (cost == null) {
            return opening + "no wheel fits. " + outcome.changed().problem();
        }
        String costs = opening + "a new wheel costs " + Formats.money(cost, currency) + " a year";
        Double active = outcome.active() == null ? null : outcome.active().costPerYear();
        Double unchanged = outcome.replanned().costPerYear();
        if (active != null) {
            return costs + ": " + against(cost, active) + " the active plan.";
        }
        return outcome.differs() && unchanged != null
                ? costs + ": " + against(cost, unchanged) + " without it."
                : costs + ".";
    }

    /** Where a new wheel differs from the active plan anyway, that part is not the change's doing. */
    private Optional<String> ownEffect() {
        Double active = outcome.active() == null ? null : outcome.active().costPerYear();
        Double unchanged = outcome.replanned().costPerYear();
        Double cost = outcome.changed().costPerYear();
        if (!outcome.differs()
                || active == null
                || unchanged == null
                || cost == null
                || Math.abs(unchanged - active) <= SAME * active) {
            return Optional.empty();
        }
        return Optional.of("Part of that comes from planning again. It costs " + against(cost, unchanged)
                + " a new wheel without the change.");
    }

    private String against(double cost, double other) {
        if (Math.abs(cost - other) <= SAME * other) {
            return "the same as";
        }
        String share = other > 0 ? " (" + Formats.percent(Math.abs(cost / other - 1)) + ")" : "";
        return Formats.money(Math.abs(cost - other), currency) + share + (cost < other ? " less than" : " more than");
    }

    private Optional<Component> keptWheel() {
        TriedWheel kept = outcome.kept();
        if (kept == null || outcome.activePlan() == null) {
            return Optional.of(Parts.muted("The line has no active plan to compare with."));
        }
        if (!keptDiffers()
                || (kept.problem() != null
                        && kept.problem().equals(outcome.changed().problem()))) {
            return Optional.empty();
        }
        Component plan = Parts.link(
                outcome.activePlan().title(), Urls.plan(outcome.activePlan().id()));
        Solution solution = kept.solution();
        if (solution == null) {
            return Optional.of(new Notice(Tone.BAD, "Today's wheel would no longer work. " + kept.problem(), plan));
        }
        Double fresh = outcome.changed().costPerYear();
        Double cost = kept.costPerYear();
        String versus =
                fresh == null || cost == null ? "" : " It would cost " + against(cost, fresh) + " the new wheel.";
        return Optional.of(
                solution.notes().isEmpty()
                        ? new Notice(
                                Tone.GOOD,
                                "Today's wheel would still fit its cycle, with lots that follow demand." + versus,
                                plan)
                        : new Notice(
                                Tone.WARNING,
                                "Today's wheel would no longer fit. " + String.join(" ", solution.notes()) + versus,
                                plan));
    }

    private boolean keptDiffers() {
        return outcome.kept() != null
                && outcome.active() != null
                && !outcome.kept().data().equals(outcome.active().data());
    }

    private Table<Row> table() {
        List<Row> rows = new ArrayList<>();
        if (outcome.active() != null) {
            rows.add(new Row("Active plan", outcome.active()));
        }
        if (outcome.kept() != null && keptDiffers()) {
            rows.add(new Row(
                    outcome.differs() ? "Today's wheel, with the change" : "Today's wheel, on today's data",
                    outcome.kept()));
        }
        rows.add(new Row("New wheel, without a change", outcome.replanned()));
        if (outcome.differs()) {
            rows.add(new Row("New wheel, with the change", outcome.changed()));
        }
        double first = rows.get(0).costPerYear();
        Table<Row> table = Table.of(rows);
        table.text("Wheel", Row::title);
        table.number(Formats.inCurrency("Cost a year", currency), Row::costPerYear, Formats::money);
        table.number(
                outcome.active() != null ? "Against the active plan" : "Against no change",
                row -> row.costPerYear() / first - 1,
                share -> (share > SAME ? "+" : "") + Formats.percent(share));
        table.number("Load", row -> row.wheel().data().line().load(), Formats::percent);
        table.number("Cycle", row -> row.figure(WheelFigures::cycleDays), Formats::days);
        table.number("Runs", row -> row.figure(WheelFigures::runs), Formats::number);
        table.number("Peak stock (units)", row -> row.figure(WheelFigures::peakStock), Formats::number);
        return table;
    }
}
