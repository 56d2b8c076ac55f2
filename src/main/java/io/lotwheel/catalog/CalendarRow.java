package io.lotwheel.catalog;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.kernel.Refusal;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A work calendar as it is stored and as the API shows it. Times are ISO 8601 text on the line's wall clock. */
public record CalendarRow(
        @Nullable String zone,
        @Nullable List<@Nullable ShiftRow> shifts,
        @Nullable List<@Nullable ClosureRow> closures) {

    /** A weekly shift, as in monday, 06:00, 14:00. */
    public record ShiftRow(
            @Nullable String day,
            @Nullable String start,
            @Nullable String end) {
        WorkCalendar.Shift toShift() {
            DayOfWeek weekday = Arrays.stream(DayOfWeek.values())
                    .filter(candidate -> candidate.name().equalsIgnoreCase(day))
                    .findFirst()
                    .orElseThrow(() ->
                            Refusal.badInput("A shift's day must be one of monday to sunday, but is " + day + "."));
            return new WorkCalendar.Shift(
                    weekday,
                    LocalTime.parse(given("a shift's start", start)),
                    LocalTime.parse(given("a shift's end", end)));
        }
    }

    public record ClosureRow(
            @Nullable String from,
            @Nullable String to,
            @Nullable String reason,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Boolean demandGoesOn) {
        public ClosureRow(@Nullable String from, @Nullable String to, @Nullable String reason) {
            this(from, to, reason, null);
        }

        WorkCalendar.Closure toClosure() {
            return new WorkCalendar.Closure(
                    LocalDateTime.parse(given("a closure's from", from)),
                    LocalDateTime.parse(given("a closure's to", to)),
                    reason == null ? "" : reason,
                    Boolean.TRUE.equals(demandGoesOn));
        }
    }

    public static CalendarRow of(WorkCalendar calendar) {
        return new CalendarRow(
                calendar.zone().getId(),
                calendar.shifts().stream()
                        .<@Nullable ShiftRow>map(shift -> new ShiftRow(
                                shift.day().name().toLowerCase(Locale.ROOT),
                                shift.start().toString(),
                                shift.end().toString()))
                        .toList(),
                calendar.closures().stream()
                        .<@Nullable ClosureRow>map(closure -> new ClosureRow(
                                closure.from().toString(),
                                closure.to().toString(),
                                closure.reason(),
                                closure.demandGoesOn() ? true : null))
                        .toList());
    }

    public WorkCalendar toCalendar() {
        try {
            return new WorkCalendar(
                    ZoneId.of(given("its zone", zone)),
                    given("its shifts", shifts).stream()
                            .map(row -> given("a shift", row).toShift())
                            .toList(),
                    closures == null
                            ? List.of()
                            : closures.stream()
                                    .map(row -> given("a closure", row).toClosure())
                                    .toList());
        } catch (DateTimeException e) {
            throw Refusal.badInput("The calendar cannot be read: " + e.getMessage()
                    + ". Write a zone as Europe/Berlin, a time as 06:00 and a moment as 2030-12-24T14:00.");
        }
    }

    private static <T> T given(String what, @Nullable T value) {
        if (value == null) {
            throw Refusal.badInput("The calendar lacks " + what + ".");
        }
        return value;
    }
}
