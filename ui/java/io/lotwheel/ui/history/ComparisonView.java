package io.lotwheel.ui.history;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import io.lotwheel.approval.History;
import io.lotwheel.approval.PlanComparison;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.wheels.PlanWords;
import java.util.List;
import java.util.function.Function;

/** Any two schedules, side by side. */
@Route(value = "plans/:fromId/compare/:toId", layout = MainLayout.class)
public class ComparisonView extends LinePage {
    private final Plans plans;
    private final History history;
    private final Downloads downloads;

    ComparisonView(Plans plans, History history, Downloads downloads) {
        this.downloads = downloads;
        this.plans = plans;
        this.history = history;
    }

    @Override
    protected long findLine(Actor actor) {
        return plans.summary(actor, id("toId")).lineId();
    }

    @Override
    protected String tab() {
        return Urls.plans(lineId());
    }

    @Override
    protected void show(Actor actor) {
        PlanComparison comparison = history.compare(actor, id("fromId"), id("toId"));
        ComparisonParts parts = new ComparisonParts(comparison);
        PlanSummary from = comparison.before().summary();
        PlanSummary to = comparison.after().summary();
        List<PlanSummary> choices = history.costOverVersions(actor, lineId());
        heading(
                "Compare plans",
                "",
                downloads.comparison(from.id(), to.id()),
                Parts.linkButton("Swap", Urls.comparison(to.id(), from.id())));
        Div choosers = Parts.columns(
                chooser("From", choices, from, other -> Urls.comparison(other.id(), to.id())),
                chooser("To", choices, to, other -> Urls.comparison(from.id(), other.id())));
        add(new Card("", choosers, parts.answer(), parts.caveat(), parts.figures()));
        add(
                parts.gantts(),
                new Card("Lots and intervals", parts.products()),
                new Card("What changed behind the plans", parts.inputs()));
    }

    private static Div chooser(
            String label, List<PlanSummary> choices, PlanSummary chosen, Function<PlanSummary, String> url) {
        ComboBox<PlanSummary> box = new ComboBox<>(label, choices);
        box.setItemLabelGenerator(plan -> plan.title() + " (" + plan.state().id() + "): " + PlanWords.headline(plan));
        box.setValue(chosen);
        box.getStyle().set("flex", "1");
        box.addValueChangeListener(change -> box.getOptionalValue().map(url).ifPresent(Urls::go));
        return Parts.row(box, Parts.link("Open", Urls.plan(chosen.id())));
    }
}
