package io.lotwheel.ui.approval;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Workflow;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Texts;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.account.SignatureField;
import io.lotwheel.ui.floor.internal.FloorPanels;
import io.lotwheel.ui.floor.internal.StartWords;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.wheels.PlanWords;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dialogs in which someone moves a plan on. */
@Singleton
class Decisions {
    private static final Duration START_STEP = Duration.ofMinutes(30);

    private final Workflow workflow;
    private final CurrentActor current;
    private final FloorPanels floor;

    Decisions(Workflow workflow, CurrentActor current, FloorPanels floor) {
        this.floor = floor;
        this.workflow = workflow;
        this.current = current;
    }

    void submit(PlanSummary plan, Runnable done) {
        TextArea comment = remark("Note for the manager (optional)");
        boolean uncounted =
                plan.kind() == PlanKind.SCHEDULE && floor.startOf(plan).countId() == null;
        new FormDialog(
                        "Submit " + plan.fullName(),
                        Parts.text(PlanWords.capitalised(PlanWords.headline(plan))),
                        Parts.onlyIf(
                                uncounted,
                                new Notice(
                                        Tone.WARNING,
                                        "The manager will be asked for the stock that this wheel starts from. Enter a count before they sign.")),
                        comment)
                .open("Submit", () -> {
                    workflow.submit(current.get(), plan.id(), comment.getValue());
                    done.run();
                });
    }

    void reject(PlanSummary plan, Runnable done) {
        TextArea reason = remark("Reason");
        reason.setHelperText("The scheduler sees it, and it stays on record.");
        new FormDialog("Reject " + plan.fullName(), reason).open("Reject", () -> {
            workflow.reject(current.get(), plan.id(), reason.getValue());
            done.run();
        });
    }

    void withdraw(PlanSummary plan, Runnable done) {
        TextArea comment = remark("Why (optional)");
        new FormDialog(
                        "Withdraw " + plan.fullName(),
                        Parts.text("It will not take effect, and stays on record."),
                        comment)
                .open("Withdraw", () -> {
                    workflow.withdraw(current.get(), plan.id(), comment.getValue());
                    done.run();
                });
    }

    void approve(Standing standing, Runnable done) {
        PlanSummary plan = standing.plan();
        sign(
                "Approve " + plan.fullName(),
                "this plan (" + PlanWords.headline(plan) + ") and approve it for production. " + effect(standing),
                List.of(plan),
                (comment, password, start) -> {
                    workflow.approve(current.get(), plan.id(), comment, password, start);
                    done.run();
                });
    }

    /** What a signature is given to. */
    interface Approval {
        void sign(String comment, String password, @Nullable Instant start);
    }

    /** The words complete "you confirm that you have reviewed". Each plan shows the stock that it would start from. */
    void sign(String title, String reviewed, List<PlanSummary> plans, Approval approval) {
        TextArea comment = remark("Comment (optional)");
        SignatureField signature = new SignatureField(current.user());
        DateTimePicker start = Parts.onlyIf(false, new DateTimePicker("Start"));
        start.setStep(START_STEP);
        start.setHelperText("In the time zone " + Formats.zone() + ".");
        Checkbox later = Parts.onlyIf(
                plans.get(0).kind() == PlanKind.SCHEDULE,
                new Checkbox("Start later", change -> start.setVisible(change.getValue())));
        Div stocks = Parts.stack();
        List<Runnable> checks = plans.stream()
                .map(plan -> showStock(stocks, plan, plans.size() > 1 ? plan.lineName() + ": " : ""))
                .toList();
        new FormDialog(
                        title,
                        Parts.text("By signing, you confirm that you have reviewed " + reviewed),
                        stocks,
                        comment,
                        later,
                        start,
                        signature)
                // A password typed without looking must not land in the comment, which stays on record.
                .startIn(signature)
                .open("Sign and approve", () -> {
                    checks.forEach(Runnable::run);
                    Instant startsAt = later.getValue()
                            ? start.getOptionalValue()
                                    .orElseThrow(
                                            () -> Refusal.badInput("Give both the date and the time of the start."))
                                    .atZone(Formats.zone())
                                    .toInstant()
                            : null;
                    approval.sign(comment.getValue(), signature.password(), startsAt);
                });
    }

    /** Gives the check that the signer has accepted this stock, and that it is still the latest. */
    private Runnable showStock(Div place, PlanSummary plan, String lead) {
        StartWords stock = floor.startOf(plan);
        Checkbox accepted =
                Parts.onlyIf(stock.confirmation() != null, new Checkbox(Objects.toString(stock.confirmation(), "")));
        place.add(new Notice(stock.tone(), lead + stock.sentence()), accepted);
        return () -> {
            if (accepted.isVisible() && !accepted.getValue()) {
                throw Refusal.badInput("Confirm the starting stock above, or have a scheduler enter a count first.");
            }
            floor.requireSameStock(plan, stock);
        };
    }

    private static String effect(Standing standing) {
        if (standing.approvals().size() + 1 < standing.approvalsNeeded()) {
            return "Another manager must then approve it too.";
        }
        return standing.approvals().stream()
                .flatMap(approval -> Stream.ofNullable(approval.agreedStart()))
                .max(Comparator.naturalOrder())
                .map(start -> "It starts no sooner than " + Formats.dateTime(start) + ".")
                .orElse(
                        standing.plan().kind() == PlanKind.SCHEDULE
                                ? "It takes effect at once, unless you start it later."
                                : "It takes effect at once.");
    }

    static TextArea remark(String label) {
        TextArea remark = new TextArea(label);
        remark.setMaxLength(Texts.MAX_REMARK);
        remark.setMinRows(2);
        return remark;
    }
}
