package io.lotwheel.ui.approval;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.approval.Action;
import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Step;
import io.lotwheel.approval.Tidying;
import io.lotwheel.approval.Workflow;
import io.lotwheel.assignment.internal.JointApproval;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.wheels.PlanWords;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The parts of a plan's page that are about its approval. Each calls back once the user has changed something. */
@Singleton
public class WorkflowCards {
    private final Decisions decisions;
    private final Workflow workflow;
    private final JointApproval joint;
    private final Tidying tidying;
    private final CurrentActor current;

    WorkflowCards(Decisions decisions, Workflow workflow, JointApproval joint, Tidying tidying, CurrentActor current) {
        this.joint = joint;
        this.tidying = tidying;
        this.decisions = decisions;
        this.workflow = workflow;
        this.current = current;
    }

    /** The stepper, who acts next and why, and what this user can do. */
    public Card status(Actor actor, Standing standing, Runnable changed) {
        PlanSummary plan = standing.plan();
        Div actions = Parts.row(
                Parts.onlyIf(
                        plan.state() == PlanState.DRAFT && actor.has(Role.SCHEDULER),
                        Parts.button("Discard", () -> discard(plan, changed))),
                Parts.onlyIf(
                        standing.may(Action.WITHDRAW),
                        Parts.button("Withdraw", () -> decisions.withdraw(plan, changed))),
                Parts.onlyIf(
                        standing.may(Action.REJECT), Parts.button("Reject", () -> decisions.reject(plan, changed))),
                Parts.onlyIf(
                        standing.may(Action.APPROVE),
                        Parts.primary("Approve", () -> decisions.approve(standing, changed))),
                Parts.onlyIf(
                        standing.may(Action.SUBMIT),
                        Parts.primary("Submit for approval", () -> decisions.submit(plan, changed))));
        Div next = new Div(Parts.text(standing.next()));
        Card card = new Card("", new Stepper(standing), Parts.box("heading", next, actions));
        if (plan.state() == PlanState.SUBMITTED && standing.outdated() == null) {
            next.add(Parts.muted(standing.route() == null ? "" : "By the rules: " + standing.route()));
            quote(standing, Step.Kind.SUBMITTED, Tone.NEUTRAL, "Note from ").ifPresent(card::add);
            if (actor.has(Role.MANAGER) && !standing.may(Action.APPROVE)) {
                card.add(new Notice(Tone.INFO, standing.whyNot().getOrDefault(Action.APPROVE, "")));
            }
        }
        if ((plan.state() == PlanState.DRAFT || plan.state() == PlanState.SUBMITTED) && standing.outdated() == null) {
            dataEditors(actor, standing).ifPresent(card::add);
            joint.assignmentOf(actor, plan.id())
                    .ifPresent(id -> card.add(new Notice(
                            Tone.WARNING,
                            "This plan moves products between lines. On its own, it can leave one made on two lines or on none.",
                            Parts.linkButton("Decide on all its plans together", "assignments/" + id))));
        }
        quote(standing, Step.Kind.REJECTED, Tone.BAD, "Rejected by ").ifPresent(card::add);
        return card;
    }

    private static Optional<Component> dataEditors(Actor actor, Standing standing) {
        if (standing.dataChangedBy().isEmpty()) {
            return Optional.empty();
        }
        String words = "The line's data behind this plan was entered or changed by "
                + String.join(", ", standing.dataChangedBy()) + ".";
        return Optional.of(
                standing.may(Action.APPROVE) && standing.dataChangedBy().contains(actor.name())
                        ? new Notice(
                                Tone.WARNING,
                                words
                                        + " The rules let you approve it all the same, and your signature will say that you changed the data.")
                        : new Div(Parts.muted(words)));
    }

    private void discard(PlanSummary plan, Runnable done) {
        TextArea comment = Decisions.remark("Why (optional)");
        new FormDialog("Discard " + plan.fullName(), Parts.text("It stays on record as withdrawn."), comment)
                .open("Discard draft", () -> {
                    tidying.discard(current.get(), plan.id(), comment.getValue());
                    done.run();
                });
    }

