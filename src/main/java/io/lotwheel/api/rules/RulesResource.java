package io.lotwheel.api.rules;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.rules.RuleSet;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.ruletrial.RuleTrial;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/rules")
@Tag(name = "Rules")
public class RulesResource {
    private final RuleSets rules;
    private final RuleTrial trial;
    private final CurrentActor current;

    /** One version of the rules, with the text of each rule file by its name. */
    public record RuleSetView(
            int version,
            Map<String, Double> thresholds,
            Map<String, String> files,
            Instant createdAt,
            String createdBy,
            String reason) {
        static RuleSetView of(RuleSet set) {
            return new RuleSetView(
                    set.version(),
                    set.thresholds().values(),
                    set.files().texts(),
                    set.createdAt(),
                    set.createdBy(),
                    set.reason());
        }
    }

    /** The thresholds to change; the others stay. A trial needs neither the base version nor the reason. */
    public record ThresholdChange(
            @Nullable Map<String, @Nullable Double> thresholds,
            @Nullable Integer baseVersion,
            @Nullable String reason) {}

    RulesResource(RuleSets rules, RuleTrial trial, CurrentActor current) {
        this.rules = rules;
        this.trial = trial;
        this.current = current;
    }

    @GET
    @Operation(summary = "The rules in force")
    public RuleSetView rulesInForce() {
        return RuleSetView.of(rules.current(current.get()));
    }

    @GET
    @Path("/versions")
    @Operation(summary = "List the versions of the rules, newest first")
    public Page<RuleSetView> ruleVersions(@BeanParam PagingParams paging) {
        return rules.versions(current.get(), paging.paging()).map(RuleSetView::of);
    }

    @GET
    @Path("/versions/{version}")
    @Operation(summary = "One version of the rules")
    public RuleSetView ruleVersion(@PathParam("version") int version) {
        return RuleSetView.of(rules.version(current.get(), version));
    }

    @POST
    @Path("/trial")
    @Operation(summary = "Try other thresholds on every line, without saving them")
    public RuleTrial.Outcome tryThresholds(@Nullable ThresholdChange body) {
        Actor actor = current.get();
        Map<String, @Nullable Double> changes =
                Required.field("thresholds", Required.body(body).thresholds());
        return trial.run(actor, rules.current(actor).thresholds().with(changes));
    }

    @PUT
    @Path("/thresholds")
    @Operation(summary = "Save thresholds as a new version of the rules")
    public RuleSetView saveThresholds(@Nullable ThresholdChange body) {
        Actor actor = current.get();
        ThresholdChange change = Required.body(body);
        RuleSet latest = rules.current(actor);
        return RuleSetView.of(rules.save(
                actor,
                change.baseVersion() == null ? latest.version() : change.baseVersion(),
                latest.thresholds().with(Required.field("thresholds", change.thresholds())),
                change.reason()));
    }
}
