package io.lotwheel.imports;

import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.catalog.internal.EditWarnings;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.imports.Mappings.Mapped;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.sheets.CalendarSheet;
import io.lotwheel.sheets.ChangeoverRuleSheet;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.ProductUpdate;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An import is a preview that is then confirmed, so the two cannot differ. It saves all of a file or none. */
@ApplicationScoped
public class Imports {
    private final Revisions revisions;
    private final Mappings mappings;

    Imports(Revisions revisions, Mappings mappings) {
        this.revisions = revisions;
        this.mappings = mappings;
    }

    /** Changes nothing, and holds no transaction while it reads the file. */
    public Reading<Preview> preview(Actor actor, long lineId, ImportOrder order) {
        actor.require("import a line's data", Role.SCHEDULER);
        Revision base = order.baseRevision() == null
                ? revisions.current(actor, lineId)
                : revisions.get(actor, lineId, order.baseRevision());
        Reading<Mapped<Read>> reading =
                mappings.read(lineId, order.table(), order.options(), options -> read(order, options, base.data()));
        Mapped<Read> mapped = reading.value();
        if (mapped == null) {
            return reading.with(null, List.of());
        }
        MasterData read = mapped.value().data();
        var missing = new MissingColumns(base.line(), read.line(), reading.layout());
        List<Problem> losses = mapped.value().replacesProducts() ? missing.warnings() : List.of();
        boolean keep = order.keepMissing() && mapped.value().replacesProducts();
        MasterData data = keep
                ? read.withLine(base.line().withSettings(read.line().settings()).withProducts(missing.filledIn()))
                : read;
        Revisions.check(data);
        Diff diff = Diff.between(base.data(), data);
        List<Problem> warnings = new ArrayList<>(keep ? List.of() : losses);
        EditWarnings.of(diff, data).forEach(warning -> warnings.add(Problem.of(warning)));
        warnings.addAll(Plausibility.warnings(base.line(), data.line(), order.table()));
        return reading.with(new Preview(order, base, data, diff, !losses.isEmpty(), mapped), warnings);
    }

    private record Read(MasterData data, boolean replacesProducts) {}

    private static Reading<Read> read(ImportOrder order, ReadOptions options, MasterData stored) {
        MasterData base = options.get(ReadOption.HOURLY_COST)
                .map(cost -> stored.withSettings(SettingsRow.of(stored).withHourlyCost(Double.valueOf(cost))))
                .orElse(stored);
        return switch (order.table()) {
            case PRODUCTS -> products(order.file(), options, base);
            case CHANGEOVERS ->
                ChangeoverRuleSheet.readRulesOrPairs(order.file(), options, base.workingTime(), base.line())
                        .map(line -> new Read(base.withLine(line), false));
            case CALENDAR ->
                CalendarSheet.read(order.file(), options, base.workingTime(), base.calendar())
                        .map(calendar -> new Read(base.withCalendar(calendar), false));
            case STOCK ->
                throw Refusal.badInput("A stock count is no master data. Import it on the line's stock page.");
        };
    }

    /** A line that has an hourly cost is not asked for it again. */
    private static Reading<Read> products(SheetFile file, ReadOptions options, MasterData base) {
        Double hourly = SettingsRow.of(base).hourlyCost();
        Reading<ProductUpdate.Products> reading = ProductUpdate.read(
                file, hourly == null ? options : options.withHourlyCost(hourly), base.workingTime(), base.line());
        return reading.map(read -> new Read(
                base.withProducts(
                                reading.layout().has(Field.DEMAND)
                                        ? read.products()
                                        : withDemandOf(base.line(), read.products()))
                        .withUnits(base.units().updatedBy(reading.layout())),
                !read.partial()));
    }

    /** A file that leaves the demand to the sales history does not undo what that has set. */
    private static List<Product> withDemandOf(Line line, List<Product> products) {
        return products.stream()
                .map(product -> line.has(product.code())
                        ? product.withDemand(line.product(product.code()).demandPerDay())
                        : product)
                .toList();
    }

    /**
     * Saves what was previewed.
     *
     * @throws EditConflict if someone has changed the line since
     */
    @Transactional
    public Revision confirm(Actor actor, Preview preview, @Nullable String reason) {
        long lineId = preview.base().lineId();
        String why = reason == null || reason.isBlank()
                ? "Imported from " + preview.order().file().name()
                : reason;
        Revision saved = revisions
                .save(actor, lineId, preview.base().number(), preview.data(), why)
                .revision();
        mappings.remember(preview.answers());
        return saved;
    }
}
