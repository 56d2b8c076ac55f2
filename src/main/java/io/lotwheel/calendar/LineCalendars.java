package io.lotwheel.calendar;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The calendars that a line has had. Each applies from the moment it was saved. */
@ApplicationScoped
class LineCalendars {
    private final Revisions revisions;

    LineCalendars(Revisions revisions) {
        this.revisions = revisions;
    }

    /** Every calendar in force from the moment on, by the time from which it applies. */
    NavigableMap<Instant, WorkCalendar> since(Actor actor, long lineId, Instant moment) {
        NavigableMap<Instant, WorkCalendar> calendars = new TreeMap<>();
        Revision revision = revisions.current(actor, lineId);
        while (true) {
            WorkCalendar calendar = revision.data().calendar();
            if (calendar != null) {
                calendars.putIfAbsent(revision.createdAt(), calendar);
            } else if (calendars.isEmpty()) {
                throw Refusal.conflict("This line has no calendar, so its runs have no dates. Enter its shifts first.");
            }
            if (revision.number() == 0 || !revision.createdAt().isAfter(moment)) {
                return calendars;
            }
            revision = revisions.get(actor, lineId, revision.number() - 1);
        }
    }
}
