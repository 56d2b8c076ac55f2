package io.lotwheel.exports;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.sheets.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as tables. The run list comes first, since a CSV file holds only one. */
final class PlanTables {
    private PlanTables() {}

    static List<Table> of(PlanReport report) {
        Line line = report.plan().line();
        List<Table> tables = new ArrayList<>(List.of(
                DescribedTables.of(runs(report), line),
                DescribedTables.of(products(report), line),
                summary(report),
                approvals(report)));
        if (report.plan().promise() != null) {
            tables.addAll(PromiseTables.of(report.plan().promise(), line));
        }
        return tables;
    }

    private static Table runs(PlanReport report) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Run run : report.runs()) {
            rows.add(Table.row(
                    rows.size() + 1,
                    run.product(),
                    run.quantity(),
                    run.setupStart(),
                    run.start(),
                    run.end(),
                    (run.start() - run.setupStart()) * report.hoursPerDay(),
                    (run.end() - run.start()) * report.hoursPerDay()));
        }
        return Table.of(
                "Runs",
                List.of(
                        "run",
                        "product",
                        "quantity",
                        "setup_start_day",
                        "start_day",
                        "end_day",
                        "setup_hours",
                        "run_hours"),
                rows);
    }

    private static Table products(PlanReport report) {
        Solution solution = report.plan().solution();
        if (solution == null) {
            return Table.of(
                    "Products",
                    List.of("product", "opening_stock"),
                    report.stock().entrySet().stream()
                            .map(stock -> Table.row(stock.getKey(), stock.getValue()))
                            .toList());
        }
        List<String> headers = Stream.concat(
                        Stream.of("product", "opening_stock"),
                        ProductFigure.ALL.stream().map(ProductFigure::name))
                .toList();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (ProductCost cost : solution.cost().products()) {
            List<@Nullable Object> row =
                    new ArrayList<>(Table.row(cost.product(), report.stock().get(cost.product())));
            ProductFigure.ALL.forEach(figure -> row.add(figure.of(cost)));
            rows.add(row);
        }
        return Table.of("Products", headers, rows);
    }

    private static Table summary(PlanReport report) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        identity(report.summary()).forEach((name, value) -> rows.add(Table.row(name, value)));
        report.figures().forEach((name, value) -> rows.add(Table.row(name, value)));
        rows.add(Table.row("load", report.plan().line().load()));
        rows.add(Table.row("hours_per_day", report.hoursPerDay()));
        report.plan().reasons().forEach(reason -> rows.add(Table.row("reason", reason)));
        report.notes().forEach(note -> rows.add(Table.row("note", note)));
        return Table.of("Summary", List.of("item", "value"), rows);
    }

    /** What says which plan it is. */
    static Map<String, @Nullable Object> identity(PlanSummary plan) {
        Map<String, @Nullable Object> items = new LinkedHashMap<>();
        items.put("line", plan.lineName());
        items.put("plan", plan.title());
        items.put("plan_id", plan.id());
        items.put("state", plan.state().id());
        items.put("starts_at_utc", plan.startsAt());
        items.put("ends_at_utc", plan.endsAt());
        items.put("created_by", plan.createdBy());
        items.put("created_at_utc", plan.createdAt());
        items.put("strategy", plan.strategy());
        items.put("revision", plan.revision());
        items.put("rule_set", plan.ruleSet());
        items.put("currency", plan.currency());
        items.put("content_hash", plan.contentHash());
        return items;
    }

    private static Table approvals(PlanReport report) {
        return Table.of(
                "Approvals",
                List.of("at_utc", "step", "actor", "meaning", "comment", "content_hash"),
                report.standing().steps().stream()
                        .map(step -> Table.row(
                                step.at(),
                                step.kind().id(),
                                step.actor(),
                                step.meaning(),
                                step.comment(),
                                step.contentHash()))
                        .toList());
    }
}
