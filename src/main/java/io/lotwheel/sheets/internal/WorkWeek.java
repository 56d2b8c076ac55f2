package io.lotwheel.sheets.internal;

import static java.util.stream.Collectors.joining;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.sheets.internal.report.Phrases;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A calendar's week without its closures, as a preview shows it. */
public record WorkWeek(double hours, List<Day> days) {

    /**
     * One day with the shifts that start on it.
     *
     * @param shifts each as in "06:00-14:00"
     */
    public record Day(DayOfWeek day, List<String> shifts, double hours) {}

    public static WorkWeek of(WorkCalendar calendar) {
        return new WorkWeek(
                calendar.hoursPerWeek(),
                Stream.of(DayOfWeek.values()).map(day -> day(calendar, day)).toList());
    }

    private static Day day(WorkCalendar calendar, DayOfWeek day) {
        List<Shift> shifts = calendar.shifts().stream()
                .filter(shift -> shift.day() == day)
                .sorted(Comparator.comparing(Shift::start))
                .toList();
        return new Day(
                day,
                shifts.stream().map(shift -> shift.start() + "-" + shift.end()).toList(),
                shifts.isEmpty() ? 0 : calendar.withShifts(shifts).hoursPerWeek());
    }

    /** Such as "The week has 40 working hours: Mon, Tue 06:00-14:00; Sat, Sun closed." */
    public String describe() {
        Map<List<String>, List<String>> alike = new LinkedHashMap<>();
        days.forEach(day -> alike.computeIfAbsent(day.shifts(), any -> new ArrayList<>())
                .add(day.day().getDisplayName(TextStyle.SHORT, Locale.ENGLISH)));
        return "The week has " + Figures.plain(hours) + " working hours: "
                + alike.entrySet().stream()
                        .map(group -> String.join(", ", group.getValue()) + " "
                                + (group.getKey().isEmpty() ? "closed" : Phrases.listed(group.getKey())))
                        .collect(joining("; "))
                + ".";
    }
}
