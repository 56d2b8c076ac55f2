package io.lotwheel.ui.stock;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.FloorStatuses;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.stock.Position;
import io.lotwheel.stock.Standings;
import io.lotwheel.stock.StockWarning;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The home page's warning of lines whose latest count is outside the feasible region or near its edge. */
@Singleton
public class StockWarnings {
    private final Standings standings;
    private final CurrentActor current;
    private final Live live;
    private final FloorStatuses statuses;

    StockWarnings(Standings standings, CurrentActor current, Live live, FloorStatuses statuses) {
        this.statuses = statuses;
        this.standings = standings;
        this.current = current;
        this.live = live;
    }

    /** It keeps itself up to date, and takes no room while there is nothing to say. */
    public Component of(Actor actor) {
        Div part = live.part(this::warnings, warnings -> card(actor, warnings), Catalog.CHANGED);
        part.getStyle().set("display", "contents");
        return part;
    }

    /**
     * Where the floor has a plan, its own status says when to count again, and stock near the edge is what a wheel without
     * safety stock has every day.
     */
    private List<StockWarning> warnings() {
        Actor actor = current.get();
        Map<Long, FloorStatus> floors = statuses.all(actor);
        return standings.warnings(actor).stream()
                .filter(warning -> warning.position() == Position.OUTSIDE
                        || warning.position() == Position.UNDECIDED
                        || Optional.ofNullable(floors.get(warning.lineId()))
                                .filter(floor -> floor.kind() != FloorStatus.Kind.NO_PLAN)
                                .isEmpty())
                .toList();
    }

    private static Component card(Actor actor, List<StockWarning> warnings) {
        return Parts.onlyIf(
                !warnings.isEmpty(),
                new Card(
                        "Stock needs attention on " + Formats.count(warnings.size(), "line"),
                        Parts.items(warnings, warning -> item(actor, warning))));
    }

    private static Component item(Actor actor, StockWarning warning) {
        String url = Urls.stock(warning.lineId());
        boolean plans = actor.has(Role.SCHEDULER) && warning.position() != Position.RECOUNT;
        return Parts.item(
                new Div(
                        Parts.row(
                                Parts.link(warning.lineName(), url),
                                Parts.badge(
                                        PositionWords.word(warning.position()),
                                        PositionWords.tone(warning.position()))),
                        Parts.muted(warning.sentence() + " Counted " + Formats.dateTime(warning.countedAt()) + "."
                                + (warning.current() ? "" : " The line has changed, so this is being checked again."))),
                Parts.linkButton(plans ? "Plan a recovery" : "See the stock", url));
    }
}
