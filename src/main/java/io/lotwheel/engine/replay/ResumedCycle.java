package io.lotwheel.engine.replay;

import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import java.util.ArrayList;
import java.util.List;

/**
 * A recovery's runs followed by the cycle that it rejoins, on the recovery's time axis.
 *
 * @param horizon the day on which the last of the cycles ends
 */
public record ResumedCycle(List<Run> runs, double horizon) {

    /**
     * Where the cycle resumes during a run of the product that the recovery made last, the two are one lot.
     *
     * @param days when the recovery ends
     * @param rejoinAt the time in the cycle from which it resumes
     * @param wholeCycles how many follow the one that is rejoined
     */
    public static ResumedCycle of(List<Run> recovery, double days, Schedule cycle, double rejoinAt, int wholeCycles) {
        List<Run> runs = new ArrayList<>(recovery);
        double shift = days - rejoinAt;
        List<Run> planned = cycle.runs();
        for (int i = 0; i < planned.size(); i++) {
            Run run = planned.get(i);
            boolean over = run.end() <= rejoinAt
                    || (i + 1 < planned.size() && planned.get(i + 1).setupStart() <= rejoinAt);
            if (run.start() > rejoinAt || (run.setupStart() == rejoinAt && !endsWith(runs, run))) {
                runs.add(run.shiftedBy(shift));
            } else if (!over) {
                join(runs, run, rejoinAt, days);
            }
        }
        for (int i = 0; i < wholeCycles; i++) {
            shift += cycle.cycleDays();
            for (Run run : cycle.runs()) {
                runs.add(run.shiftedBy(shift));
            }
        }
        return new ResumedCycle(List.copyOf(runs), shift + cycle.cycleDays());
    }

    private static boolean endsWith(List<Run> runs, Run run) {
        return !runs.isEmpty() && runs.get(runs.size() - 1).product().equals(run.product());
    }

    private static void join(List<Run> runs, Run running, double rejoinAt, double days) {
        double left = running.end() - rejoinAt;
        double quantity = running.quantity() * left / (running.end() - running.start());
        int last = runs.size() - 1;
        if (endsWith(runs, running)) {
            Run begun = runs.get(last);
            runs.set(
                    last,
                    new Run(
                            begun.product(),
                            begun.setupStart(),
                            begun.start(),
                            days + left,
                            begun.quantity() + quantity));
        } else {
            runs.add(new Run(running.product(), days, days, days + left, quantity));
        }
    }
}
