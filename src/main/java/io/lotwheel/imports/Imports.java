package io.lotwheel.imports;

import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.imports.Mappings.Mapped;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.sheets.CalendarSheet;
import io.lotwheel.sheets.ChangeoverSheet;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetKind;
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
        Reading<Mapped<MasterData>> reading =
                mappings.read(lineId, order.table(), order.options(), options -> read(order, options, base.data()));
        Mapped<MasterData> mapped = reading.value();
        if (mapped == null) {
            return reading.with(null, List.of());
        }
        var missing = new MissingColumns(base.line(), mapped.value().line(), reading.layout());
        boolean keep = order.keepMissing() && order.table() == SheetKind.PRODUCTS;
        MasterData data = keep ? base.data().withProducts(missing.filledIn()) : mapped.value();
        Revisions.check(data);
        Diff diff = Diff.between(base.data(), data);
        List<Problem> warnings = new ArrayList<>(keep ? List.of() : missing.warnings());
        warnings.addAll(Plausibility.warnings(base.line(), data.line(), diff, order.table()));
        return reading.with(
                new Preview(order, base, data, diff, !missing.warnings().isEmpty(), mapped), warnings);
    }

    private static Reading<MasterData> read(ImportOrder order, ReadOptions options, MasterData base) {
        return switch (order.table()) {
            case PRODUCTS ->
                ProductSheet.read(order.file(), options, base.workingTime()).map(base::withProducts);
            case CHANGEOVERS ->
                ChangeoverSheet.read(order.file(), options, base.workingTime(), base.line())
                        .map(base::withChangeovers);
            case CALENDAR ->
                CalendarSheet.read(order.file(), options, base.workingTime(), base.calendar())
                        .map(base::withCalendar);
            case STOCK ->
                throw Refusal.badInput("A stock count is no master data. Import it on the line's stock page.");
        };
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
