package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.internal.Simulator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The list maker as a simulated plant's scheduler: each count gets a new list, which carries on from the last. */
public final class ListScheduler implements Simulator.Scheduler {
    private final ListMaker maker;
    private final IntFunction<Policy> policyOnDay;
    private @Nullable PlannedList last;
    private int lastDay;

    public ListScheduler(ListMaker maker, IntFunction<Policy> policyOnDay) {
        this.maker = maker;
        this.policyOnDay = policyOnDay;
    }

    @Override
    public List<Run> listFor(int day, Situation count) {
        Policy policy = policyOnDay.apply(day);
        last = maker.make(ListRequest.of(count, policy)
                .withDays(Math.max(ListRequest.USUAL_DAYS, policy.reviewDays() + policy.frozenDays()))
                .after(last == null ? null : last.after(day - lastDay)));
        lastDay = day;
        return last.runs();
    }
}
