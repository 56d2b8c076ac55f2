package io.lotwheel.adherence.internal;

import io.lotwheel.demand.series.internal.WorkingDays;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A table that used to arrive daily, and has stopped. It is told from the data alone, so an export that keeps sending the
 * same old file is quiet too.
 *
 * @param table stock, history, orders or production
 */
public record QuietFeed(String table, Instant lastArrival, long workingDaysMissed) {
    /** After so long, a feed is taken as ended on purpose. */
    static final Duration FORGOTTEN = Duration.ofDays(60);

    private static final int DAYS_IN_A_WEEK_OF_A_FEED = 4;
    private static final int MISSED_DAYS = 2;

    /** @param arrivals when the table brought something new */
    static Optional<QuietFeed> of(String table, List<Instant> arrivals, WorkingDays working, ZoneId zone, Instant now) {
        Instant last = arrivals.stream().max(Comparator.naturalOrder()).orElse(Instant.EPOCH);
        if (last.isBefore(now.minus(FORGOTTEN))) {
            return Optional.empty();
        }
        LocalDate lastDay = LocalDate.ofInstant(last, zone);
        LocalDate today = LocalDate.ofInstant(now, zone);
        long days = arrivals.stream()
                .map(at -> LocalDate.ofInstant(at, zone))
                .filter(lastDay.minusWeeks(1)::isBefore)
                .distinct()
                .count();
        long missed = lastDay.isBefore(today) ? working.between(lastDay.plusDays(1), today) : 0;
        return days >= DAYS_IN_A_WEEK_OF_A_FEED && missed >= MISSED_DAYS
                ? Optional.of(new QuietFeed(table, last, missed))
                : Optional.empty();
    }
}
