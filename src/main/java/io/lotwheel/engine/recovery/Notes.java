package io.lotwheel.engine.recovery;

import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.replay.RecoveryReplay.Measures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a planner should know about a plan beyond its verdict, taken from what the replay measured. */
final class Notes {
    /** Surplus is worth a word from this share of a cycle's demand. */
    private static final double NOTABLE_SURPLUS = 0.1;

    private final Question question;
    private final Line line;
    private final List<String> notes = new ArrayList<>();

    Notes(Question question) {
        this.question = question;
        line = question.situation.line();
    }

    List<String> onReaching(List<Run> runs, Measures measures, @Nullable Double rejoinAt) {
        onAnyPlan(runs, measures, rejoinAt != null);
        if (question.goal instanceof Goal.HoldOut && !runs.isEmpty()) {
            notes.add("These runs make only what lasts until that day. The extra capacity must deliver from then on.");
        }
        Schedule cycle = question.cycle();
        if (cycle != null && rejoinAt != null) {
            Map<String, StockCurve> planned =
                    StockCurve.of(line, cycle.openingStock(), cycle.runs(), cycle.cycleDays());
            name(
                    product -> product.demandPerDay() > 0
                            && measures.curve(product).closing()
                                            - Objects.requireNonNull(planned.get(product.code()))
                                                    .at(rejoinAt)
                                    > NOTABLE_SURPLUS * cycle.cycleDays() * product.demandPerDay(),
                    "The cycle resumes with more stock than it needs of %s. The surplus stays until a run is cut short.");
        }
        return notes;
    }

    List<String> onFallingShort(List<Run> runs, Measures measures) {
        name(
                product -> product.demandPerDay() > 0
                        && question.situation.stockOf(product) < question.replay.stockOutLevel(product),
                "The count already shows a shortage of %s.");
        onAnyPlan(runs, measures, false);
        return notes;
    }

    private void onAnyPlan(List<Run> runs, Measures measures, boolean rejoins) {
        if (LineCheck.overloaded(line)) {
            notes.add("The line is overloaded: demand takes " + percent(line.load())
                    + " of the machine's time before any setup, so no plan lasts for ever.");
        }
        name(
                product -> belowSafetyStock(product, question.situation.stockOf(product)),
                "The count is below the safety stock of %s.");
        name(
                product -> belowSafetyStock(product, measures.curve(product).lowest())
                        && measures.curve(product).lowest() < question.situation.stockOf(product),
                "These runs draw on the safety stock of %s, since none were found that leave it alone.");
        name(
                product -> product.serviceLevel() < 1,
                question.cycle() == null
                        ? "With no cycle to rejoin, %s may not run out at all, although a backlog is planned."
                        : "A backlog of %s is planned, so it may be as deep as in the cycle.");
        if (question.goal instanceof Goal.Target target) {
            name(
                    product -> belowSafetyStock(
                            product, target.stock().getOrDefault(product.code(), Double.POSITIVE_INFINITY)),
                    "The target of %s was raised to the safety stock.");
        }
        onWhatOnlyRunListsPlan(runs, measures);
        List<Run> complete = rejoins && !runs.isEmpty() ? runs.subList(0, runs.size() - 1) : runs;
        complete.stream()
                .filter(run -> run.quantity() == 0)
                .findFirst()
                .ifPresent(run -> notes.add("The run of " + run.product() + " on day " + plain(run.start())
                        + " makes nothing: the machine only changes over by way of that product."));
    }

    private void onWhatOnlyRunListsPlan(List<Run> runs, Measures measures) {
        if (runs.isEmpty()) {
            return;
        }
        Set<String> made = runs.stream().map(Run::product).collect(Collectors.toSet());
        name(
                product -> product.details().batchSize() > 0 && made.contains(product.code()),
                "A recovery cannot plan whole batches of %s. A run list does, and may take longer.");
        name(
                product -> product.makeToOrder() && product.demandPerDay() > 0,
                "A recovery leaves no time for orders of %s. A run list does, and may take longer.");
        name(
                product -> made.contains(product.code())
                        && measures.curve(product).highest() > product.details().maxStock() * (1 + 1e-6),
                "A recovery cannot keep to a largest stock, and these runs exceed that of %s. A run list keeps to it.");
        if (line.settings().cleaning() != null) {
            notes.add("A recovery cannot plan the line's cleanings. A run list does, and may take longer.");
        }
    }

    private static boolean belowSafetyStock(Product product, double units) {
        double safetyStock = product.limits().safetyStock();
        return safetyStock > 0 && units < safetyStock - 1e-6 * (safetyStock + product.demandPerDay());
    }

    /** Adds the sentence, with the products in place of its %s, if there are any. */
    private void name(Predicate<Product> which, String sentence) {
        List<String> codes =
                line.products().stream().filter(which).map(Product::code).toList();
        if (!codes.isEmpty()) {
            notes.add(sentence.replace("%s", ProductNames.of(codes)));
        }
    }
}
