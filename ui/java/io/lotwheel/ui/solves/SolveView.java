package io.lotwheel.ui.solves;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.router.Route;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.solves.Offer;
import io.lotwheel.planning.solves.Offers;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import io.lotwheel.rules.Purpose;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.wheels.PlanWords;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;

/** A solve's progress, live. It leads on to the plan, or shows the comparison. */
@Route(value = "solves/:solveId", layout = MainLayout.class)
public class SolveView extends LinePage {
    private static final Duration JUST_ASKED = Duration.ofSeconds(5);

    private final Solves solves;
    private final Offers offers;
    private final Live live;
    private final Downloads downloads;
    private final Clock clock;

    SolveView(Solves solves, Offers offers, Live live, Downloads downloads, Clock clock) {
        this.clock = clock;
        this.downloads = downloads;
        this.solves = solves;
        this.offers = offers;
        this.live = live;
    }

    static String title(SolveStatus solve) {
        SolveOrder order = solve.request();
        if (solve.kind() == SolveStatus.Kind.COMPARISON) {
            return "Strategies compared";
        }
        if (order.promise() != null) {
            return "A plan for a fill rate";
        }
        return order.strategy() != null
                ? PlanWords.strategy(order.strategy())
                : Purpose.of(Objects.requireNonNullElse(order.purpose(), Purpose.REGULAR.id()))
                        .title();
    }

    @Override
    protected long findLine(Actor actor) {
        return solves.get(actor, id("solveId")).lineId();
    }

    @Override
    protected String tab() {
        return Urls.newSolve(lineId());
    }

    @Override
    protected void show(Actor actor) {
        SolveStatus solve = solves.get(actor, id("solveId"));
        boolean compared = solve.state() == SolveStatus.State.DONE && solve.planId() == null;
        heading(
                title(solve),
                "Asked by " + solve.requestedBy() + " on " + Formats.dateTime(solve.requestedAt()) + ", on revision "
                        + solve.revision(),
                Parts.onlyIf(compared, downloads.strategies(solve.id())));
        Component again =
                Parts.onlyIf(actor.has(Role.SCHEDULER), Parts.linkButton("Back to Solve", Urls.newSolve(lineId())));
        add(
                switch (solve.state()) {
                    case QUEUED, RUNNING -> progress(actor, solve);
                    case FAILED ->
                        new Notice(Tone.BAD, "No plan was found. " + Objects.toString(solve.message(), ""), again);
                    case CANCELLED -> new Notice(Tone.NEUTRAL, "This solve was cancelled, and made no plan.", again);
                    case DONE -> result(actor, solve);
                });
    }

    private Component result(Actor actor, SolveStatus solve) {
        Long planId = solve.planId();
        if (planId == null) {
            return new StrategyComparison(
                    offers.ofSolve(actor, solve.id()), line().currency(), actor.has(Role.SCHEDULER), this::open);
        }
        boolean overtookThePage = solve.requestedAt().plus(JUST_ASKED).isAfter(clock.instant());
        return overtookThePage
                ? progress(actor, solve)
                : new Notice(Tone.GOOD, "The plan is ready.", Parts.primaryLink("Open the plan", Urls.plan(planId)));
    }

    private void open(Offer offer) {
        Urls.go(Urls.plan(
                offer.planId() != null
                        ? offer.planId()
                        : offers.adopt(actor(), offer.id()).id()));
    }

    private Card progress(Actor actor, SolveStatus solve) {
        Paragraph stage = Parts.answer("");
        stage.getElement().setAttribute("role", "status");
        Span best = new Span();
        ProgressBar bar = Parts.progress("Share of the time limit that is used");
        Button finish = Parts.button("Stop and keep the best so far", () -> solves.finishNow(actor(), solve.id()));
        Button cancel = Parts.button("Cancel", () -> solves.cancel(actor(), solve.id()));
        Consumer<SolveStatus> display = now -> {
            stage.setText(
                    now.state() == SolveStatus.State.QUEUED
                            ? "Waiting for its turn…"
                            : Objects.requireNonNullElse(now.stage(), "Searching") + "…");
            best.setText(
                    now.bestCostPerDay() == null
                            ? "No plan yet."
                            : "Best so far: " + Formats.perDay(now.bestCostPerDay(), line().currency()) + ".");
            bar.setIndeterminate(now.state() == SolveStatus.State.QUEUED);
            bar.setValue(Math.min(1, now.progress()));
            finish.setEnabled(now.bestCostPerDay() != null);
        };
        display.accept(solve);
        Card card = new Card(
                "",
                stage,
                bar,
                best,
                Parts.muted("You can leave this page. The search goes on, and its result waits under Solve."),
                Parts.onlyIf(actor.has(Role.SCHEDULER), Parts.row(finish, cancel)));
        live.on(
                card,
                Solves.CHANGED,
                String.valueOf(solve.id())::equals,
                () -> follow(solves.get(actor(), solve.id()), display));
        return card;
    }

    private void follow(SolveStatus now, Consumer<SolveStatus> display) {
        if (now.planId() != null) {
            Urls.go(Urls.plan(now.planId()));
        } else if (now.finished()) {
            refresh();
        } else {
            display.accept(now);
        }
    }
}
