package io.lotwheel.ui.approval;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import io.lotwheel.approval.Action;
import io.lotwheel.approval.Inbox;
import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Tidying;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.floor.internal.FloorAlerts;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import io.lotwheel.ui.shell.OpenTo;
import java.util.List;

/** The plans that await approval, urgent recoveries first. It updates by itself. */
@Route(value = Urls.INBOX, layout = MainLayout.class)
@NavItem(title = "Inbox", order = 30)
@OpenTo({Role.MANAGER, Role.SCHEDULER})
public class InboxView extends AppPage {
    private final Inbox inbox;
    private final Tidying tidying;
    private final Live live;
    private final FloorAlerts floorAlerts;

    private record Waiting(List<Standing> mine, Page<Standing> all) {}

    InboxView(Inbox inbox, Tidying tidying, Live live, FloorAlerts floorAlerts) {
        this.floorAlerts = floorAlerts;
        this.inbox = inbox;
        this.tidying = tidying;
        this.live = live;
    }

    @Override
    protected void show(Actor actor) {
        heading("Inbox", "Plans that await approval, urgent recoveries first. This page updates by itself.");
        add(floorAlerts.awaitingManager(actor));
        add(live.part(
                () -> new Waiting(inbox.toApprove(actor()), inbox.list(actor(), Paging.FIRST)),
                waiting -> cards(waiting, actor.has(Role.MANAGER)),
                Catalog.CHANGED));
    }

    private Component cards(Waiting waiting, boolean manager) {
        List<Standing> others = waiting.all().items().stream()
                .filter(standing -> !standing.may(Action.APPROVE))
                .toList();
        Div cards = Parts.stack();
        if (!waiting.mine().isEmpty()) {
            cards.add(new Card("For you to approve", Parts.items(waiting.mine(), Requests::item)));
        } else if (manager || others.isEmpty()) {
            cards.add(new Card(
                    "",
                    Parts.empty(
                            manager ? "Nothing needs your approval" : "No plan awaits approval",
                            "A plan appears here the moment that a scheduler submits it.")));
        }
        if (!others.isEmpty()) {
            cards.add(new Card("Waiting for others", Parts.items(others, Requests::item))
                    .note(waiting.all().more() ? "These are the oldest. Each line's plans list the rest." : "")
                    .actions(Parts.onlyIf(
                            waiting.all().more() || others.stream().anyMatch(standing -> standing.outdated() != null),
                            Parts.button("Clear outdated", this::clearOutdated))));
        }
        return cards;
    }

    private void clearOutdated() {
        new FormDialog(
                        "Clear outdated plans?",
                        Parts.text(
                                "Every submitted plan that can no longer be approved is withdrawn, and stays on record with the cause."))
                .open(
                        "Withdraw them",
                        () -> Parts.toast("Withdrew "
                                + Formats.count(tidying.clearOutdated(actor()).size(), "plan") + "."));
    }
}
