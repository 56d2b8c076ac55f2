package io.lotwheel.calendar.internal;

import biweekly.Biweekly;
import biweekly.ICalDataType;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.Status;
import biweekly.util.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;

/**
 * A run as a calendar shows it.
 *
 * @param sequence rises whenever the event under this UID changes
 */
public record RunEvent(
        String uid,
        int sequence,
        String product,
        String summary,
        String description,
        Instant start,
        Instant end,
        boolean cancelled) {
    private static final Duration REFRESH = Duration.builder().hours(1).build();

    /** An iCalendar file (RFC 5545). Times are in UTC, so that every program shows them right. */
    public static String file(String lineName, List<RunEvent> events) {
        var calendar = new ICalendar();
        calendar.setProductId("-//Lotwheel//Run list//EN");
        calendar.addName(plain(lineName));
        calendar.addExperimentalProperty("X-WR-CALNAME", ICalDataType.TEXT, plain(lineName));
        calendar.setRefreshInterval(REFRESH);
        events.forEach(event -> calendar.addEvent(event.on(lineName)));
        return Biweekly.write(calendar).go();
    }

    /** Not every program heeds the status, so the title says it too. */
    private VEvent on(String lineName) {
        var event = new VEvent();
        event.setUid(uid);
        event.setSequence(sequence);
        event.setStatus(cancelled ? Status.cancelled() : Status.confirmed());
        event.setSummary((cancelled ? "Cancelled: " : "") + plain(summary));
        event.setLocation(plain(lineName));
        event.setDescription(description);
        event.setDateStart(Date.from(start));
        event.setDateEnd(Date.from(end));
        return event;
    }

    private static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
