package io.lotwheel.calendar;

import io.lotwheel.engine.calendar.Course;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds which approved plan governs the floor at a moment. */
@ApplicationScoped
class Orders {
    private final Plans plans;

    /**
     * An approved course and its place in time.
     *
     * @param endsAt when another plan takes over, if one is approved
     */
    record InForce(
            PlanSummary plan,
            Course course,
            Instant dayZero,
            @Nullable Instant endsAt,
            double hoursPerDay,
            List<String> notes) {}

    Orders(Plans plans) {
        this.plans = plans;
    }

    InForce at(Actor actor, long lineId, Instant moment) {
        Plan schedule = plans.activeAt(actor, lineId, moment)
                .orElseThrow(() -> Refusal.conflict(
                        "This line has no active plan at that time. A plan is active once it is approved."));
        PlanSummary summary = schedule.summary();
        List<String> notes = new ArrayList<>();
        if (summary.endsAt() != null) {
            notes.add("The list ends where another approved plan takes over.");
        }
        return new InForce(
                summary,
                Course.of(schedule.line(), schedule.requireSolution().schedule()),
                Objects.requireNonNull(summary.startsAt()),
                summary.endsAt(),
                schedule.revision().data().workingTime().hoursPerDay(),
                notes);
    }
}
