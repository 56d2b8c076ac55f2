package io.lotwheel.ui.calendar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.ui.floor.internal.RunTables;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import java.util.List;

/** What the line should be doing at this moment and what follows, large enough to read from the machine. */
final class NowAndNext {
    /** The run under way and the one after it. */
    static final int RUNS_NEEDED = 2;

    private NowAndNext() {}

    static Div of(FloorRuns list) {
        List<FloorRun> runs = list.runs();
        boolean underWay = !runs.isEmpty() && !runs.get(0).setupStart().isAfter(list.from());
        int next = underWay ? 1 : 0;
        return Parts.columns(
                underWay
                        ? now(list, runs.get(0))
                        : panel(
                                "Now",
                                list.working() ? "No run" : "Line closed",
                                Parts.text("Nothing is to be made at the moment.")),
                next < runs.size() ? next(list, runs.get(next)) : panel("Next", "Nothing planned"));
    }

    private static Card now(FloorRuns list, FloorRun run) {
        String doing = run.start().isAfter(list.from())
                ? "Setting up; production starts " + Formats.dayAndTime(run.start())
                : "In production";
        return panel(
                list.working() ? "Now" : "Now (paused: the line is closed)",
                run.label(),
                Parts.answer(quantity(list, run)),
                Parts.text(doing + ". Ends " + Formats.dayAndTime(run.end()) + "."));
    }

    private static Card next(FloorRuns list, FloorRun run) {
        return panel(
                "Next",
                run.label(),
                Parts.answer(quantity(list, run)),
                Parts.text("Setup from " + Formats.dayAndTime(run.setupStart()) + ". Production from "
                        + Formats.dayAndTime(run.start()) + "."));
    }

    private static Card panel(String title, String headline, Component... details) {
        Div large = new Div(headline);
        large.getStyle()
                .set("font-size", "2.25rem")
                .set("font-weight", "700")
                .set("line-height", "1.15")
                .set("overflow-wrap", "anywhere");
        Card card = new Card(title, large);
        card.add(details);
        return card;
    }

    private static String quantity(FloorRuns list, FloorRun run) {
        Long packs = run.packs();
        return RunTables.quantity(run.quantity(), run.product(), list.revision().line())
                + (packs == null ? "" : " · " + Formats.count(packs, "pack"));
    }
}
