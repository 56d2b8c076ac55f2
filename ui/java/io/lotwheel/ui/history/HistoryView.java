package io.lotwheel.ui.history;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.router.Route;
import io.lotwheel.approval.History;
import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Step;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.floor.internal.RunListState;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.floor.internal.RunLists;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Problems;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import io.lotwheel.ui.wheels.PlanWords;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers "what ran in March, who approved it, and why?". */
@Route(value = Urls.HISTORY, layout = MainLayout.class)
@NavItem(title = "What ran", order = 45)
public class HistoryView extends AppPage {
    private final History history;
    private final Catalog catalog;
    private final Clock clock;
    private final RunLists lists;

    HistoryView(History history, Catalog catalog, Clock clock, RunLists lists) {
        this.lists = lists;
        this.history = history;
        this.catalog = catalog;
        this.clock = clock;
    }

    @Override
    protected void show(Actor actor) {
        heading(
                "What ran when",
                "The plans and run lists that were in force, who approved them, and why. Times are in your time zone, "
                        + Formats.zone() + ".");
        ComboBox<LineSummary> line = new ComboBox<>("Line", catalog.linesEver(actor));
        line.setItemLabelGenerator(LineSummary::name);
        line.setPlaceholder("All lines");
        line.setClearButtonVisible(true);
        line.setWidth("18rem");
        queryId("line").ifPresent(id -> line.setValue(catalog.line(actor, id)));
        PeriodFields when = new PeriodFields(clock, query());
        Div results = Parts.stack();
        Supplier<Optional<Long>> lineId = () -> line.getOptionalValue().map(LineSummary::id);
        Runnable search = () -> {
            results.removeAll();
            try {
                Long chosen = lineId.get().orElse(null);
                results.add(
                        table(chosen, when.period()), new H3("Released run lists"), released(chosen, when.period()));
            } catch (Refusal incomplete) {
                results.add(new Notice(Tone.INFO, Problems.words(incomplete)));
            }
        };
        Runnable changed = () -> {
            search.run();
            Urls.remember(Urls.with(lineId.get().map(Urls::history).orElse(Urls.HISTORY), when.parameters()));
        };
        line.addValueChangeListener(change -> changed.run());
        when.onChange(changed);
        search.run();
        add(new Card("", Parts.row(line, when), results));
    }

    private Table<Standing> table(@Nullable Long lineId, PeriodFields.Period period) {
        Table<Standing> table =
                Table.paged(paging -> history.activeDuring(actor(), lineId, period.from(), period.to(), paging));
        table.setEmptyStateText("No plan was in force then.");
        table.link(
                "Plan",
                row -> row.plan().lineName() + " · " + row.plan().title(),
                row -> Urls.plan(row.plan().id()));
        table.prose("In force", row -> inForce(row.plan())).setFlexGrow(1).setWidth("13rem");
        table.prose("What", row -> PlanWords.headline(row.plan()))
                .setFlexGrow(2)
                .setWidth("10rem");
        table.prose(
                        "Approved by",
                        row -> row.approvals().stream()
                                .map(step -> step.actor() + "\n" + Formats.dateTime(step.at()))
                                .collect(Collectors.joining("\n")))
                .setFlexGrow(2)
                .setWidth("11rem");
        table.prose("Why", HistoryView::why);
        return table;
    }

    private Table<RunLists.InForce> released(@Nullable Long lineId, PeriodFields.Period period) {
        Table<RunLists.InForce> table =
                Table.paged(paging -> lists.releasedDuring(actor(), lineId, period.from(), period.to(), paging));
        table.setEmptyStateText("No run list was in force then.");
        table.link(
                "Run list",
                row -> row.list().lineName() + " · " + row.list().title(),
                row -> Urls.runList(row.list().id()));
        table.prose("In force", row -> "from " + Formats.dateTime(row.from()) + "\nto " + Formats.dateTime(row.until()))
                .setFlexGrow(1)
                .setWidth("13rem");
        table.number("Runs", row -> row.list().runs(), Formats::number);
        table.text(
                "Released by",
                row -> row.list()
                        .step(RunListState.RELEASED)
                        .map(RunListSummary.Step::actor)
                        .orElse(""));
        table.prose(
                "Why",
                row -> Stream.concat(
                                row.list().steps().stream()
                                        .filter(step -> step.comment() != null)
                                        .map(step -> step.actor() + ": " + step.comment()),
                                Stream.of(row.list().steps().get(0).route()))
                        .collect(Collectors.joining("\n")));
        return table;
    }

    private static String inForce(PlanSummary plan) {
        return (plan.startsAt() == null ? "" : "from " + Formats.dateTime(plan.startsAt()))
                + (plan.endsAt() == null ? "" : "\nto " + Formats.dateTime(plan.endsAt()));
    }

    private static String why(Standing standing) {
        List<String> remarks = standing.steps().stream()
                .filter(step -> step.comment() != null
                        && (step.kind() == Step.Kind.SUBMITTED || step.kind() == Step.Kind.APPROVED))
                .map(step -> step.actor() + ": " + step.comment())
                .toList();
        return remarks.isEmpty() ? "No note was left. The plan gives the rules behind it." : String.join("\n", remarks);
    }
}
