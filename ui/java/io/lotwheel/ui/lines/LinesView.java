package io.lotwheel.ui.lines;

import com.vaadin.flow.router.Route;
import io.lotwheel.approval.Home;
import io.lotwheel.approval.LineOverview;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.floor.internal.FloorStatuses;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import java.util.List;

/** Every line that the user may see. */
@Route(value = Urls.LINES, layout = MainLayout.class)
@NavItem(title = "Lines", order = 20)
public class LinesView extends AppPage {
    private final Home home;
    private final FloorStatuses floors;
    private final NewLine newLine;
    private final Catalog catalog;

    LinesView(Home home, Catalog catalog, NewLine newLine, FloorStatuses floors) {
        this.floors = floors;
        this.home = home;
        this.catalog = catalog;
        this.newLine = newLine;
    }

    @Override
    protected void show(Actor actor) {
        heading("Lines", "", newLine.button(actor));
        List<LineOverview> lines = home.lines(actor);
        add(
                lines.isEmpty()
                        ? LinesTable.none(actor)
                        : new Card("", LinesTable.of(lines, floors.all(actor), actor.has(Role.SCHEDULER))));
        List<LineSummary> archived = catalog.archivedLines(actor);
        if (!archived.isEmpty()) {
            add(new Card(
                    "Archived lines", Parts.items(archived, line -> Parts.link(line.name(), Urls.line(line.id())))));
        }
    }
}
