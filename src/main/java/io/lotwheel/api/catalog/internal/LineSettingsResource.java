package io.lotwheel.api.catalog.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.Required;
import io.lotwheel.api.catalog.RevisionView;
import io.lotwheel.api.catalog.SavedView;
import io.lotwheel.catalog.ChangeoverRuleRow;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.catalog.internal.ChangeoverReasons;
import io.lotwheel.kernel.Role;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Lines")
public class LineSettingsResource {
    private final Revisions revisions;
    private final CurrentActor current;

    public record Rules(int revision, List<ChangeoverRuleRow> changeoverRules) {}

    public record RulesEdit(
            @Nullable Integer baseRevision,
            @Nullable String reason,
            boolean merge,
            @Nullable List<@Nullable ChangeoverRuleRow> changeoverRules) {}

    public record SettingsEdit(
            @Nullable Integer baseRevision,
            @Nullable String reason,
            boolean merge,
            @Nullable SettingsRow settings) {}

    public record UnitsEdit(
            @Nullable Integer baseRevision,
            @Nullable String reason,
            boolean merge,
            @Nullable EnteredUnits units) {}

    LineSettingsResource(Revisions revisions, CurrentActor current) {
        this.revisions = revisions;
        this.current = current;
    }

    @GET
    @Path("/{id}/changeover-rules")
    @Operation(summary = "Read the current changeover rules")
    public Rules rules(@PathParam("id") long id) {
        RevisionView view = RevisionView.of(revisions.current(current.get(), id));
        return new Rules(view.revision(), view.changeoverRules());
    }

    @PUT
    @Path("/{id}/changeover-rules")
    @Operation(summary = "Replace the changeover rules, as a new revision")
    public SavedView saveRules(@PathParam("id") long id, @Nullable RulesEdit body) {
        RulesEdit edit = allowed(id, body);
        return save(
                id,
                edit.baseRevision(),
                edit.reason(),
                edit.merge(),
                data -> data.withRules(Required.list("changeoverRules", edit.changeoverRules()).stream()
                        .map(ChangeoverRuleRow::toRule)
                        .toList()));
    }

    @PUT
    @Path("/{id}/settings")
    @Operation(summary = "Set the hourly cost, how rules combine, and the cleaning, as a new revision")
    public SavedView saveSettings(@PathParam("id") long id, @Nullable SettingsEdit body) {
        SettingsEdit edit = allowed(id, body);
        return save(
                id,
                edit.baseRevision(),
                edit.reason(),
                edit.merge(),
                data -> data.withSettings(Required.field("settings", edit.settings())));
    }

    @PUT
    @Path("/{id}/units")
    @Operation(summary = "Set the units in which figures are shown and edited, as a new revision")
    public SavedView saveUnits(@PathParam("id") long id, @Nullable UnitsEdit body) {
        UnitsEdit edit = allowed(id, body);
        return save(
                id,
                edit.baseRevision(),
                edit.reason(),
                edit.merge(),
                data -> data.withUnits(Required.field("units", edit.units())));
    }

    @GET
    @Path("/{id}/changeover-reasons")
    @Operation(summary = "Why the changeover between two products takes what it takes")
    public ChangeoverReasons reasons(
            @PathParam("id") long id,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to) {
        return ChangeoverReasons.of(
                revisions.current(current.get(), id).data(), Required.field("from", from), Required.field("to", to));
    }

    private <T> T allowed(long id, @Nullable T body) {
        current.get().require("change a line's data", Role.SCHEDULER);
        current.get().requireLine(id);
        return Required.body(body);
    }

    private SavedView save(
            long id, @Nullable Integer base, @Nullable String reason, boolean merge, UnaryOperator<MasterData> change) {
        return SavedView.of(
                revisions.edit(current.get(), id, Required.field("baseRevision", base), change, reason, merge));
    }
}
