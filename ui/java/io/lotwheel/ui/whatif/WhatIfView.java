package io.lotwheel.ui.whatif;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.whatif.Scenario;
import io.lotwheel.whatif.WhatIf;
import java.util.Objects;

/** Tries a change on a line. The scenario stands in the address, so that it can be kept or sent to someone. */
@Route(value = "lines/:lineId/what-if", layout = MainLayout.class)
@LineTab(title = "What if", order = 80, group = LineTab.Group.WHEEL)
public class WhatIfView extends LinePage {
    private static final String SCENARIO = "scenario";
    private static final int LONGEST_ADDRESS = 3000;

    private final WhatIf whatIf;
    private final Revisions revisions;
    private final Background background;
    private final Div result = new Div();

    WhatIfView(WhatIf whatIf, Revisions revisions, Background background) {
        this.whatIf = whatIf;
        this.revisions = revisions;
        this.background = background;
    }

    @Override
    protected void show(Actor actor) {
        heading("What if", "Try a change and see what it would cost. Nothing is saved.");
        MasterData data = revisions.current(actor, lineId()).data();
        if (data.line().size() == 0) {
            add(Parts.empty(
                    "No products yet",
                    "Add the line's products, then try changes to them here.",
                    Parts.primaryLink("Products", Urls.products(lineId()))));
            return;
        }
        Scenario scenario = query(SCENARIO).map(WhatIfView::read).orElse(Scenario.NO_CHANGE);
        add(new ScenarioForm(data, line().currency(), scenario, this::compare), result);
        compare(scenario);
    }

    private static Scenario read(String json) {
        try {
            return Objects.requireNonNullElse(Json.read(json, Scenario.class), Scenario.NO_CHANGE);
        } catch (IllegalStateException unreadable) {
            throw Refusal.badInput(
                    "The scenario in this address is incomplete. Open the line's What if tab and enter it again.");
        }
    }

    private void compare(Scenario scenario) {
        Actor actor = actor();
        long lineId = lineId();
        result.removeAll();
        result.add(background.load(
                "Planning the line…",
                () -> whatIf.tryOut(actor, lineId, scenario),
                outcome -> new OutcomePanel(outcome, line().currency())));
        if (isAttached()) {
            String page = Urls.line(lineId, "what-if");
            String address = Urls.with(page, SCENARIO, Json.write(scenario));
            UI.getCurrent()
                    .getPage()
                    .getHistory()
                    .replaceState(null, address.length() <= LONGEST_ADDRESS ? address : page);
        }
    }
}
