package io.lotwheel.ui.recovery;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.catalog.Revision;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryDocument;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Urls;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Asks about one count and shows the answer, which a scheduler can then submit. Nothing is saved before that. */
final class RecoveryDesk extends Div {
    private static final double LONGER_SECONDS = 30;

    private final RecoveryPanels.Services services;
    private final long countId;
    private final boolean latest;
    private final @Nullable String currency;
    private final Div place = Parts.stack();
    private AtomicBoolean abandoned = new AtomicBoolean();

    RecoveryDesk(
            RecoveryPanels.Services services,
            long countId,
            boolean latest,
            Revision revision,
            RecoveryOrder first,
            @Nullable String currency) {
        this.services = services;
        this.countId = countId;
        this.latest = latest;
        this.currency = currency;
        addClassName("stack");
        add(new QuestionForm(first, revision, this::ask), place);
        addDetachListener(detach -> abandoned.set(true));
        ask(Optional.of(first));
    }

    private void ask(Optional<RecoveryOrder> question) {
        abandoned.set(true);
        AtomicBoolean stop = new AtomicBoolean();
        abandoned = stop;
        place.removeAll();
        Actor actor = services.current().get();
        question.ifPresent(order -> place.add(services.background()
                .load(
                        "Searching the orders of runs…",
                        () -> services.recoveries().search(actor, countId, order, stop::get),
                        answer -> view(answer, order, null))));
    }

    /** @param without the answer that falls short, if this is its remedy */
    private Component view(RecoveryAnswer answer, RecoveryOrder order, @Nullable RecoveryAnswer without) {
        RecoveryDocument plan = answer.document();
        RecoveryCards cards = new RecoveryCards(answer, currency);
        Card verdict = cards.verdict();
        ProblemBox problem = new ProblemBox();
        Div actions = Parts.row();
        if (maySave(plan)) {
            Runnable submit = () -> problem.attempt(() -> save(answer, true));
            actions.add(
                    plan.reachesGoal()
                            ? Parts.primary("Submit for approval", submit)
                            : Parts.button("Submit these runs anyway", submit),
                    Parts.button("Save as draft", () -> problem.attempt(() -> save(answer, false))));
        }
        if (without != null) {
            actions.add(Parts.button("Back to the plan without buying", () -> show(view(without, order, null))));
        } else if (!plan.optimal() && order.sequence() == null && order.timeLimitSeconds() == null) {
            actions.add(
                    Parts.button("Search for 30 seconds", () -> ask(Optional.of(order.withTimeLimit(LONGER_SECONDS)))));
        }
        verdict.add(actions, problem, new Details("How this was found", Parts.bullets(plan.reasons())));
        Div view = Parts.stack(verdict);
        cards.remedies(Parts.primary(
                        "Plan with this stock bought in", () -> show(view(answer.withPurchases(), order, answer))))
                .ifPresent(view::add);
        view.add(new RecoveryRuns(answer).cards());
        return view;
    }

    private boolean maySave(RecoveryDocument plan) {
        boolean somethingToDo = !plan.runs().isEmpty() || !plan.boughtIn().isEmpty() || plan.rejoinAt() != null;
        return latest && somethingToDo && services.current().get().has(Role.SCHEDULER);
    }

    private void show(Component view) {
        place.removeAll();
        place.add(view);
    }

    private void save(RecoveryAnswer answer, boolean submit) {
        Actor actor = services.current().get();
        long planId = services.recoveries().save(actor, answer).id();
        try {
            if (submit) {
                services.workflow().submit(actor, planId, null);
            }
        } finally {
            Urls.go(Urls.plan(planId));
        }
    }
}
