package io.lotwheel.demand.series.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The dates from the first to the last, both included. */
public record DateRange(LocalDate first, LocalDate last) {

    public DateRange {
        if (last.isBefore(first)) {
            throw new IllegalArgumentException("A range from " + first + " cannot end on " + last);
        }
    }

    public static DateRange of(LocalDate first, int days) {
        return new DateRange(first, first.plusDays(days - 1L));
    }

    public int days() {
        return (int) (last.toEpochDay() - first.toEpochDay() + 1);
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    /** How many days lie in both. */
    public int overlap(DateRange other) {
        long from = Math.max(first.toEpochDay(), other.first.toEpochDay());
        long to = Math.min(last.toEpochDay(), other.last.toEpochDay());
        return (int) Math.max(0, to - from + 1);
    }

    /** In order of time, with ranges joined where no more than {@code gap} days lie between them. */
    public static List<DateRange> joined(Collection<DateRange> ranges, int gap) {
        List<DateRange> sorted = new ArrayList<>(ranges);
        sorted.sort(Comparator.comparing(DateRange::first));
        List<DateRange> joined = new ArrayList<>();
        for (DateRange range : sorted) {
            DateRange before = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (before == null || range.first.toEpochDay() - before.last.toEpochDay() - 1 > gap) {
                joined.add(range);
            } else if (range.last.isAfter(before.last)) {
                joined.set(joined.size() - 1, new DateRange(before.first, range.last));
            }
        }
        return List.copyOf(joined);
    }
}
