package io.lotwheel.approval;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.kernel.Role;
import io.lotwheel.mail.internal.Outbox;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells managers of a plan that awaits them, and its submitter of the decision. A job that is queued with the step writes
 * the mail, so none goes out for a change that was rolled back, and no approval waits for a mail server.
 */
@ApplicationScoped
class Mails {
    private static final TaskDescriptor<Void> TASK = TaskDescriptor.of("plan-mail");
    private static final Set<Step.Kind> NEWS = EnumSet.of(Step.Kind.SUBMITTED, Step.Kind.APPROVED, Step.Kind.REJECTED);
    private static final int RETRIES = 6;
    private static final Duration FIRST_RETRY = Duration.ofSeconds(30);

    private final Instance<Scheduler> scheduler;
    private final Outbox outbox;
    private final Users users;
    private final PlanCases cases;
    private final Clock clock;

    Mails(Instance<Scheduler> scheduler, Outbox outbox, Users users, PlanCases cases, Clock clock) {
        this.scheduler = scheduler;
        this.outbox = outbox;
        this.users = users;
        this.cases = cases;
        this.clock = clock;
    }

    void after(StepRow step) {
        if (outbox.isOn() && NEWS.contains(step.kind)) {
            scheduler
                    .get()
                    .scheduleIfNotExists(TASK.instance(Long.toString(step.id)).scheduledTo(Instant.now()));
        }
    }

    @Produces
    @Singleton
    Task<Void> task() {
        return Tasks.oneTime(TASK)
                .onFailure(new FailureHandler.MaxRetriesFailureHandler<>(
                        RETRIES, new FailureHandler.ExponentialBackoffFailureHandler<>(FIRST_RETRY, 2)))
                .execute((instance, context) ->
                        QuarkusTransaction.requiringNew().run(() -> write(Long.parseLong(instance.getId()))));
    }

    private void write(long stepId) {
        StepRow step = StepRow.<StepRow>findByIdOptional(stepId).orElseThrow();
        PlanCase known = cases.of(PlanRow.of(step.planId).summaryAt(clock.instant()), clock.instant());
        PlanSummary plan = known.plan();
        boolean request = step.state == PlanState.SUBMITTED;
        String subject = (plan.urgent() ? "Urgent: " : "") + plan.title() + " of " + plan.lineName()
                + (request ? " awaits your approval" : " was " + step.kind.id());
        String text = plan.headline() + "\n\n" + Journal.summary(step.kind, plan) + ": " + step.actor + "\n"
                + (step.comment == null ? "" : "\n" + step.comment + "\n")
                + outbox.link("plans/" + plan.id());
        outbox.send("plan-step-" + stepId, (request ? approvers(known) : submitter(known)).toList(), subject, text);
    }

    private Stream<User> approvers(PlanCase known) {
        return known.plan().state() == PlanState.SUBMITTED
                ? known.approversAmong(users.withRole(Role.MANAGER, known.plan().lineId())).stream()
                : Stream.empty();
    }

    private Stream<User> submitter(PlanCase known) {
        return known
                .submission()
                .flatMap(step -> users.find(step.actor))
                .filter(user ->
                        !user.disabled() && user.actor().sees(known.plan().lineId()))
                .stream();
    }
}
