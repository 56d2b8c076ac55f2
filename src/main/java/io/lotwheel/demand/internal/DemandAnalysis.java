package io.lotwheel.demand.internal;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.series.internal.DailySales;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.DemandPattern;
import io.lotwheel.demand.series.internal.Outliers;
import io.lotwheel.demand.series.internal.Returns;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.RuleSets;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes each product's demand from its history, and offers the figures as a revision. */
@ApplicationScoped
public class DemandAnalysis {
    /** The usual limits: A makes up the first 80% of the volume and B the next 15%. */
    private static final double CLASS_A = 0.8;

    private static final double CLASS_B = 0.95;
    private static final double CLASS_X = 0.5;
    private static final double CLASS_Y = 1;
    private static final MathContext FIGURES = new MathContext(4);

    private final Revisions revisions;
    private final DemandData data;
    private final RuleSets rules;

    DemandAnalysis(Revisions revisions, DemandData data, RuleSets rules) {
        this.revisions = revisions;
        this.data = data;
        this.rules = rules;
    }

    public DemandReport report(Actor actor, long lineId) {
        Revision revision = revisions.current(actor, lineId);
        Line line = revision.line();
        DatedQuantities sales = data.quantities(actor, lineId, Subject.HISTORY);
        var daily = new DailySales(sales, DemandData.workingDays(revision.data()));
        record Described(Product product, DemandPattern pattern) {}
        List<Described> described = line.products().stream()
                .filter(product -> sales.products().containsKey(product.code()))
                .map(product -> new Described(product, DemandPattern.of(daily, product.code())))
                .sorted(Comparator.comparingDouble(each -> -each.pattern.level()))
                .toList();
        double volume =
                described.stream().mapToDouble(each -> each.pattern.level()).sum();
        RuleBook book = rules.inForce().book();
        var stocking = new StockingAdvice(revision.data(), daily, book);
        List<ProductDemand> products = new ArrayList<>();
        double before = 0;
        for (Described each : described) {
            DemandPattern pattern = each.pattern;
            products.add(new ProductDemand(
                    each.product.code(),
                    each.product.demandPerDay(),
                    pattern,
                    (before < CLASS_A * volume ? "A" : before < CLASS_B * volume ? "B" : "C")
                            + (pattern.level() == 0 || pattern.spread() > CLASS_Y
                                    ? "Z"
                                    : pattern.spread() > CLASS_X ? "Y" : "X"),
                    Outliers.of(Returns.netted(sales.of(each.product.code()))),
                    stocking.of(each.product, pattern).orElse(null)));
            before += pattern.level();
        }
        return new DemandReport(
                revision.number(),
                sales.covered(),
                daily.dates().size(),
                products,
                line.products().stream()
                        .filter(product -> product.demandPerDay() > 0)
                        .map(Product::code)
                        .filter(code -> !sales.products().containsKey(code))
                        .toList());
    }

    /** A product's sales by week, or by month if its history has whole months. */
    public List<DemandPattern.Bucket> picture(Actor actor, long lineId, String product) {
        Revision revision = revisions.current(actor, lineId);
        revision.line().indexOf(product);
        DatedQuantities sales = data.quantities(actor, lineId, Subject.HISTORY);
        return DemandPattern.buckets(
                new DailySales(sales, DemandData.workingDays(revision.data())),
                product,
                sales.of(product).longestPeriod() > 7);
    }

    /** The master data with each product's level as its demand. A product without a history keeps its own. */
    public static MasterData withLevels(MasterData master, DemandReport report) {
        Map<String, Double> levels = new HashMap<>();
        report.products()
                .forEach(each ->
                        levels.put(each.product(), new BigDecimal(each.pattern().level(), FIGURES).doubleValue()));
        return master.withProducts(master.line().products().stream()
                .map(product -> product.withDemand(levels.getOrDefault(product.code(), product.demandPerDay())))
                .toList());
    }

    /** Saves {@link #withLevels} as the next revision. */
    public Revisions.Saved adopt(Actor actor, long lineId, @Nullable Integer baseRevision, @Nullable String reason) {
        DemandJournal.requireScheduler(actor, lineId);
        DemandReport report = report(actor, lineId);
        if (report.products().isEmpty() || report.workingDays() == 0) {
            throw Refusal.conflict("The line has no sales history to take the demand from. Import one first.");
        }
        return revisions.edit(
                actor,
                lineId,
                baseRevision == null ? report.revision() : baseRevision,
                master -> withLevels(master, report),
                reason == null || reason.isBlank() ? "Demand taken from the sales history" : reason,
                false);
    }
}
