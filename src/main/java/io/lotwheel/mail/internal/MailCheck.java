package io.lotwheel.mail.internal;

import io.lotwheel.access.Profile;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.audit.AuditLog;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** What an admin can find out about mail. */
@ApplicationScoped
public class MailCheck {
    private static final int FAILURES_SHOWN = 20;

    /**
     * How mail is set up.
     *
     * @param sender null if mail is switched off
     * @param failures the latest mails that were given up, newest first
     */
    public record MailStatus(@Nullable String sender, String server, List<FailedMail> failures) {}

    public record FailedMail(long eventId, Instant at, String summary, String cause) {}

    /** Whether the mail server took a test mail, and if not, the cause and its remedy. */
    public record MailTrial(boolean sent, String message) {}

    private final Relay relay;
    private final Users users;
    private final AuditLog log;
    private final AuditTrail trail;
    private final String server;

    MailCheck(
            Relay relay,
            Users users,
            AuditLog log,
            AuditTrail trail,
            @ConfigProperty(name = "quarkus.mailer.host") String host,
            @ConfigProperty(name = "quarkus.mailer.port") Optional<Integer> port) {
        this.relay = relay;
        this.users = users;
        this.log = log;
        this.trail = trail;
        this.server = host + port.map(number -> ":" + number).orElse("");
    }

    public MailStatus status(Actor actor) {
        actor.require("see how mail is set up", Role.ADMIN);
        return new MailStatus(
                relay.sender().orElse(null),
                server,
                log.list(
                                actor,
                                new AuditFilter(null, null, Outbox.FAILED, null, null, null),
                                new Paging(0, FAILURES_SHOWN))
                        .map(event -> new FailedMail(
                                event.id(), event.at(), event.summary(), Objects.toString(event.reason(), "")))
                        .items());
    }

    /** Sends a mail now, to this address or else the admin's own, and waits for the server's answer. */
    public MailTrial test(Actor actor, @Nullable String to) {
        actor.require("send a test mail", Role.ADMIN);
        String address = Optional.ofNullable(to)
                .filter(given -> !given.isBlank())
                .map(Profile::checkedEmail)
                .or(() -> users.find(actor.name()).map(User::email))
                .orElseThrow(() -> Refusal.badInput("Give the address to which the test mail is to go."));
        MailTrial trial = relay.send(
                        address,
                        "Test mail from Lotwheel",
                        actor.name() + " sent this to check that Lotwheel's mail arrives.\n")
                .map(fault -> new MailTrial(false, fault.words()))
                .orElseGet(() -> new MailTrial(
                        true,
                        "The mail server took the mail for " + address
                                + ". If it does not arrive, look in the spam folder and the server's log."));
        QuarkusTransaction.requiringNew()
                .run(() -> trail.append(AuditEntry.of(actor.name(), "mail.tested", "Tried a test mail to " + address)
                        .because(trial.message())));
        return trial;
    }
}
