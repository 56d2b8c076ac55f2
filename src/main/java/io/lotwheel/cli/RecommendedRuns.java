package io.lotwheel.cli;

import io.lotwheel.engine.lists.internal.ListMaker;
import io.lotwheel.engine.lists.internal.ListRequest;
import io.lotwheel.engine.lists.internal.PlannedList;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.RunOrder;
import java.io.PrintWriter;

/** The way back that a planner would take, for a terminal: a run list that keeps the cycle's rhythm at the lowest cost. */
final class RecommendedRuns {
    private RecommendedRuns() {}

    /** Prints nothing unless a list keeps every product in stock for four weeks. */
    static void print(PrintWriter out, Situation situation, Schedule cycle) {
        var maker = new ListMaker(situation.line(), cycle);
        for (RunOrder order : RunOrder.values()) {
            PlannedList list = maker.make(ListRequest.of(situation, Policy.certain(order)));
            if (list.shortages().isEmpty()) {
                out.println("Recommended: "
                        + (list.runs().size() == 1 ? "1 run keeps" : list.runs().size() + " runs keep")
                        + " every product in stock for the next " + Figures.plain(list.days()) + " working days, "
                        + (order == RunOrder.KEEP ? "in the cycle's order." : "with some out of the cycle's order.")
                        + " Count again each week, and let lotwheel next make the following list.");
                out.println();
                ScheduleReport.printRuns(
                        out,
                        list.runs().stream()
                                .map(run -> new Run(
                                        situation.line().label(run.product()),
                                        run.setupStart(),
                                        run.start(),
                                        run.end(),
                                        run.quantity()))
                                .toList());
                out.println();
                out.println("The fastest way back:");
                return;
            }
        }
    }
}
