package io.lotwheel.mail.internal;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.lotwheel.access.User;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Sends mail once the caller's transaction has committed. Each recipient has a job of their own, so a dead mailbox
 * neither stops nor repeats anybody else's mail. A mail that is given up is in the audit trail.
 */
@ApplicationScoped
public class Outbox {
    static final String FAILED = "mail.failed";

    private static final Logger LOG = Logger.getLogger(Outbox.class);
    private static final TaskDescriptor<String> TASK = TaskDescriptor.of("mail", String.class);
    private static final int RETRIES = 6;
    private static final Duration FIRST_RETRY = Duration.ofSeconds(30);

    /** Stored as JSON with its job. */
    record Letter(String user, String address, String subject, String text) {}

    private final Instance<Scheduler> scheduler;
    private final Relay relay;
    private final AuditTrail trail;
    private final Optional<String> publicUrl;

    Outbox(
            Instance<Scheduler> scheduler,
            Relay relay,
            AuditTrail trail,
            @ConfigProperty(name = "lotwheel.public-url") Optional<String> publicUrl) {
        this.scheduler = scheduler;
        this.relay = relay;
        this.trail = trail;
        this.publicUrl = publicUrl;
    }

    public boolean isOn() {
        return relay.sender().isPresent();
    }

    /**
     * Queues a mail to each user who has an address.
     *
     * @param key names the occasion, so that a caller who is repeated queues no second copy
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void send(String key, Collection<User> users, String subject, String text) {
        for (User user : users) {
            if (isOn() && user.email() != null) {
                scheduler
                        .get()
                        .scheduleIfNotExists(TASK.instance(key + " " + user.name())
                                .data(Json.write(new Letter(user.name(), user.email(), subject, text)))
                                .scheduledTo(Instant.now()));
            }
        }
    }

    /** A paragraph with the address of a page, such as "plans/7"; nothing if the service does not know its own address. */
    public String link(String page) {
        return publicUrl
                .map(url -> "\n" + url.replaceFirst("/+$", "") + "/" + page + "\n")
                .orElse("");
    }

    @Produces
    @Singleton
    Task<String> task() {
        return Tasks.oneTime(TASK)
                .onFailure(new FailureHandler.ExponentialBackoffFailureHandler<>(FIRST_RETRY, 2))
                .execute((job, context) ->
                        deliver(Json.read(job.getData(), Letter.class), context.getExecution().consecutiveFailures));
    }

    private void deliver(Letter letter, int failures) {
        relay.send(letter.address(), letter.subject(), letter.text()).ifPresent(fault -> {
            String what = "Could not mail \"" + letter.subject() + "\" to " + letter.user() + " at " + letter.address();
            if (!fault.lasting() && failures < RETRIES) {
                throw new Refusal(Refusal.Kind.UNAVAILABLE, what + " yet. " + fault.words());
            }
            LOG.warnf("%s. %s", what, fault.words());
            QuarkusTransaction.requiringNew()
                    .run(() -> trail.append(
                            AuditEntry.of(AuditEntry.SYSTEM, FAILED, what).because(fault.words())));
        });
    }
}
