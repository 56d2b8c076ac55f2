package io.lotwheel.ui.assignment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import io.lotwheel.assignment.AssignmentOrder;
import io.lotwheel.assignment.AssignmentStatus;
import io.lotwheel.assignment.Assignments;
import io.lotwheel.assignment.Capabilities;
import io.lotwheel.assignment.Capabilities.Capability;
import io.lotwheel.assignment.Capabilities.LineName;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.catalog.internal.ProductFinder;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.rules.Purpose;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Which products can move between lines, the form that starts a search, and earlier searches. */
@Route(value = AssignmentsView.URL, layout = MainLayout.class)
@NavItem(title = "Several lines", order = 40)
public class AssignmentsView extends AppPage {
    static final String URL = "assignments";

    @Inject
    ProductFinder products;

    private final Assignments assignments;
    private final Capabilities capabilities;
    private final Catalog catalog;
    private final Revisions revisions;

    AssignmentsView(Assignments assignments, Capabilities capabilities, Catalog catalog, Revisions revisions) {
        this.assignments = assignments;
        this.capabilities = capabilities;
        this.catalog = catalog;
        this.revisions = revisions;
    }

    static String url(long id) {
        return URL + "/" + id;
    }

    @Override
    protected void show(Actor actor) {
        heading("Several lines", "Where more than one line can make a product, find out which should.");
        List<LineSummary> lines = catalog.allLines(actor);
        List<Capability> shared = capabilities.list(actor);
        Card products = new Card("Products that can move", shared.isEmpty() ? nothingShared() : table(shared));
        if (actor.has(Role.SCHEDULER) && lines.size() > 1) {
            products.actions(Parts.button(
                    "Add a product to a line",
                    () -> CapabilityDialog.open(lines, revisions, capabilities, this::actor, this::refresh)));
        }
        if (actor.has(Role.SCHEDULER) && !shared.isEmpty()) {
            add(searchForm(lines, shared));
        }
        add(products);
        if (!assignments.list(actor, new Paging(0, 1)).items().isEmpty()) {
            add(new Card("Searches", searches()));
        }
    }

    private static Component nothingShared() {
        return Parts.empty(
                "No product can move yet",
                "List a product on a second line with the same code, its rate and setup there, and zero demand."
                        + " A scheduler can do that here, among that line's products, or in its imported table.");
    }

    private Table<Capability> table(List<Capability> shared) {
        UnaryOperator<String> labels = products.labels(actor());
        Table<Capability> table = Table.of(shared);
        table.text("Product", product -> labels.apply(product.product()));
        table.prose("Made on", product -> names(product.madeOn()));
        table.prose("Could be made on", product -> names(product.possibleOn()));
        return table;
    }

    private static String names(List<LineName> lines) {
        return lines.stream().map(LineName::name).collect(Collectors.joining(", "));
    }

    private Card searchForm(List<LineSummary> all, List<Capability> shared) {
        MultiSelectComboBox<LineSummary> lines = new MultiSelectComboBox<>("Lines", all);
        lines.setItemLabelGenerator(LineSummary::name);
        lines.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        lines.setWidthFull();
        List<Long> linked = Capabilities.linked(shared);
        lines.setValue(all.stream().filter(line -> linked.contains(line.id())).toList());
        Select<Purpose> purpose = new Select<>();
        purpose.setLabel("Plan each line as");
        purpose.setItems(Purpose.REGULAR, Purpose.CHEAPEST);
        purpose.setItemLabelGenerator(Purpose::title);
        purpose.setValue(Purpose.REGULAR);
        DecimalField seconds = new DecimalField("Time limit", "seconds").show((double) SolveOrder.DEFAULT_SECONDS);
        ProblemBox problem = new ProblemBox();
        Runnable start = () -> {
            List<Long> ids = lines.getValue().stream().map(LineSummary::id).toList();
            Urls.go(url(assignments
                    .start(actor(), new AssignmentOrder(ids, purpose.getValue().id(), seconds.required(), null))
                    .id()));
        };
        return new Card(
                        "Find the cheapest assignment",
                        lines,
                        Parts.fields(purpose, seconds),
                        problem,
                        Parts.row(Parts.primary("Search", () -> problem.attempt(start))))
                .note("You get a proposal. Nothing changes until you accept it.");
    }

    private Table<AssignmentStatus> searches() {
        Table<AssignmentStatus> table = Table.paged(paging -> assignments.list(actor(), paging));
        table.link("Search", search -> "Assignment " + search.id(), search -> url(search.id()));
        table.badge("State", search -> Verdict.state(search), search -> Verdict.tone(search));
        table.prose("Result", Verdict::sentence);
        table.moment("Asked", AssignmentStatus::requestedAt);
        table.text("By", AssignmentStatus::requestedBy);
        return table;
    }
}
