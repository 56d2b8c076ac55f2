package io.lotwheel.ui.wheels;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.Wheels;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Problems;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.products.LoadNotice;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.OpenTo;
import java.util.List;
import java.util.Optional;

/** Lets a scheduler change a plan's order of runs, or type one in, and shows its cost at once. */
@Route(value = "lines/:lineId/wheel", layout = MainLayout.class)
@OpenTo(Role.SCHEDULER)
public class WheelEditorView extends LinePage {
    private final Revisions revisions;
    private final Plans plans;
    private final Wheels wheels;
    private final Background background;
    private final Div result = Parts.stack();
    private final Button save = Parts.primary("Save as a draft", this::save);
    private Optional<PlanSummary> baseline = Optional.empty();
    private Optional<List<String>> order = Optional.empty();
    private boolean timing;

    WheelEditorView(Revisions revisions, Plans plans, Wheels wheels, Background background) {
        this.revisions = revisions;
        this.plans = plans;
        this.wheels = wheels;
        this.background = background;
        save.setDisableOnClick(true);
    }

    @Override
    protected String tab() {
        return Urls.newSolve(lineId());
    }

    @Override
    protected void show(Actor actor) {
        Line line = revisions.current(actor, lineId()).line();
        Optional<Plan> origin = queryId("from").map(id -> plans.get(actor, id));
        baseline = origin.map(Plan::summary).or(() -> plans.activeSummary(actor, lineId()));
        heading(
                origin.map(plan -> "Edit the runs of plan " + plan.summary().version())
                        .orElse("Type in a wheel"),
                "You give the order. Lotwheel works out the cheapest lots and idle time for it.",
                Parts.onlyIf(line.size() > 0, save));
        if (line.size() == 0) {
            add(LoadNotice.noProducts(actor, lineId()));
            return;
        }
        OrderEditor editor = new OrderEditor(line, edited -> {
            order = edited;
            retime();
        });
        add(Parts.box("order-editor", new Card("", editor), result));
        Line made = line.withDemandOnly();
        editor.start(origin.map(plan -> plan.requireSolution().schedule().runs().stream()
                        .map(Run::product)
                        .filter(made::has))
                .orElseGet(() -> made.products().stream().map(Product::code))
                .toList());
    }

    /** One timing runs at a time, and only that of the latest order is shown. */
    private void retime() {
        save.setEnabled(false);
        result.addClassName("stale");
        if (order.isEmpty()) {
            replaceResult(new Notice(Tone.WARNING, "Correct the order of runs to see its cost."));
        } else if (!timing) {
            List<String> asked = order.get();
            Actor actor = actor();
            long lineId = lineId();
            timing = true;
            background.run(
                    this,
                    () -> wheels.time(actor, lineId, asked),
                    timed -> finish(asked, () -> showTimed(timed)),
                    failure -> finish(asked, () -> replaceResult(new Notice(Tone.WARNING, Problems.words(failure)))));
        }
    }

    private void finish(List<String> asked, Runnable display) {
        timing = false;
        if (order.equals(Optional.of(asked))) {
            display.run();
        } else {
            retime();
        }
    }

    private void showTimed(Wheels.Timed timed) {
        SolutionParts parts = new SolutionParts(timed.revision(), timed.solution(), line().currency());
        Paragraph answer = parts.answer(
                baseline, baseline.map(plan -> "plan " + plan.version()).orElse(""));
        replaceResult(
                new Card(
                        "",
                        answer,
                        parts.figures(),
                        Parts.onlyIf(
                                !timed.solution().notes().isEmpty(),
                                Parts.bullets(timed.solution().notes()))),
                parts.pictures(),
                parts.tables());
        save.setEnabled(true);
    }

    private void replaceResult(Component... content) {
        result.removeClassName("stale");
        result.removeAll();
        result.add(content);
    }

    private void save() {
        try {
            Urls.go(Urls.plan(wheels.save(
                            actor(),
                            lineId(),
                            order.orElseThrow(),
                            queryId("from").orElse(null))
                    .id()));
        } finally {
            save.setEnabled(true);
        }
    }
}
