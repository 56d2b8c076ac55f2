package io.lotwheel.ui.floor.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.floor.internal.DatedShortage;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.FloorStatuses;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.floor.internal.RunLists;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The floors that need someone, and the run lists that await a manager, for the home page and the inbox. */
@Singleton
public class FloorAlerts {
    private final FloorStatuses statuses;
    private final RunLists lists;
    private final Catalog catalog;
    private final CurrentActor current;
    private final Live live;

    private record Alert(String lineName, FloorStatus status) {}

    FloorAlerts(FloorStatuses statuses, RunLists lists, Catalog catalog, CurrentActor current, Live live) {
        this.statuses = statuses;
        this.lists = lists;
        this.catalog = catalog;
        this.current = current;
        this.live = live;
    }

    /** The worst first. It keeps itself up to date, and takes no room while there is nothing to say. */
    public Component floors(Actor actor) {
        return unboxed(live.part(
                this::alerts,
                alerts -> Parts.onlyIf(
                        !alerts.isEmpty(),
                        new Card(
                                "The floor needs attention on " + Formats.count(alerts.size(), "line"),
                                Parts.items(alerts, alert -> item(actor, alert)))),
                Catalog.CHANGED));
    }

    /** Likewise. */
    public Component awaitingManager(Actor actor) {
        return unboxed(live.part(
                () -> lists.awaitingManager(current.get()),
                waiting -> Parts.onlyIf(
                        !waiting.isEmpty(),
                        new Card(
                                Formats.count(waiting.size(), "run list") + " for a manager to release",
                                Parts.items(waiting, list -> item(actor, list)))),
                Catalog.CHANGED));
    }

    private List<Alert> alerts() {
        Actor actor = current.get();
        Map<Long, FloorStatus> all = statuses.all(actor);
        return catalog.allLines(actor).stream()
                .flatMap(line -> Stream.ofNullable(all.get(line.id())).map(status -> new Alert(line.name(), status)))
                .filter(alert -> alert.status().kind().needsAttention())
                .sorted(Comparator.comparing((Alert alert) -> alert.status().kind())
                        .thenComparing(alert -> alert.status().shortages().stream()
                                .map(DatedShortage::at)
                                .findFirst()
                                .orElse(Instant.MAX)))
                .toList();
    }

    private static Component item(Actor actor, Alert alert) {
        FloorStatus status = alert.status();
        return Parts.item(
                new Div(
                        Parts.row(Parts.link(alert.lineName(), Urls.line(status.lineId())), StatusWords.badge(status)),
                        Parts.muted(StatusWords.sentence(status))),
                FloorPanels.remedy(actor, status));
    }

    private static Component item(Actor actor, RunListSummary list) {
        RunListSummary.Step asked = list.steps().get(0);
        String url = Urls.runList(list.id());
        return Parts.item(
                new Div(
                        Parts.row(Parts.link(list.lineName() + " · " + list.title(), url)),
                        Parts.text(asked.route()),
                        Parts.muted("Sent by " + asked.actor() + " on " + Formats.dateTime(asked.at()))),
                actor.has(Role.MANAGER) ? Parts.primaryLink("Review the list", url) : Parts.linkButton("Open", url));
    }

    private static Div unboxed(Div part) {
        part.getStyle().set("display", "contents");
        return part;
    }
}
