package io.lotwheel.api.access;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.Profile;
import io.lotwheel.access.Tokens;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Role;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/users")
@Tag(name = "Users")
public class UsersResource {
    /** Without lineIds the user sees every line. */
    public record NewUser(
            @Nullable String name,
            @Nullable String displayName,
            @Nullable String email,
            @Nullable List<@Nullable Role> roles,
            @Nullable List<@Nullable Long> lineIds) {}

    /** Replaces the whole profile. The version is the one that was read. */
    public record UserChange(
            @Nullable Integer version,
            @Nullable String displayName,
            @Nullable String email,
            @Nullable List<@Nullable Role> roles,
            @Nullable List<@Nullable Long> lineIds,
            @Nullable Boolean disabled) {}

    private final CurrentActor current;
    private final Users users;
    private final Tokens tokens;

    UsersResource(CurrentActor current, Users users, Tokens tokens) {
        this.current = current;
        this.users = users;
        this.tokens = tokens;
    }

    @GET
    @Operation(summary = "List the users")
    public Page<User> listUsers(@BeanParam PagingParams page) {
        return users.list(current.get(), page.paging());
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create a user; the temporary password is shown only in this answer")
    public Users.Invitation createUser(@Nullable NewUser body) {
        NewUser user = Required.body(body);
        String name = Required.field("name", user.name());
        Profile profile = new Profile(
                Objects.requireNonNullElse(user.displayName(), name),
                user.email(),
                set("roles", user.roles()),
                lines(user.lineIds()),
                false);
        return users.create(current.get(), name, profile);
    }

    @GET
    @Path("/{name}")
    @Operation(summary = "One user")
    public User getUser(@PathParam("name") String name) {
        return users.get(current.get(), name);
    }

    @PUT
    @Path("/{name}")
    @Operation(summary = "Change, disable or enable a user")
    public User updateUser(@PathParam("name") String name, @Nullable UserChange body) {
        UserChange change = Required.body(body);
        Profile profile = new Profile(
                Required.field("displayName", change.displayName()),
                change.email(),
                set("roles", change.roles()),
                lines(change.lineIds()),
                Required.field("disabled", change.disabled()));
        return users.update(current.get(), name, Required.field("version", change.version()), profile);
    }

    @POST
    @Path("/{name}/reset-password")
    @Operation(summary = "Give a user a temporary password, which is shown only in this answer")
    public Users.Invitation resetPassword(@PathParam("name") String name) {
        return users.resetPassword(current.get(), name);
    }

    @GET
    @Path("/{name}/tokens")
    @Operation(summary = "A user's API tokens")
    public Page<Tokens.Token> tokensOf(@PathParam("name") String name, @BeanParam PagingParams page) {
        return tokens.list(current.get(), name, page.paging());
    }

    private static @Nullable Set<Long> lines(@Nullable List<@Nullable Long> lineIds) {
        return lineIds == null ? null : set("lineIds", lineIds);
    }

    private static <T> Set<T> set(String field, @Nullable List<@Nullable T> values) {
        return Set.copyOf(Required.list(field, values));
    }
}
