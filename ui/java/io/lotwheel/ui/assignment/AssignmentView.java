package io.lotwheel.ui.assignment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import io.lotwheel.assignment.Acceptance;
import io.lotwheel.assignment.AssignmentProposal;
import io.lotwheel.assignment.AssignmentStatus;
import io.lotwheel.assignment.Assignments;
import io.lotwheel.catalog.internal.ProductFinder;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.approval.WorkflowCards;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;

/** One search: its progress, then its proposal and the way to accept it. */
@Route(value = AssignmentsView.URL + "/:assignmentId", layout = MainLayout.class)
public class AssignmentView extends AppPage {
    @Inject
    ProductFinder products;

    private final Assignments assignments;
    private final Acceptance acceptance;
    private final WorkflowCards approval;
    private final Live live;

    AssignmentView(Assignments assignments, Acceptance acceptance, WorkflowCards approval, Live live) {
        this.assignments = assignments;
        this.acceptance = acceptance;
        this.approval = approval;
        this.live = live;
    }

    @Override
    protected void show(Actor actor) {
        AssignmentStatus search = assignments.get(actor, id("assignmentId"));
        heading(
                "Assignment " + search.id(),
                "Asked by " + search.requestedBy() + " on " + Formats.dateTime(search.requestedAt()),
                Parts.linkButton("All searches", AssignmentsView.URL));
        AssignmentProposal proposal = search.proposal();
        if (search.searching()) {
            add(progress(actor, search));
        } else if (proposal == null) {
            add(new Notice(
                    Verdict.tone(search), Objects.requireNonNullElse(search.message(), "This search was cancelled.")));
        } else {
            Card answer = new Card("", Parts.answer(Verdict.sentence(search)), Parts.text(Verdict.proof(proposal)));
            proposal.notes().forEach(note -> answer.add(new Notice(Tone.WARNING, note)));
            nextStep(actor, search, proposal).ifPresent(answer::add);
            add(answer);
            if (!search.planIds().isEmpty()) {
                add(approval.together(actor, search.id(), this::refresh));
            }
            add(ProposalCards.of(
                    search.request(), proposal, assignments.wheels(actor, search.id()), products.labels(actor)));
        }
    }

    private Card progress(Actor actor, AssignmentStatus search) {
        double seconds = Objects.requireNonNull(search.request().search().timeLimitSeconds());
        Card card = new Card(Verdict.state(search) + "…", Parts.progress("Searching"))
                .note("The search takes up to about " + Formats.number(seconds)
                        + " seconds, and goes on if you leave this page.");
        if (actor.has(Role.SCHEDULER)) {
            card.actions(Parts.button("Cancel", () -> assignments.cancel(actor(), search.id())));
        }
        live.on(card, Assignments.CHANGED, Long.toString(search.id())::equals, () -> {
            if (assignments.get(actor(), search.id()).state() != search.state()) {
                refresh();
            }
        });
        return card;
    }

    private Optional<Component> nextStep(Actor actor, AssignmentStatus search, AssignmentProposal proposal) {
        if (search.acceptedAt() != null) {
            return Optional.of(new Notice(
                    Tone.GOOD,
                    "Accepted by " + search.acceptedBy() + " on " + Formats.dateTime(search.acceptedAt()) + "."));
        }
        if (proposal.moves().isEmpty()) {
            return Optional.empty();
        }
        return acceptance
                .obstacle(actor, search)
                .<Component>map(why -> new Notice(Tone.WARNING, why, Parts.link("New search", AssignmentsView.URL)))
                .or(() -> actor.has(Role.SCHEDULER)
                        ? Optional.of(Parts.row(Parts.primary("Accept", () -> confirm(search))))
                        : Optional.empty());
    }

    private void confirm(AssignmentStatus search) {
        TextArea comment = new TextArea("Comment (optional)");
        new FormDialog(
                        "Accept this assignment",
                        Parts.text(
                                "Each line that changes gets a new revision of its products and a draft plan. The active plans stay in"
                                        + " force until the drafts are approved; plans that now wait for approval on these lines become outdated."),
                        comment)
                .open("Make revisions and drafts", () -> {
                    acceptance.accept(actor(), search.id(), comment.getValue());
                    refresh();
                });
    }
}
