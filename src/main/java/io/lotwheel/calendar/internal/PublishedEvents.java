package io.lotwheel.calendar.internal;

import io.lotwheel.kernel.Locks;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;

/**
 * Importing a calendar file adds and updates events, but removes none. So the runs of a new plan take over the UIDs that
 * earlier files used for the same period, and the UIDs that are left over are cancelled.
 */
public final class PublishedEvents {
    /** Which old event a run takes over, the best match first. */
    private static final List<BiPredicate<EventRow, RunEvent>> MATCHES = List.of(
            (row, run) -> !row.cancelled && row.coincides(run),
            (row, run) -> !row.cancelled && row.product.equals(run.product()),
            (row, run) -> !row.cancelled,
            (row, run) -> true);

    private PublishedEvents() {}

    /** The events that replace all earlier ones of a period with these runs. It needs a transaction. */
    public static List<RunEvent> replace(long lineId, Instant from, Instant to, List<RunEvent> runs) {
        Locks.take("calendar of line " + lineId);
        // A run's own times count too, so that one at the period's very edge finds its event.
        Instant first = runs.stream().map(RunEvent::end).reduce(from, BinaryOperator.minBy(Comparator.naturalOrder()));
        Instant last = runs.stream().map(RunEvent::start).reduce(to, BinaryOperator.maxBy(Comparator.naturalOrder()));
        List<EventRow> rows = new ArrayList<>(EventRow.list(
                "lineId = ?1 and endsAt >= ?2 and startsAt <= ?3 order by startsAt, uid", lineId, first, last));
        List<EventRow> free = new ArrayList<>(rows);
        List<RunEvent> unplaced = new ArrayList<>(runs);
        for (BiPredicate<EventRow, RunEvent> match : MATCHES) {
            unplaced.removeIf(run -> takeOver(free, run, match));
        }
        free.forEach(EventRow::cancel);
        unplaced.forEach(run -> rows.add(EventRow.add(lineId, run)));
        return rows.stream()
                .map(EventRow::toEvent)
                .sorted(Comparator.comparing(RunEvent::start))
                .toList();
    }

    private static boolean takeOver(List<EventRow> free, RunEvent run, BiPredicate<EventRow, RunEvent> match) {
        Optional<EventRow> found =
                free.stream().filter(row -> match.test(row, run)).findFirst();
        found.ifPresent(row -> {
            free.remove(row);
            row.show(run);
        });
        return found.isPresent();
    }
}
