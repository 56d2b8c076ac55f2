package io.lotwheel.mail.internal;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The operator's mail server. */
@ApplicationScoped
class Relay {
    private final Mailer mailer;
    private final Optional<String> sender;

    Relay(Mailer mailer, @ConfigProperty(name = "lotwheel.mail.from") Optional<String> sender) {
        this.mailer = mailer;
        this.sender = sender;
    }

    /** Empty if mail is switched off. */
    Optional<String> sender() {
        return sender;
    }

    /** Waits for the server's answer, and gives the fault if there is one. */
    Optional<MailFault> send(String address, String subject, String text) {
        if (sender.isEmpty()) {
            return Optional.of(new MailFault("Mail is switched off. Set LOTWHEEL_MAIL_FROM to switch it on.", true));
        }
        try {
            mailer.send(Mail.withText(address, subject.replaceAll("\\p{Cc}+", " "), text)
                    .setFrom(sender.get()));
            return Optional.empty();
        } catch (RuntimeException failure) {
            return Optional.of(MailFault.of(failure));
        }
    }
}
