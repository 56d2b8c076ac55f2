package io.lotwheel.exports;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.policy.internal.Backtest;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.sheets.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan's promise as figures and tables. */
final class PromiseTables {
    private PromiseTables() {}

    /** By their names in a summary table. None for a plan without a promise. */
    static Map<String, Object> figures(@Nullable PlanPromise promise) {
        Map<String, Object> figures = new LinkedHashMap<>();
        if (promise != null) {
            Promise expected = promise.expected();
            figures.put("promised_fill_rate", expected.fillRate());
            figures.put("promised_cost_per_day", expected.costPerDay());
            figures.put("target_fill_rate", expected.targetFillRate());
            figures.put("order", promise.policy().order().id());
            figures.put("review_days", promise.policy().reviewDays());
            put(figures, "simulated_fill_rate", expected.fillRates());
            put(figures, "simulated_cost_per_day", expected.costs());
            put(figures, "stock_value", expected.stockValue());
            put(figures, "setup_share", expected.setupShare());
            if (promise.history() != null) {
                figures.put("history_from", promise.history().firstDay().toString());
                figures.put("history_to", promise.history().lastDay().toString());
            }
        }
        return figures;
    }

    private static void put(Map<String, Object> figures, String name, Promise.Range range) {
        figures.put(name, range.mean());
        figures.put(name + "_low", range.low());
        figures.put(name + "_high", range.high());
    }

    static List<Table> of(PlanPromise promise, Line line) {
        Promise expected = promise.expected();
        List<Table> tables = new ArrayList<>(List.of(
                DescribedTables.of(
                        Table.of(
                                "Stock targets",
                                List.of("product", "fill_rate", "safety_stock", "average_stock"),
                                expected.products().stream()
                                        .map(one -> Table.row(
                                                one.product(), one.fillRate(), one.safetyStock(), one.averageStock()))
                                        .toList()),
                        line),
                Table.of(
                        "Cost of fill rates",
                        List.of("fill_rate", "cost_per_day"),
                        expected.frontier().stream()
                                .map(point -> Table.row(point.fillRate(), point.costPerDay()))
                                .toList())));
        PlanPromise.PastTrial trial = promise.backtest();
        if (trial != null) {
            Backtest results = trial.results();
            List<List<@Nullable Object>> rows = new ArrayList<>(
                    List.of(row("this plan", trial, results.plan()), row("fixed lots", trial, results.fixedLots())));
            if (results.activePlan() != null) {
                rows.add(row("plan " + trial.activePlanVersion(), trial, results.activePlan()));
            }
            tables.add(Table.of(
                    "Backtest",
                    List.of("run_by", "from", "to", "fill_rate", "cost_per_day", "stock_value", "setup_share"),
                    rows));
        }
        return tables;
    }

    private static List<@Nullable Object> row(String name, PlanPromise.PastTrial trial, Backtest.Result result) {
        return Table.row(
                name,
                trial.firstDay().toString(),
                trial.lastDay().toString(),
                result.fillRate(),
                result.costPerDay(),
                result.stockValue(),
                result.setupShare());
    }
}
