package io.lotwheel.planning.solves;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.Provenance;
import io.lotwheel.planning.ScheduleDraft;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.rules.Purpose;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What solves found beside their plans. Each can become a draft without a second search. */
@ApplicationScoped
@Transactional
public class Offers {
    /** A smaller difference is rounding, and no saving. */
    private static final double LEAST_SHARE = 1e-6;

    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;
    private final Solves solves;
    private final Drafts drafts;

    record Listed(
            long id,
            Offer.Kind kind,
            String strategy,
            @Nullable WheelFigures wheel,
            @Nullable String problem,
            @Nullable Long planId) {}

    Offers(Catalog catalog, Revisions revisions, Plans plans, Solves solves, Drafts drafts) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
        this.solves = solves;
        this.drafts = drafts;
    }

    /** The challenger and the cheapest wheel that were solved beside this plan, whether or not they save anything. */
    public List<Offer> ofPlan(Actor actor, long planId) {
        Long solveId = plans.summary(actor, planId).solveId();
        return solveId == null ? List.of() : ofSolve(actor, solveId);
    }

    /** For a comparison, one for each strategy. Empty until the solve is done. */
    public List<Offer> ofSolve(Actor actor, long solveId) {
        Double planCost = solves.get(actor, solveId).bestCostPerDay();
        return OfferRow.getEntityManager()
                .createQuery(
                        "select o.id, o.kind, o.strategy, o.wheel, o.problem, p.id from OfferRow o"
                                + " left join PlanRow p on p.offerId = o.id where o.solveId = :solve order by o.id",
                        Listed.class)
                .setParameter("solve", solveId)
                .getResultList()
                .stream()
                .map(offer -> against(offer, planCost == null ? 0 : planCost))
                .toList();
    }

    private static Offer against(Listed offer, double planCost) {
        double saving = offer.wheel() == null ? 0 : planCost - offer.wheel().costPerDay();
        boolean saves = saving > LEAST_SHARE * planCost;
        return new Offer(
                offer.id(),
                offer.kind(),
                offer.strategy(),
                offer.wheel(),
                offer.problem(),
                saves ? saving : 0,
                saves ? saving / planCost : 0,
                offer.planId());
    }

    /** Makes the offer a draft. Doing so again gives the same draft. */
    public PlanSummary adopt(Actor actor, long offerId) {
        actor.require("make a plan", Role.SCHEDULER);
        OfferRow offer =
                OfferRow.<OfferRow>findByIdOptional(offerId).orElseThrow(() -> Refusal.notFound("offer", offerId));
        SolveStatus solve = solves.get(actor, offer.solveId);
        if (offer.content == null) {
            throw Refusal.conflict("This strategy gave no schedule. " + offer.problem);
        }
        OfferRow.Content content = Json.read(offer.content, OfferRow.Content.class);
        catalog.lock(solve.lineId());
        Optional<PlanRow> adopted = PlanRow.find("offerId", offerId).firstResultOptional();
        if (adopted.isPresent()) {
            return plans.summary(actor, adopted.get().recorded().id());
        }
        Revision revision = revisions.current(actor, solve.lineId());
        if (revision.number() != solve.revision()) {
            throw Refusal.conflict("The line's data has changed since this was solved. Solve again on current data.");
        }
        return drafts.add(
                actor.name(),
                new ScheduleDraft(
                        solve.lineId(),
                        solve.revision(),
                        offer.strategy,
                        content.reasons(),
                        content.schedule().replay(revision.line()),
                        null),
                new Provenance(
                        Math.toIntExact(offer.ruleSet),
                        requestFor(offer, solve.request()),
                        solve.requestedBy(),
                        null,
                        null,
                        offerId));
    }

    /** The request that asks for this offer directly, for solving it again. */
    private static SolveOrder requestFor(OfferRow offer, SolveOrder asked) {
        boolean cheapest = offer.kind == Offer.Kind.CHEAPEST;
        return new SolveOrder(
                cheapest ? null : offer.strategy,
                cheapest ? Purpose.CHEAPEST.id() : asked.purpose(),
                asked.timeLimitSeconds(),
                asked.seed(),
                asked.maxCycleDays(),
                asked.maxRuns(),
                asked.periodStepDays());
    }
}
