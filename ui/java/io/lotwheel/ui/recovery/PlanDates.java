package io.lotwheel.ui.recovery;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkingClock;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.ui.kit.Formats;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A recovery's working days as dates on the line's wall clock. Without a calendar there are none. */
final class PlanDates {
    private final @Nullable WorkingClock clock;
    private final @Nullable WorkCalendar calendar;

    PlanDates(RecoveryAnswer answer) {
        clock = answer.clock().orElse(null);
        calendar = answer.revision().data().calendar();
    }

    boolean known() {
        return clock != null;
    }

    Optional<String> beginning(double day) {
        return written(working -> working.beginningOf(day));
    }

    Optional<String> end(double day) {
        return written(working -> working.endOf(day));
    }

    private Optional<String> written(Function<WorkingClock, Instant> moment) {
        if (clock == null || calendar == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(Formats.dateTime(moment.apply(clock), calendar.zone()));
        } catch (PlanningException beyondTheCalendar) {
            return Optional.empty();
        }
    }
}
