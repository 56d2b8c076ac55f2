package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.demand.table.internal.TableShape.Form;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.report.Phrases;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Decides which days a table speaks for, and turns a pass's sums into series. */
final class Coverage {
    private static final int MOST_YEARS = 15;
    private static final int WEEKEND_DAYS = 4;

    /** A pause is a hole in the export, or a shutdown, if it is longer than this and than seven of the usual steps. */
    private static final int LONGEST_PAUSE = 21;

    private static final int USUAL_STEPS = 7;

    private final TableShape shape;
    private final DatedRequest request;
    private final Findings findings;
    private final Pass pass;
    private final Map<Integer, DateRange> periods;

    Coverage(TableShape shape, DatedRequest request, Findings findings, Pass pass) {
        this.shape = shape;
        this.request = request;
        this.findings = findings;
        this.pass = pass;
        periods = pass.timeline.resolve();
    }

    DatedQuantities quantities() {
        if (shape.form() != Form.LONG) {
            periods.keySet().removeIf(place -> !pass.timeline.entry(place).used);
            dropSubtotals();
        }
        dropTheFuture();
        List<DateRange> covered = covered();
        Map<String, Series> products = new LinkedHashMap<>();
        for (int product = 0; product < request.line().size() && !covered.isEmpty(); product++) {
            BitSet stated = pass.tally.stated(product);
            var series = new Series.Builder();
            List<DateRange> own = new ArrayList<>();
            for (int place = stated.nextSetBit(0); place >= 0; place = stated.nextSetBit(place + 1)) {
                DateRange period = periods.get(place);
                if (period != null) {
                    series.add(period, pass.tally.forward(product, place))
                            .add(period, pass.tally.backward(product, place));
                    own.add(period);
                }
            }
            pass.tally.release(product);
            if (!own.isEmpty()) {
                // Where a forecast is silent, the product's usual demand holds. Where a history is, nothing was sold.
                products.put(
                        request.line().product(product).code(),
                        series.build(
                                request.subject() == Subject.FORECAST ? DateRange.joined(own, WEEKEND_DAYS) : covered));
            }
        }
        return new DatedQuantities(products);
    }

    /** The longest period that a figure stands for. */
    Period period() {
        int days = periods.values().stream().mapToInt(DateRange::days).max().orElse(1);
        return days == 1 ? Period.DAY : days == 7 ? Period.WEEK : Period.MONTH;
    }

    /** A month among its own weeks or days is their sum. Two columns for one period are two different figures. */
    private void dropSubtotals() {
        Map<DateRange, Integer> firsts = new HashMap<>();
        var finer = new BitSet();
        List<Integer> places = new ArrayList<>(periods.keySet());
        places.sort(Comparator.comparing(
                        (Integer place) -> Math.min(28, range(place).days()))
                .thenComparing(place -> place));
        List<String> dropped = new ArrayList<>();
        for (int place : places) {
            DateRange period = range(place);
            Timeline.Entry entry = pass.timeline.entry(place);
            Integer twin = firsts.putIfAbsent(period, place);
            int from = (int) period.first().toEpochDay();
            int overlap = finer.get(from, from + period.days()).cardinality();
            if (twin != null && shape.form() == Form.PERIODS_ACROSS) {
                findings.error(
                        entry.row,
                        shape.describe(entry.column),
                        "Column "
                                + shape.describe(pass.timeline.entry(twin).column)
                                        .letter()
                                + " is for the same " + (period.days() == 1 ? "day" : "period")
                                + ". Have one of the two ignored.");
            } else if (twin == null && 2 * overlap > period.days()) {
                periods.remove(place);
                dropped.add(entry.text);
            }
            finer.set(from, from + period.days());
        }
        if (!dropped.isEmpty()) {
            findings.warn("Left out as sums of the shorter periods beside them: " + Phrases.listed(dropped) + ".");
        }
    }

    private DateRange range(int place) {
        return Objects.requireNonNull(periods.get(place));
    }

    /** A month that is not over yet would pass for a poor one. */
    private void dropTheFuture() {
        LocalDate today = request.today();
        if (today == null || !request.subject().past()) {
            return;
        }
        List<Integer> future = periods.keySet().stream()
                .filter(place -> range(place).last().isAfter(today))
                .sorted(Comparator.comparing(place -> range(place).first()))
                .toList();
        List<String> used = future.stream()
                .map(pass.timeline::entry)
                .filter(entry -> entry.used)
                .map(entry -> entry.text)
                .toList();
        if (!used.isEmpty()) {
            findings.warn("Left out, since they are not over yet: " + Phrases.listed(used) + ".");
        }
        future.forEach(periods::remove);
    }

    private List<DateRange> covered() {
        List<DateRange> filled = periods.values().stream()
                .distinct()
                .sorted(Comparator.comparing(DateRange::first))
                .toList();
        if (filled.isEmpty()) {
            return List.of();
        }
        List<DateRange> covered = DateRange.joined(filled, longestPause(filled));
        if (request.subject().past()) {
            // A stray date of another line's row, far from all others, covers nothing.
            covered = covered.stream().filter(this::hasFigures).toList();
            for (int i = 1; i < covered.size(); i++) {
                findings.warn(
                        "The file has nothing from " + covered.get(i - 1).last().plusDays(1) + " to "
                                + covered.get(i).first().minusDays(1)
                                + ". Those days count as unknown, not as days with nothing.");
            }
        }
        if (!covered.isEmpty()
                && covered.get(0)
                        .first()
                        .plusYears(MOST_YEARS)
                        .isBefore(covered.get(covered.size() - 1).last())) {
            findings.error("The dates run from " + covered.get(0).first() + " to "
                    + covered.get(covered.size() - 1).last() + ", which is more than " + MOST_YEARS
                    + " years. Check them, and write years with four digits.");
        }
        return covered;
    }

    private boolean hasFigures(DateRange range) {
        return periods.entrySet().stream()
                .anyMatch(each -> pass.timeline.entry(each.getKey()).used && range.overlap(each.getValue()) > 0);
    }

    private int longestPause(List<DateRange> filled) {
        if (shape.form() != Form.LONG && period() != Period.DAY) {
            return 0;
        }
        long[] steps = new long[filled.size() - 1];
        Arrays.setAll(
                steps,
                i -> filled.get(i + 1).first().toEpochDay()
                        - filled.get(i).first().toEpochDay());
        Arrays.sort(steps);
        return (int) Math.max(LONGEST_PAUSE, steps.length == 0 ? 0 : USUAL_STEPS * steps[steps.length / 2]);
    }
}
