package io.lotwheel.ui.imports;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.WorkWeek;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.time.format.TextStyle;
import java.util.Locale;

/** The week that an imported calendar gives, day by day, so that a closed day or a break that was missed shows at once. */
final class WeekCard extends Card {

    WeekCard(WorkCalendar calendar, WorkingTime time) {
        super("The resulting week");
        double hours = calendar.hoursPerWeek();
        double planned = time.hoursPerDay() * time.daysPerWeek();
        add(Parts.answer("The line works " + Formats.exact(hours) + " hours a week."));
        if (Math.abs(hours - planned) > 0.01 * planned) {
            add(
                    new Notice(
                            Tone.WARNING,
                            "The line's working time has " + Formats.exact(planned)
                                    + " hours a week, and its weekly figures are converted at that. Check that both are meant."));
        }
        Table<WorkWeek.Day> table = Table.of(WorkWeek.of(calendar).days());
        table.text("Day", day -> day.day().getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .setSortable(false);
        table.prose("Working time", day -> day.shifts().isEmpty() ? "closed" : String.join(", ", day.shifts()));
        table.number("Hours", WorkWeek.Day::hours, Formats::exact);
        table.setMaxWidth("44rem");
        add(table);
    }
}
