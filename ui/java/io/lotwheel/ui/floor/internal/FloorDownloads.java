package io.lotwheel.ui.floor.internal;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.exports.RunListFiles;
import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.FloorStatuses;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;

/** Links to the floor's printout and planned orders, in the reader's number format. */
@Singleton
public class FloorDownloads {
    private final Downloads downloads;
    private final FloorStatuses statuses;
    private final Clock clock;

    FloorDownloads(Downloads downloads, FloorStatuses statuses, Clock clock) {
        this.downloads = downloads;
        this.statuses = statuses;
        this.clock = clock;
    }

    /** For the runs of so many calendar days, which are read at the click. */
    public Div of(Function<Actor, FloorRuns> runs, int days, boolean wholePacks) {
        Locale reader = Formats.locale();
        Anchor print = downloads.link("Print by day and shift", actor -> {
            FloorRuns list = runs.apply(actor);
            FloorStatus status = statuses.during(
                    actor, list.plan().lineId(), list.from(), list.from().plus(Duration.ofDays(days)), wholePacks);
            return RunListFiles.printout(list, status, reader, clock.instant());
        });
        print.addClassName("button");
        return Parts.row(
                print,
                downloads.tables(
                        "Planned orders",
                        (actor, format) -> RunListFiles.plannedOrders(runs.apply(actor), format, reader)));
    }
}
