package io.lotwheel.cli;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.internal.RunOrder;
import java.io.PrintWriter;

/** A run list in words and tables, for a terminal. */
final class ListReport {
    private ListReport() {}

    static void print(PrintWriter out, Line line, ListDocument list) {
        String period = " in the next " + Figures.plain(list.days()) + " working days";
        int missing = list.shortages().size();
        out.println(
                missing == 0
                        ? "Nothing runs out" + period + " if the line keeps to this list."
                        : missing + (missing == 1 ? " product runs" : " products run") + " out" + period
                                + ", even with this list.");
        out.println("Cost: " + Figures.fixed(list.setupCost()) + " for setups and " + Figures.fixed(list.holdingCost())
                + " for holding, in all");
        if (missing > 0 && list.order().equals(RunOrder.KEEP.id())) {
            out.println("- This list keeps the wheel's order. With --order free, products may be brought forward.");
        }
        if (list.frozenRuns() > 0) {
            out.println("- Taken over from the last list: the first "
                    + (list.frozenRuns() == 1 ? "run." : list.frozenRuns() + " runs."));
        }
        list.notes().forEach(note -> out.println("- " + TextTable.printable(note)));
        if (missing > 0) {
            var table = new TextTable("Runs out", "On day", "Short by");
            list.shortages()
                    .forEach(shortage -> table.add(
                            line.label(shortage.product()),
                            Figures.fixed(shortage.day()),
                            Figures.fixed(shortage.quantity())));
            out.println();
            table.print(out);
        }
        out.println();
        ScheduleReport.printRuns(
                out,
                list.runs().stream()
                        .map(run -> new Run(
                                line.label(run.product()), run.setupStart(), run.start(), run.end(), run.quantity()))
                        .toList());
    }
}
