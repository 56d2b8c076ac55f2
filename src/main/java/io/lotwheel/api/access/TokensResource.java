package io.lotwheel.api.access;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.Tokens;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/tokens")
@Tag(name = "Users")
public class TokensResource {
    private final CurrentActor current;
    private final Tokens tokens;

    TokensResource(CurrentActor current, Tokens tokens) {
        this.current = current;
        this.tokens = tokens;
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Revoke one's own API token or, as an admin, anyone's")
    public void revokeToken(@PathParam("id") long id) {
        tokens.revoke(current.get(), id);
    }
}
