package io.lotwheel.ui.history;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Query;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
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

    PeriodFields(Clock clock, Query query) {
        this.clock = clock;
        YearMonth thisMonth = YearMonth.now(clock.withZone(Formats.zone()));
        DateTimeFormatter names = DateTimeFormatter.ofPattern("'In' LLLL yyyy", Locale.ENGLISH);
        Optional<YearMonth> asked = query.time("month", YearMonth::parse);
        Stream.concat(IntStream.range(0, MONTHS_OFFERED).mapToObj(thisMonth::minusMonths), asked.stream())
                .forEach(month -> months.put(names.format(month), month));
        when.setLabel("When");
        when.setItems(Stream.concat(Stream.of(ALL, NOW, MOMENT, DAYS), months.keySet().stream())
                .toList());
        when.setValue(query.text("now").isPresent() ? NOW : ALL);
        asked.map(names::format).ifPresent(when::setValue);
        query.day("from").ifPresent(first::setValue);
        query.day("to").ifPresent(last::setValue);
        query.time("at", LocalDateTime::parse).ifPresent(moment::setValue);
        if (!first.isEmpty() || !last.isEmpty() || !moment.isEmpty()) {
            when.setValue(moment.isEmpty() ? DAYS : MOMENT);
        }
        when.addValueChangeListener(change -> showFields());
        addClassName("row");
        add(when, first, last, moment);
        showFields();
    }

    void onChange(Runnable listener) {
        List.<HasValue<?, ?>>of(when, first, last, moment)
                .forEach(field -> field.addValueChangeListener(change -> listener.run()));
    }

    private void showFields() {
        first.setVisible(when.getValue().equals(DAYS));
        last.setVisible(first.isVisible());
        moment.setVisible(when.getValue().equals(MOMENT));
    }

    /** What is asked, as the parameters that the constructor reads. */
    Map<String, Optional<?>> parameters() {
        return switch (when.getValue()) {
            case NOW -> Map.of("now", Optional.of(true));
            case DAYS -> Map.of("from", first.getOptionalValue(), "to", last.getOptionalValue());
            case MOMENT -> Map.of("at", moment.getOptionalValue());
            default -> Map.of("month", Optional.ofNullable(months.get(when.getValue())));
        };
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
