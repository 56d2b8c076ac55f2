package io.lotwheel.calendar;

import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import io.lotwheel.engine.model.Figures;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Locale;

/** Dated runs as an iCalendar file (RFC 5545). Times are in UTC, so that every program shows them right. */
public final class RunCalendar {
    public static final String MEDIA_TYPE = "text/calendar; charset=UTF-8";

    private static final DateTimeFormatter WALL_CLOCK = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm VV", Locale.ROOT);

    private RunCalendar() {}

    /** An event keeps its id from one export to the next, so importing again moves it and makes no copy. */
    public static String of(DatedRuns list) {
        var calendar = new ICalendar();
        calendar.setProductId("-//Lotwheel//Run list//EN");
        calendar.addName(plain(list.plan().lineName()));
        for (DatedRun run : list.runs()) {
            var event = new VEvent();
            event.setUid(list.plan().contentHash().substring(0, 16) + "-"
                    + list.plan().id() + "-" + run.number() + "@lotwheel");
            event.setSummary(plain(run.product()) + ": " + Figures.plain(run.quantity()) + " units"
                    + (run.packs() == null ? "" : " (" + run.packs() + " packs)"));
            event.setLocation(plain(list.plan().lineName()));
            event.setDescription(
                    list.plan().title() + ", run " + run.number() + ". The setup comes first; production starts at "
                            + WALL_CLOCK.format(run.start().atZone(list.zone())) + ".");
            event.setDateStart(Date.from(run.setupStart()));
            event.setDateEnd(Date.from(run.end()));
            calendar.addEvent(event);
        }
        return Biweekly.write(calendar).go();
    }

    private static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
