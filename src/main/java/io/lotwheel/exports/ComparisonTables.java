package io.lotwheel.exports;

import io.lotwheel.approval.PlanComparison;
import io.lotwheel.catalog.Change;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.planning.solves.Offer;
import io.lotwheel.sheets.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two plans, or the strategies of one solve, side by side. */
final class ComparisonTables {
    private static final List<String> WHEEL =
            List.of("cost_per_day", "gap", "cycle_days", "runs", "peak_stock", "optimal");

    private ComparisonTables() {}

    static List<Table> of(PlanComparison comparison) {
        return List.of(
                DescribedTables.of(products(comparison), comparison.after().line()),
                summary(comparison),
                changes(comparison));
    }

    private static Table products(PlanComparison comparison) {
        List<String> headers = new ArrayList<>(List.of("product"));
        ProductFigure.ALL.forEach(
                figure -> headers.addAll(List.of(figure.name() + "_before", figure.name() + "_after")));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (PlanComparison.ProductPair pair : comparison.products()) {
            List<@Nullable Object> row = new ArrayList<>(Table.row(pair.product()));
            ProductFigure.ALL.forEach(
                    figure -> row.addAll(Table.row(figure.of(pair.before()), figure.of(pair.after()))));
            rows.add(row);
        }
        return Table.of("Products", headers, rows);
    }

    private static Table summary(PlanComparison comparison) {
        PlanSummary before = comparison.before().summary();
        PlanSummary after = comparison.after().summary();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        Map<String, @Nullable Object> later = PlanTables.identity(after);
        PlanTables.identity(before).forEach((name, value) -> rows.add(Table.row(name, value, later.get(name))));
        for (int i = 0; i < WHEEL.size(); i++) {
            rows.add(Table.row(
                    WHEEL.get(i),
                    wheel(before.wheel()).get(i),
                    wheel(after.wheel()).get(i)));
        }
        Map<String, Object> promisedBefore =
                PromiseTables.figures(comparison.before().promise());
        Map<String, Object> promisedAfter =
                PromiseTables.figures(comparison.after().promise());
        Stream.concat(promisedBefore.keySet().stream(), promisedAfter.keySet().stream())
                .distinct()
                .forEach(name -> rows.add(Table.row(name, promisedBefore.get(name), promisedAfter.get(name))));
        rows.add(Table.row("cost_change_per_day", null, comparison.costChangePerDay()));
        comparison.ruleChanges().forEach(change -> rows.add(Table.row("rule_change", null, change)));
        return Table.of("Summary", List.of("item", "before", "after"), rows);
    }

    private static Table changes(PlanComparison comparison) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Change change : comparison.data().changes()) {
            change.fields()
                    .forEach(field -> rows.add(Table.row(
                            change.kind().id(),
                            change.section().id(),
                            change.item(),
                            field.label(),
                            cell(field.before()),
                            cell(field.after()))));
        }
        return Table.of("Changes", List.of("change", "section", "item", "field", "before", "after"), rows);
    }

    private static @Nullable Object cell(@Nullable Object value) {
        return value instanceof List<?> ? Change.Field.text(value) : value;
    }

    static Table strategies(List<Offer> offers) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Offer offer : offers) {
            List<@Nullable Object> row = new ArrayList<>(Table.row(offer.strategy()));
            row.addAll(wheel(offer.wheel()));
            row.add(offer.problem());
            rows.add(row);
        }
        return Table.of(
                "Strategies",
                Stream.of(List.of("strategy"), WHEEL, List.of("problem"))
                        .flatMap(List::stream)
                        .toList(),
                rows);
    }

    private static List<@Nullable Object> wheel(@Nullable WheelFigures wheel) {
        return wheel == null
                ? Collections.<@Nullable Object>nCopies(WHEEL.size(), null)
                : Table.row(
                        wheel.costPerDay(),
                        wheel.gap(),
                        wheel.cycleDays(),
                        wheel.runs(),
                        wheel.peakStock(),
                        wheel.optimal());
    }
}
