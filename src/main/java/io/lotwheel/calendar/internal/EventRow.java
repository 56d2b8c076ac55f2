package io.lotwheel.calendar.internal;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** What the last calendar file said under a UID. */
@Entity
@Table(name = "calendar_event")
class EventRow extends PanacheEntityBase {
    @Id
    String uid = "";

    long lineId;
    int sequence;
    String product = "";
    String summary = "";
    String description = "";
    Instant startsAt = Instant.EPOCH;
    Instant endsAt = Instant.EPOCH;
    boolean cancelled;

    static EventRow add(long lineId, RunEvent run) {
        EventRow row = new EventRow();
        row.uid = findByIdOptional(run.uid()).isEmpty() ? run.uid() : UUID.randomUUID() + "@lotwheel";
        row.lineId = lineId;
        row.copy(run);
        row.persist();
        return row;
    }

    boolean coincides(RunEvent run) {
        return product.equals(run.product()) && startsAt.equals(run.start()) && endsAt.equals(run.end());
    }

    void show(RunEvent run) {
        if (cancelled || !coincides(run) || !summary.equals(run.summary()) || !description.equals(run.description())) {
            sequence++;
            copy(run);
        }
    }

    void cancel() {
        if (!cancelled) {
            sequence++;
            cancelled = true;
        }
    }

    private void copy(RunEvent run) {
        product = run.product();
        summary = run.summary();
        description = run.description();
        startsAt = run.start();
        endsAt = run.end();
        cancelled = false;
    }

    RunEvent toEvent() {
        return new RunEvent(uid, sequence, product, summary, description, startsAt, endsAt, cancelled);
    }
}
