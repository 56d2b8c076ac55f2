package io.lotwheel.adherence.internal;

import io.lotwheel.actuals.internal.Reason;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Promise against reality.
 *
 * @param items the weeks, newest first
 * @param reasons the commonest first
 * @param missing which figures the data cannot give in which weeks, and what would give them, in sentences
 */
public record AdherenceReport(
        long lineId, @Nullable String currency, List<Week> items, List<ReasonCount> reasons, List<String> missing) {

    /** Either is null where it is not known. */
    public record Figure(
            @Nullable Double promised, @Nullable Double actual) {}

    /**
     * One week.
     *
     * @param week its Monday
     * @param over whether the line has done all its work of that week
     * @param plan the wheel that was active at its end
     * @param orderKept the share of the recorded runs that were made in their turn
     * @param quantityMade the share of the planned quantities that was made, by the machine's time. Making more of one
     *     product does not make up for another.
     * @param lowestFillRate the low end of the promised range
     */
    public record Week(
            LocalDate week,
            boolean over,
            @Nullable String plan,
            Figure orderKept,
            Figure quantityMade,
            Figure changeoverHours,
            Figure fillRate,
            @Nullable Double lowestFillRate,
            Figure stockValue,
            double downtimeHours,
            List<Quantities> products) {}

    /** Over the days of a week whose production is known. */
    public record Quantities(String product, String label, double planned, double made) {}

    /**
     * How often a reason was given.
     *
     * @param runs those that were skipped, out of turn or short for this reason
     */
    public record ReasonCount(Reason reason, long runs, long stops, double downtimeHours) {}
}
