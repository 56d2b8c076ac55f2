package io.lotwheel.api.access;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.Passwords;
import io.lotwheel.access.Tokens;
import io.lotwheel.access.User;
import io.lotwheel.access.internal.TokenScope;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/me")
@Tag(name = "Users")
public class MeResource {
    public record PasswordChange(
            @Nullable String currentPassword, @Nullable String newPassword) {}

    public record TokenRequest(
            @Nullable String name,
            @Nullable Integer days,
            @Nullable TokenScope scope) {
        public TokenRequest(@Nullable String name, @Nullable Integer days) {
            this(name, days, null);
        }
    }

    private final CurrentActor current;
    private final Passwords passwords;
    private final Tokens tokens;

    MeResource(CurrentActor current, Passwords passwords, Tokens tokens) {
        this.current = current;
        this.passwords = passwords;
        this.tokens = tokens;
    }

    @GET
    @Operation(summary = "The user who calls")
    public User me() {
        return current.user();
    }

    @POST
    @Path("/password")
    @Operation(summary = "Change one's own password")
    public void changePassword(@Nullable PasswordChange body) {
        PasswordChange change = Required.body(body);
        passwords.change(
                current.user().actor(),
                Required.field("currentPassword", change.currentPassword()),
                Required.field("newPassword", change.newPassword()),
                null);
    }

    @GET
    @Path("/tokens")
    @Operation(summary = "One's own API tokens")
    public Page<Tokens.Token> ownTokens(@BeanParam PagingParams page) {
        Actor actor = current.get();
        return tokens.list(actor, actor.name(), page.paging());
    }

    @POST
    @Path("/tokens")
    @ResponseStatus(201)
    @Operation(summary = "Create an API token; its secret is shown only in this answer")
    public Tokens.IssuedToken issueToken(@Nullable TokenRequest body) {
        TokenRequest request = Required.body(body);
        return tokens.issue(
                current.get(),
                Required.field("name", request.name()),
                request.days(),
                Objects.requireNonNullElse(request.scope(), TokenScope.FULL));
    }
}
