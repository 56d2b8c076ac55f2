package io.lotwheel.imports.internal;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.imports.Mappings;
import io.lotwheel.kernel.Actor;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.StockSheet;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A count from a file is a preview that is then confirmed, as the other imports are. */
@ApplicationScoped
public class StockImports {

    /** Single products swing by more than this between counts, but the middle one does not. */
    private static final double JUMP = 5;

    private final StockCounts counts;
    private final Revisions revisions;
    private final Mappings mappings;
    private final Clock clock;
    private final TransactionSynchronizationRegistry transaction;

    StockImports(
            StockCounts counts,
            Revisions revisions,
            Mappings mappings,
            Clock clock,
            TransactionSynchronizationRegistry transaction) {
        this.counts = counts;
        this.revisions = revisions;
        this.mappings = mappings;
        this.clock = clock;
        this.transaction = transaction;
    }

    /**
     * Changes nothing, and holds no transaction while it reads the file.
     *
     * @param zone that of the file's dates, where the line has no calendar to give it
     */
    public Reading<StockPreview> preview(Actor actor, long lineId, SheetFile file, ReadOptions given, ZoneId zone) {
        StockCounts.requireScheduler(actor, lineId);
        MasterData data = revisions.current(actor, lineId).data();
        Reading<Mappings.Mapped<StockSheet.Figures>> reading = mappings.read(
                lineId,
                SheetKind.STOCK,
                given,
                options -> StockSheet.read(file, options, data.workingTime(), data.line()));
        Mappings.Mapped<StockSheet.Figures> read = reading.value();
        if (read == null) {
            return reading.with(null, List.of());
        }
        WorkCalendar calendar = data.calendar();
        Instant countedAt = countedAt(read.value(), calendar == null ? zone : calendar.zone());
        Map<String, Double> last =
                counts.latest(actor, lineId).map(StockCount::stock).orElse(Map.of());
        List<Problem> warnings = new ArrayList<>(jump(last, read.value().stock()));
        if (countedAt != null && read.value().time() == null) {
            warnings.add(Problem.of("The file dates the count " + read.value().date()
                    + ", so it is taken as of the start of that day, unless you give its time."));
        }
        return reading.with(new StockPreview(read, countedAt, last), warnings);
    }

    /** A count of today that has no time of day is of now. */
    private @Nullable Instant countedAt(StockSheet.Figures figures, ZoneId zone) {
        LocalDate date = figures.date();
        if (date == null || (figures.time() == null && date.equals(LocalDate.ofInstant(clock.instant(), zone)))) {
            return null;
        }
        return date.atTime(Objects.requireNonNullElse(figures.time(), LocalTime.MIDNIGHT))
                .atZone(zone)
                .toInstant();
    }

    private static List<Problem> jump(Map<String, Double> last, Map<String, Double> stock) {
        double[] ratios = stock.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() / last.getOrDefault(entry.getKey(), 0.0))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        double middle = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
        return Math.max(middle, 1 / middle) < JUMP
                ? List.of()
                : List.of(Problem.of("Half of the products have " + (middle > 1 ? "at least " : "at most one part in ")
                        + Math.round(Math.max(middle, 1 / middle)) + (middle > 1 ? " times" : " of")
                        + " their last count. Check the unit and the decimal mark."));
    }

    @Transactional
    public StockCount confirm(Actor actor, StockPreview preview, CountEntry entry) {
        StockCount count = counts.add(actor, preview.read().lineId(), entry);
        mappings.remember(preview.read());
        return count;
    }

    /** Does all that {@link #confirm} does and takes it back, so that both refuse the same. The count has the id 0. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public StockCount dryRun(Actor actor, StockPreview preview, CountEntry entry) {
        StockCount count = counts.add(actor, preview.read().lineId(), entry);
        transaction.setRollbackOnly();
        return new StockCount(
                0,
                count.lineId(),
                count.revision(),
                count.countedAt(),
                count.setUpFor(),
                count.downDays(),
                count.stock(),
                count.target(),
                count.note(),
                count.createdAt(),
                count.createdBy());
    }
}
