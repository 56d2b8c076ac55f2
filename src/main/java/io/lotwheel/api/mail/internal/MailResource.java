package io.lotwheel.api.mail.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.mail.internal.MailCheck;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/mail")
@Tag(name = "Mail")
public class MailResource {
    /** Without an address, the mail goes to the caller. */
    public record TestMail(@Nullable String to) {}

    private final MailCheck mail;
    private final CurrentActor current;

    MailResource(MailCheck mail, CurrentActor current) {
        this.mail = mail;
        this.current = current;
    }

    @GET
    @Operation(summary = "How mail is set up, and the latest mails that were given up")
    public MailCheck.MailStatus mailStatus() {
        return mail.status(current.get());
    }

    @POST
    @Path("/test")
    @Operation(summary = "Send a test mail, and say why if the server does not take it")
    public MailCheck.MailTrial testMail(@Nullable TestMail body) {
        return mail.test(current.get(), body == null ? null : body.to());
    }
}
