package io.lotwheel.ui.calendar;

import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line's shifts and closures. Each change is saved at once, as a revision. */
@Route(value = "lines/:lineId/calendar", layout = MainLayout.class)
@LineTab(title = "Calendar", order = 90)
public class CalendarPage extends LinePage {
    private static final double HOURS_NOT_WORTH_A_WARNING = 0.25;

    private final Revisions revisions;
    private final Downloads downloads;
    private final ProblemBox problem = new ProblemBox();

    /** The same hours on several days, which the table shows as one row. */
    private record Hours(LocalTime start, LocalTime end) {
        static Hours of(Shift shift) {
            return new Hours(shift.start(), shift.end());
        }
    }

    public CalendarPage(Revisions revisions, Downloads downloads) {
        this.downloads = downloads;
        this.revisions = revisions;
    }

    @Override
    protected void show(Actor actor) {
        Revision revision = revisions.current(actor, lineId());
        WorkCalendar calendar = revision.data().calendar();
        boolean editable = actor.has(Role.SCHEDULER);
        Consumer<WorkCalendar> save = changed -> {
            revisions.edit(actor(), lineId(), revision.number(), data -> data.withCalendar(changed), null, true);
            refresh();
        };
        var files = Parts.row(downloads.calendar(lineId()));
        files.setVisible(calendar != null);
        var importLink = Parts.linkButton("Import", Urls.with(Urls.importProducts(lineId()), "table", "calendar"));
        importLink.setVisible(editable);
        heading(
                "Calendar",
                "When the line works. It gives the active plan its dates; demand counts only in working time.",
                files,
                importLink);
        if (calendar == null) {
            var first = Parts.primary(
                    "Add a shift",
                    () -> CalendarDialogs.shift(
                            Formats.zone(),
                            true,
                            (zone, shifts) -> save.accept(new WorkCalendar(zone, shifts, List.of()))));
            first.setVisible(editable);
            add(Parts.empty(
                    "No calendar yet",
                    "Once a scheduler has entered the shifts, the floor gets a run list with dates and times.",
                    first));
            return;
        }
        warnOfOtherHours(calendar, revision.data().workingTime());
        problem.removeAll();
        add(problem, shifts(calendar, editable, save), closures(calendar, editable, save));
    }

    private void warnOfOtherHours(WorkCalendar calendar, WorkingTime time) {
        double stated = time.hoursPerDay() * time.daysPerWeek();
        if (Math.abs(calendar.hoursPerWeek() - stated) > HOURS_NOT_WORTH_A_WARNING) {
            add(new Notice(
                    Tone.WARNING,
                    "These shifts add up to " + Formats.hours(calendar.hoursPerWeek())
                            + " a week, but the line's settings say "
                            + Formats.hours(stated) + ". Figures per day count " + Formats.hours(time.hoursPerDay())
                            + " of work, so the run list makes " + (calendar.hoursPerWeek() > stated ? "more" : "less")
                            + " in a week than the settings imply.",
                    Parts.linkButton("Open the settings", Urls.line(lineId(), "settings"))));
        }
    }

    private Card shifts(WorkCalendar calendar, boolean editable, Consumer<WorkCalendar> save) {
        List<Shift> shifts = calendar.shifts();
        Table<Hours> table = Table.of(shifts.stream()
                .map(Hours::of)
                .distinct()
                .sorted(Comparator.comparing(Hours::start))
                .toList());
        table.text(
                "Days",
                hours -> shifts.stream()
                        .filter(shift -> Hours.of(shift).equals(hours))
                        .map(Shift::day)
                        .sorted()
                        .map(CalendarDialogs::name)
                        .collect(Collectors.joining(", ")));
        table.text("Starts", hours -> hours.start().toString());
        table.text("Ends", hours -> hours.end() + (hours.end().isAfter(hours.start()) ? "" : " on the next day"));
        Card card = new Card("Shifts", table)
                .note(Formats.hours(calendar.hoursPerWeek()) + " a week, in the time zone "
                        + calendar.zone().getId() + ".");
        if (editable) {
            table.action(
                    hours -> "Remove",
                    hours -> problem.attempt(() -> save.accept(calendar.withShifts(shifts.stream()
                            .filter(shift -> !Hours.of(shift).equals(hours))
                            .toList()))));
            card.actions(
                    Parts.button(
                            "Change the time zone",
                            () -> CalendarDialogs.zone(
                                    calendar.zone(),
                                    zone -> save.accept(new WorkCalendar(zone, shifts, calendar.closures())))),
                    Parts.button(
                            "Add a shift",
                            () -> CalendarDialogs.shift(
                                    calendar.zone(),
                                    false,
                                    (zone, added) -> save.accept(
                                            calendar.withShifts(Stream.concat(shifts.stream(), added.stream())
                                                    .distinct()
                                                    .toList())))));
        }
        return card;
    }

    private Card closures(WorkCalendar calendar, boolean editable, Consumer<WorkCalendar> save) {
        List<Closure> closures = calendar.closures();
        Table<Closure> table = Table.of(closures.stream()
                .distinct()
                .sorted(Comparator.comparing(Closure::from))
                .toList());
        table.text(
                "From",
                closure ->
                        Formats.dateTime(closure.from().atZone(calendar.zone()).toInstant(), calendar.zone()));
        table.text(
                "Until",
                closure -> Formats.dateTime(closure.to().atZone(calendar.zone()).toInstant(), calendar.zone()));
        table.prose("Reason", Closure::reason);
        table.badge("", closure -> closure.demandGoesOn() ? "Demand goes on" : "", closure -> Tone.INFO);
        table.setEmptyStateText("None. Add holidays and maintenance, and the run list leaves them out.");
        Card card = new Card("Holidays and maintenance", table)
                .note("A change applies from now on. For a stop that has already happened, enter a stock count.");
        if (editable) {
            table.action(
                    closure -> "Remove",
                    closure -> problem.attempt(() -> save.accept(calendar.withClosures(closures.stream()
                            .filter(other -> !other.equals(closure))
                            .toList()))));
            card.actions(Parts.button(
                    "Add a closure",
                    () -> CalendarDialogs.closure(added ->
                            save.accept(calendar.withClosures(Stream.concat(closures.stream(), Stream.of(added))
                                    .distinct()
                                    .toList())))));
        }
        return card;
    }
}
