package io.lotwheel.ui.audit;

import com.vaadin.flow.router.Route;
import io.lotwheel.audit.AuditEvent;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.audit.AuditLog;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.internal.ProductFinder;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Who did what, when and why. */
@Route(value = Urls.AUDIT, layout = MainLayout.class)
@NavItem(title = "Audit trail", order = 50)
public class AuditPage extends AppPage {
    @Inject
    ProductFinder products;

    private final AuditLog log;
    private final Catalog catalog;
    private final Background background;
    private final Downloads downloads;

    public AuditPage(AuditLog log, Catalog catalog, Background background, Downloads downloads) {
        this.log = log;
        this.catalog = catalog;
        this.background = background;
        this.downloads = downloads;
    }

    @Override
    protected void show(Actor actor) {
        Optional<Long> lineId =
                queryId("line").map(id -> catalog.line(actor, id).id());
        var filters = new AuditFilterBar(catalog.linesEver(actor), lineId, query());
        Supplier<AuditFilter> filter = () -> products.narrowed(actor(), filters.filter(), filters.words());
        heading(
                "Audit trail",
                "Who did what, when and why. Events are only ever added.",
                downloads.audit(filter),
                Parts.primary("Verify the trail", () -> new VerifyDialog(log, this::actor, background).open()));

        Table<AuditEvent> events = Table.paged(paging -> log.list(actor(), filter.get(), paging));
        events.moment("When", AuditEvent::at);
        events.text("Who", AuditEvent::actor);
        events.prose("What", AuditEvent::summary);
        events.prose("Why", event -> Objects.requireNonNullElse(event.reason(), ""))
                .setFlexGrow(2);
        events.action(event -> "Details", event -> new EventDialog(event).open());
        events.setEmptyStateText("No event matches. Clear a filter to see more.");
        filters.onChange(() -> {
            events.reload();
            Urls.remember(filters.address());
        });
        add(new Card("", filters, events));
    }
}
