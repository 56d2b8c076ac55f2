package io.lotwheel.ui.solves;

import com.vaadin.flow.component.html.Div;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.planning.solves.Offer;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.wheels.PlanWords;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every strategy's result side by side, cheapest first. */
final class StrategyComparison extends Div {
    private record Result(Offer offer, WheelFigures wheel) {}

    StrategyComparison(List<Offer> offers, @Nullable String currency, boolean canAdopt, Consumer<Offer> open) {
        addClassName("stack");
        List<Result> results = offers.stream()
                .flatMap(offer -> Stream.ofNullable(offer.wheel()).map(wheel -> new Result(offer, wheel)))
                .sorted(Comparator.comparingDouble(result -> result.wheel().costPerDay()))
                .toList();
        if (!results.isEmpty()) {
            Table<Result> table = table(results, currency);
            table.action(
                            result -> result.offer().planId() != null ? "Open draft" : canAdopt ? "Save as draft" : "",
                            result -> open.accept(result.offer()))
                    .setFrozenToEnd(true);
            add(
                    new Card(
                            "",
                            Parts.answer(answer(results, currency)),
                            table,
                            Parts.muted(
                                    "Proven means that no plan of that strategy's own kind is cheaper. Peak stock adds up every product's highest stock.")));
        }
        List<String> problems = offers.stream()
                .filter(offer -> offer.problem() != null)
                .map(offer -> PlanWords.strategy(offer.strategy()) + ": " + offer.problem())
                .toList();
        if (!problems.isEmpty()) {
            add(new Card("Strategies that gave no plan", Parts.bullets(problems)));
        }
    }

    private static String answer(List<Result> results, @Nullable String currency) {
        Result best = results.get(0);
        Result simplest = Collections.min(
                results, Comparator.comparingInt(result -> result.wheel().runs()));
        String cheapest =
                "The cheapest plan costs " + Formats.perDay(best.wheel().costPerDay(), currency) + " with "
                        + Formats.count(best.wheel().runs(), "run") + " ("
                        + PlanWords.strategy(best.offer().strategy()) + ").";
        return simplest.equals(best)
                ? cheapest
                : cheapest + " The simplest has "
                        + Formats.count(simplest.wheel().runs(), "run") + " and "
                        + PlanWords.difference(
                                best.wheel().costPerDay(), simplest.wheel().costPerDay(), currency) + ".";
    }

    private static Table<Result> table(List<Result> results, @Nullable String currency) {
        Table<Result> table = Table.of(results);
        table.text("Strategy", result -> PlanWords.strategy(result.offer().strategy()))
                .setFrozen(true)
                .setTooltipGenerator(
                        result -> StrategyName.of(result.offer().strategy()).description());
        table.number(
                Formats.inCurrency("Cost a day", currency),
                result -> result.wheel().costPerDay(),
                Formats::money);
        table.number("Room to improve (at most)", result -> result.wheel().gap(), PlanWords::gap);
        table.number("Cycle (days)", result -> result.wheel().cycleDays(), Formats::number);
        table.number("Runs", result -> result.wheel().runs(), Formats::number);
        table.number("Peak stock (units)", result -> result.wheel().peakStock(), Formats::number);
        table.badge("", result -> result.wheel().optimal() ? "Proven" : "", result -> Tone.GOOD);
        return table;
    }
}
