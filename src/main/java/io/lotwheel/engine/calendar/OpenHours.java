package io.lotwheel.engine.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns a calendar's wall-clock times into the real spans in which the line works. */
final class OpenHours {
    private OpenHours() {}

    /** In time order, with no overlap. A night shift is an hour shorter or longer when the clocks change. */
    static List<Span> of(WorkCalendar calendar, Span window) {
        List<Span> open = merged(shifts(calendar, window));
        for (WorkCalendar.Closure closure : calendar.closures()) {
            Span closed = span(closure.from(), closure.to(), calendar.zone()).within(window);
            if (!closed.isEmpty()) {
                open = open.stream()
                        .flatMap(span -> span.without(closed).stream())
                        .toList();
            }
        }
        return open;
    }

    private static List<Span> shifts(WorkCalendar calendar, Span window) {
        ZoneId zone = calendar.zone();
        List<Span> spans = new ArrayList<>();
        LocalDate last = LocalDate.ofInstant(window.to(), zone);
        for (LocalDate day = LocalDate.ofInstant(window.from(), zone).minusDays(1);
                !day.isAfter(last);
                day = day.plusDays(1)) {
            for (WorkCalendar.Shift shift : calendar.shifts()) {
                if (shift.day().equals(day.getDayOfWeek())) {
                    LocalDate endDay = shift.end().isAfter(shift.start()) ? day : day.plusDays(1);
                    spans.add(span(day.atTime(shift.start()), endDay.atTime(shift.end()), zone)
                            .within(window));
                }
            }
        }
        spans.removeIf(Span::isEmpty);
        spans.sort(Comparator.comparing(Span::from));
        return spans;
    }

    private static List<Span> merged(List<Span> sorted) {
        List<Span> merged = new ArrayList<>();
        for (Span span : sorted) {
            int last = merged.size() - 1;
            if (last < 0 || span.from().isAfter(merged.get(last).to())) {
                merged.add(span);
            } else if (span.to().isAfter(merged.get(last).to())) {
                merged.set(last, new Span(merged.get(last).from(), span.to()));
            }
        }
        return merged;
    }

    private static Span span(LocalDateTime from, LocalDateTime to, ZoneId zone) {
        return new Span(instant(from, zone), instant(to, zone));
    }

    /** A time that the clocks skip is the moment of the change; one that they repeat is its first passing. */
    private static Instant instant(LocalDateTime time, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant();
    }
}
