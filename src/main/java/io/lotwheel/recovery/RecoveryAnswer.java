package io.lotwheel.recovery;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkingClock;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.stock.StockCount;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A recovery plan, saved or not, with all that it was made from.
 *
 * @param calendars those in force since the count, by which the floor's run list is dated too
 * @param rejoinsPlanId the stored plan that was its goal, if one was
 * @param cycle the cycle that was its goal, if one was and the plan or its remedy rejoins it
 */
public record RecoveryAnswer(
        RecoveryDocument document,
        StockCount count,
        Revision revision,
        Map<Instant, WorkCalendar> calendars,
        int ruleSet,
        long seed,
        @Nullable Long rejoinsPlanId,
        @Nullable Schedule cycle) {

    /** The plan that reaches the goal with bought-in stock, in place of this one that falls short. */
    public RecoveryAnswer withPurchases() {
        RecoveryDocument bought = document.purchasePlan()
                .orElseThrow(() -> Refusal.conflict("No bought-in stock was found that reaches the goal."));
        return new RecoveryAnswer(bought, count, revision, calendars, ruleSet, seed, rejoinsPlanId, cycle);
    }

    /** Turns the plan's days into real time, if the line has a calendar. */
    public Optional<WorkingClock> clock() {
        return clock(count, revision, calendars);
    }

    static Optional<WorkingClock> clock(StockCount count, Revision revision, Map<Instant, WorkCalendar> calendars) {
        return calendars.isEmpty()
                ? Optional.empty()
                : Optional.of(new WorkingClock(
                        calendars,
                        count.countedAt(),
                        revision.data().workingTime().hoursPerDay()));
    }
}
