package io.lotwheel.ui.assignment;

import com.vaadin.flow.component.Component;
import io.lotwheel.assignment.AssignmentProposal;
import io.lotwheel.assignment.AssignmentProposal.LineChange;
import io.lotwheel.assignment.AssignmentProposal.LineState;
import io.lotwheel.assignment.AssignmentProposal.MovedProduct;
import io.lotwheel.assignment.AssignmentRequest;
import io.lotwheel.assignment.ProposedWheel;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.ui.charts.Timeline;
import io.lotwheel.ui.charts.TimelineChart;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A proposal in detail: what moves, each line before and after, and the new wheels. */
final class ProposalCards {
    private ProposalCards() {}

    static List<Component> of(
            AssignmentRequest request,
            AssignmentProposal proposal,
            List<ProposedWheel> wheels,
            UnaryOperator<String> labels) {
        List<Component> cards = new ArrayList<>();
        if (!proposal.moves().isEmpty()) {
            cards.add(new Card("What moves", moves(proposal, labels))
                    .note("Demand and safety stock go with the product."));
        }
        cards.add(lines(request, proposal));
        for (LineChange line : proposal.lines()) {
            wheels.stream()
                    .filter(wheel -> wheel.lineId() == line.lineId())
                    .forEach(wheel -> cards.add(wheel(line.name(), wheel, request.currency())));
        }
        return cards;
    }

    private static Table<MovedProduct> moves(AssignmentProposal proposal, UnaryOperator<String> labels) {
        Table<MovedProduct> table = Table.of(proposal.moves());
        table.text("Product", move -> labels.apply(move.product()));
        table.text("From", MovedProduct::from);
        table.text("To", MovedProduct::to);
        table.number("Units a year", MovedProduct::unitsPerYear, Formats::number);
        return table;
    }

    private static Card lines(AssignmentRequest request, AssignmentProposal proposal) {
        Table<LineChange> table = Table.of(proposal.lines());
        table.link("Line", LineChange::name, line -> Urls.line(line.lineId()));
        table.text(
                "Products",
                line -> line.before().products() + " → " + line.after().products());
        table.text(
                "Load",
                line -> Formats.percent(line.before().load()) + " → "
                        + Formats.percent(line.after().load()));
        table.number("Active plan", line -> activeCost(request, line), Formats::money);
        table.number("Before", line -> cost(line.before()), Formats::money);
        table.number("After", line -> cost(line.after()), Formats::money);
        table.number("Saving", line -> cost(line.before()) - cost(line.after()), Formats::money);
        Card card = new Card("Each line before and after", table)
                .note(
                        Formats.inCurrency("Setup and holding cost a year", request.currency())
                                + ". Before and after are both planned afresh and alike, so the saving comes from the moves alone.");
        proposal.lines().stream()
                .filter(line -> line.before().problem() != null)
                .forEach(line -> card.add(new Notice(
                        Tone.INFO,
                        line.name() + " cannot be planned as it is today. "
                                + line.before().problem())));
        return card;
    }

    private static double cost(LineState state) {
        return Objects.requireNonNullElse(state.costPerYear(), Double.NaN);
    }

    private static double activeCost(AssignmentRequest request, LineChange line) {
        return request.lines().stream()
                .filter(member -> member.lineId() == line.lineId())
                .flatMap(member -> Stream.ofNullable(member.activePlanCostPerYear()))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Card wheel(String lineName, ProposedWheel wheel, @Nullable String currency) {
        Schedule schedule = wheel.solution().schedule();
        return new Card("The new wheel of " + lineName, new TimelineChart(Timeline.of(wheel.line(), schedule)))
                .note(StrategyName.of(wheel.strategy()).title() + ": "
                        + Formats.perDay(wheel.solution().costPerDay(), currency) + ", "
                        + Formats.count(schedule.runs().size(), "run") + " in " + Formats.days(schedule.cycleDays())
                        + ".");
    }
}