    /** An accepted assignment's plans, with the buttons that move them on together. */
    public Card together(Actor actor, long assignmentId, Runnable changed) {
        List<Standing> all = joint.standings(actor, assignmentId);
        List<Standing> open = all.stream()
                .filter(standing -> standing.plan().startsAt() == null)
                .toList();
        Card card = new Card("The new plans").note("They take effect together, once each has its approvals.");
        all.forEach(standing -> card.add(Parts.item(
                new Div(
                        Parts.link(
                                standing.plan().lineName() + " · "
                                        + standing.plan().title(),
                                Urls.plan(standing.plan().id())),
                        Parts.text(PlanWords.capitalised(PlanWords.headline(standing.plan())) + ". "
                                + nextFor(actor, standing))),
                Parts.badge(PlanWords.capitalised(standing.plan().state().id()), Tone.NEUTRAL))));
        return card.actions(
                Parts.onlyIf(
                        open.stream().anyMatch(standing -> standing.may(Action.SUBMIT)),
                        Parts.primary("Submit all", () -> {
                            joint.submit(current.get(), assignmentId, null);
                            changed.run();
                        })),
                Parts.onlyIf(
                        !open.isEmpty() && open.stream().allMatch(standing -> standing.may(Action.APPROVE)),
                        Parts.primary(
                                "Approve all",
                                () -> decisions.sign(
                                        "Approve assignment " + assignmentId,
                                        "these " + open.size() + " plans and approve them for production.",
                                        open.stream().map(Standing::plan).toList(),
                                        (comment, password, start) -> {
                                            joint.approve(current.get(), assignmentId, comment, password, start);
                                            changed.run();
                                        }))));
    }

    private static String nextFor(Actor actor, Standing standing) {
        boolean barred = actor.has(Role.MANAGER)
                && standing.plan().state() == PlanState.SUBMITTED
                && !standing.may(Action.APPROVE);
        return barred ? standing.whyNot().getOrDefault(Action.APPROVE, "") : standing.next();
    }

    private static Optional<Notice> quote(Standing standing, Step.Kind kind, Tone tone, String lead) {
        return Stepper.last(standing, kind)
                .filter(step -> step.comment() != null)
                .map(step -> new Notice(tone, lead + step.actor() + ": " + step.comment()));
    }

    /** A field for a comment. The page keeps it, so that a live update does not take away what is being typed. */
    public static TextArea commentField() {
        return Decisions.remark("Add a comment");
    }

    /** Signatures, comments and every other step, oldest first. */
    public Card thread(Standing standing, TextArea comment, Runnable changed) {
        Card card = new Card("Signatures and comments");
        standing.steps().forEach(step -> card.add(entry(step)));
        if (standing.steps().isEmpty()) {
            card.add(Parts.muted("There are none yet."));
        }
        if (standing.may(Action.COMMENT)) {
            ProblemBox problem = new ProblemBox();
            card.add(
                    comment,
                    problem,
                    Parts.button(
                            "Comment",
                            () -> problem.attempt(() -> {
                                workflow.comment(current.get(), standing.plan().id(), comment.getValue());
                                comment.clear();
                                changed.run();
                            })));
        }
        return card;
    }

    private static Div entry(Step step) {
        String what = switch (step.kind()) {
            case ACTIVATED -> "The plan took effect";
            case SUPERSEDED -> "Another plan replaced it";
            case RESCHEDULED -> "Its end was moved";
            case SUBMITTED, APPROVED, REJECTED, WITHDRAWN, COMMENTED ->
                PlanWords.capitalised(step.kind().id()) + " by " + step.actor();
        };
        Div entry = Parts.box("entry", Parts.row(Parts.span("name", what), Parts.muted(Formats.dateTime(step.at()))));
        if (step.comment() != null) {
            entry.add(Parts.text(step.comment()));
        }
        if (step.meaning() != null) {
            entry.addClassName("signature");
            entry.add(Parts.muted(step.meaning()), Parts.muted("Hash of the signed content: " + step.contentHash()));
        }
        return entry;
    }
}
