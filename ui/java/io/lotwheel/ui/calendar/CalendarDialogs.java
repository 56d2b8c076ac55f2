package io.lotwheel.ui.calendar;

import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.timepicker.TimePicker;
import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Parts;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The forms that add to a calendar. */
final class CalendarDialogs {
    private CalendarDialogs() {}

    /** Asks for a shift on some days of the week and, where the line has no calendar yet, for its time zone. */
    static void shift(ZoneId zone, boolean askZone, BiConsumer<ZoneId, List<Shift>> save) {
        var days = new CheckboxGroup<>("Days", DayOfWeek.values());
        days.setItemLabelGenerator(CalendarDialogs::name);
        days.setValue(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        TimePicker start = time("Starts at");
        TimePicker end = time("Ends at");
        start.setValue(LocalTime.of(6, 0));
        end.setValue(LocalTime.of(14, 0));
        ComboBox<String> zones = zones(zone);
        zones.setVisible(askZone);
        new FormDialog(
                        "Add a shift",
                        days,
                        Parts.fields(start, end),
                        Parts.muted("A shift that ends at or before its start time ends on the next day."),
                        zones)
                .open(
                        "Add",
                        () -> save.accept(
                                ZoneId.of(required(zones)),
                                required(days).stream()
                                        .map(day -> new Shift(day, required(start), required(end)))
                                        .toList()));
    }

    static void closure(Consumer<Closure> save) {
        var reason = new TextField("Reason");
        reason.setPlaceholder("Holiday, maintenance, …");
        var first = new DatePicker("First day");
        var last = new DatePicker("Last day");
        last.setPlaceholder("The same day");
        TimePicker from = time("From");
        from.setPlaceholder("Start of the day");
        TimePicker until = time("Until");
        until.setPlaceholder("End of the day");
        var drawn = new Checkbox("Customers go on drawing stock");
        drawn.setHelperText("Run lists then build that stock ahead.");
        new FormDialog("Add a closure", reason, Parts.fields(first, from), Parts.fields(last, until), drawn)
                .open("Add", () -> {
                    if (last.isInvalid() || from.isInvalid() || until.isInvalid()) {
                        throw Refusal.badInput("A date or a time cannot be read. Correct it, or clear the field.");
                    }
                    LocalDate lastDay = last.getOptionalValue().orElse(required(first));
                    save.accept(new Closure(
                            required(first).atTime(from.getOptionalValue().orElse(LocalTime.MIDNIGHT)),
                            until.getOptionalValue()
                                    .map(lastDay::atTime)
                                    .orElse(lastDay.plusDays(1).atStartOfDay()),
                            reason.getValue().strip(),
                            drawn.getValue()));
                });
    }

    static void zone(ZoneId zone, Consumer<ZoneId> save) {
        ComboBox<String> zones = zones(zone);
        new FormDialog("Change the time zone", zones).open("Save", () -> save.accept(ZoneId.of(required(zones))));
    }

    static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    private static ComboBox<String> zones(ZoneId chosen) {
        var zones = new ComboBox<>(
                "Time zone of the line",
                Stream.concat(Stream.of(chosen.getId()), ZoneId.getAvailableZoneIds().stream())
                        .distinct()
                        .sorted()
                        .toList());
        zones.setValue(chosen.getId());
        return zones;
    }

    private static TimePicker time(String label) {
        var time = new TimePicker(label);
        time.setStep(Duration.ofMinutes(15));
        return time;
    }

    private static <V, F extends HasValue<?, V> & HasLabel> V required(F field) {
        return field.getOptionalValue()
                .orElseThrow(() -> Refusal.badInput("Fill in the field \"" + field.getLabel() + "\"."));
    }
}
