package io.lotwheel.ui.history;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Formats;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks for a month, a range of days or one moment, in the browser's time zone. */
final class PeriodFields extends Div {
    private static final int MONTHS_OFFERED = 36;
    private static final String NOW = "Now";
    private static final String ALL = "At any time";
    private static final String DAYS = "Between two days…";
    private static final String MOMENT = "At one moment…";

    /** From the first instant up to the second. Null is an open end. */
    record Period(@Nullable Instant from, @Nullable Instant to) {
        static Period at(Instant moment) {
            return new Period(moment, moment.plusNanos(1000));
        }
    }

    private final Clock clock;
    private final Map<String, YearMonth> months = new LinkedHashMap<>();
    private final Select<String> when = new Select<>();
    private final DatePicker first = new DatePicker("First day");
    private final DatePicker last = new DatePicker("Last day");
    private final DateTimePicker moment = new DateTimePicker("Moment");

    PeriodFields(Clock clock, Runnable changed) {
        this.clock = clock;
        YearMonth thisMonth = YearMonth.now(clock.withZone(Formats.zone()));
        DateTimeFormatter names = DateTimeFormatter.ofPattern("'In' LLLL yyyy", Locale.ENGLISH);
        IntStream.range(0, MONTHS_OFFERED)
                .mapToObj(thisMonth::minusMonths)
                .forEach(month -> months.put(names.format(month), month));
        when.setLabel("When");
        when.setItems(Stream.concat(Stream.of(ALL, NOW, MOMENT, DAYS), months.keySet().stream())
                .toList());
        when.setValue(ALL);
        List.<HasValue<?, ?>>of(when, first, last, moment)
                .forEach(field -> field.addValueChangeListener(change -> {
                    showFields();
                    changed.run();
                }));
        addClassName("row");
        add(when, first, last, moment);
        showFields();
    }

    private void showFields() {
        first.setVisible(when.getValue().equals(DAYS));
        last.setVisible(first.isVisible());
        moment.setVisible(when.getValue().equals(MOMENT));
    }

    Period period() {
        YearMonth month = months.get(when.getValue());
        if (month != null) {
            return days(Optional.of(month.atDay(1)), Optional.of(month.atEndOfMonth()));
        }
        return switch (when.getValue()) {
            case NOW -> Period.at(clock.instant());
            case DAYS -> days(first.getOptionalValue(), last.getOptionalValue());
            case MOMENT ->
                Period.at(moment.getOptionalValue()
                        .orElseThrow(() -> new Refusal(Refusal.Kind.BAD_INPUT, "Give both a date and a time."))
                        .atZone(Formats.zone())
                        .toInstant());
            default -> new Period(null, null);
        };
    }

    private static Period days(Optional<LocalDate> first, Optional<LocalDate> last) {
        Function<LocalDate, Instant> start =
                day -> day.atStartOfDay(Formats.zone()).toInstant();
        return new Period(
                first.map(start).orElse(null),
                last.map(day -> day.plusDays(1)).map(start).orElse(null));
    }
}
