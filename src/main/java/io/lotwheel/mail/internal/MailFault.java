package io.lotwheel.mail.internal;

import io.smallrye.mutiny.TimeoutException;
import io.vertx.ext.mail.SMTPException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Why a mail did not go out, and what an admin can do about it.
 *
 * @param lasting whether trying the same mail again is of no use
 */
record MailFault(String words, boolean lasting) {
    private static final int MAX_QUOTE = 300;
    private static final int AUTHENTICATION_NEEDED = 530;
    private static final int AUTHENTICATION_FAILED = 535;

    static MailFault of(Throwable failure) {
        List<Throwable> chain = ExceptionUtils.getThrowableList(failure);
        String said = StringUtils.abbreviate(
                Objects.toString(
                                chain.get(chain.size() - 1).getMessage(),
                                failure.getClass().getSimpleName())
                        .replaceAll("[\\p{Cc}\\s]+", " "),
                MAX_QUOTE);
        Optional<SMTPException> reply = find(chain, SMTPException.class);
        boolean lasting = reply.filter(smtp -> smtp.isPermanent() && isAboutRecipient(smtp))
                .isPresent();
        return new MailFault(
                reply.map(MailFault::replied).orElseGet(() -> unreached(chain, said)) + " (" + said + ")", lasting);
    }

    private static String replied(SMTPException reply) {
        if (reply.getReplyCode() == AUTHENTICATION_NEEDED || reply.getReplyCode() == AUTHENTICATION_FAILED) {
            return "The mail server did not accept the login. Check QUARKUS_MAILER_USERNAME and QUARKUS_MAILER_PASSWORD.";
        }
        if (reply.isTransient()) {
            return "The mail server cannot take the mail just now.";
        }
        return isAboutRecipient(reply)
                ? "The mail server refused the recipient. Check the address, and that the server relays for this machine."
                : "The mail server refused the mail. Check that LOTWHEEL_MAIL_FROM is a sender that it allows.";
    }

    private static boolean isAboutRecipient(SMTPException reply) {
        return String.valueOf(reply.getMessage()).contains("recipient address not accepted");
    }

    private static String unreached(List<Throwable> chain, String said) {
        if (find(chain, CertificateException.class).isPresent()
                || find(chain, CertPathBuilderException.class).isPresent()) {
            return said.matches("No (subject alternative|name matching).*")
                    ? "The mail server's certificate is for another name. Use that name in QUARKUS_MAILER_HOST."
                    : "The mail server's certificate is not trusted: it is self-signed, expired or from your own authority. Save it as a PEM file, and name that in QUARKUS_MAILER_TRUSTSTORE_PATHS.";
        }
        if (find(chain, SSLException.class).isPresent() || said.contains("STARTTLS")) {
            return "No encrypted connection could be agreed. Port 465 takes QUARKUS_MAILER_TLS=true; ports 25 and 587 take QUARKUS_MAILER_START_TLS instead.";
        }
        if (find(chain, UnknownHostException.class).isPresent()) {
            return "The mail server's name is unknown. Check QUARKUS_MAILER_HOST.";
        }
        if (find(chain, SocketException.class).isPresent()
                || find(chain, TimeoutException.class).isPresent()) {
            return "The mail server does not answer. Check QUARKUS_MAILER_HOST, QUARKUS_MAILER_PORT and the firewall.";
        }
        return "The mail could not be sent.";
    }

    private static <T> Optional<T> find(List<Throwable> chain, Class<T> type) {
        return chain.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
