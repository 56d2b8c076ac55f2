package io.lotwheel.api.access.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/relinks")
@Tag(name = "Users")
public class RelinkResource {
    public record RelinkRequest(@Nullable String reason) {}

    public record RelinkedUsers(List<User> items) {}

    private final CurrentActor current;
    private final Users users;

    RelinkResource(CurrentActor current, Users users) {
        this.current = current;
        this.users = users;
    }

    @POST
    @Path("/{name}")
    @Operation(summary = "Let a user's next single sign-on link their account again, under a new subject or issuer")
    public User allowRelink(@PathParam("name") String name, @Nullable RelinkRequest body) {
        return users.allowRelink(current.get(), name, body == null ? null : body.reason());
    }

    @DELETE
    @Path("/{name}")
    @Operation(summary = "Take that permission back")
    public User cancelRelink(@PathParam("name") String name) {
        return users.cancelRelink(current.get(), name);
    }

    @POST
    @Operation(summary = "Let every enabled user of single sign-on link their account again")
    public RelinkedUsers allowRelinkOfAll(@Nullable RelinkRequest body) {
        return new RelinkedUsers(users.allowRelinkOfAll(current.get(), body == null ? null : body.reason()));
    }
}
