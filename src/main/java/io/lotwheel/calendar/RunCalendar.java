package io.lotwheel.calendar;

import io.lotwheel.calendar.internal.RunEvent;
import io.lotwheel.engine.model.Figures;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Dated runs as an iCalendar file . */
public final class RunCalendar {
    public static final String MEDIA_TYPE = "text/calendar; charset=UTF-8";

    private static final DateTimeFormatter WALL_CLOCK = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm VV", Locale.ROOT);

    private RunCalendar() {}

    /** These runs alone. {@link Floor#calendarFile} also moves or cancels what earlier files said. */
    public static String of(DatedRuns list) {
        return RunEvent.file(list.plan().lineName(), events(list, list.plan().title(), UnaryOperator.identity()));
    }

    static List<RunEvent> events(DatedRuns list, String source, UnaryOperator<String> label) {
        return list.runs().stream()
                .map(run -> new RunEvent(
                        list.plan().contentHash().substring(0, 16) + "-"
                                + list.plan().id() + "-" + run.number() + "@lotwheel",
                        0,
                        run.product(),
                        label.apply(run.product()) + ": " + Figures.plain(run.quantity()) + " units"
                                + (run.packs() == null ? "" : " (" + run.packs() + " packs)"),
                        source + ", run " + run.number() + ". The setup comes first; production starts at "
                                + WALL_CLOCK.format(run.start().atZone(list.zone())) + ".",
                        run.setupStart().truncatedTo(ChronoUnit.SECONDS),
                        run.end().truncatedTo(ChronoUnit.SECONDS),
                        false))
                .toList();
    }
}
