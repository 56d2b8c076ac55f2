package io.lotwheel.stock;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.recovery.FeasibleRegion;
import io.lotwheel.engine.recovery.Verdict;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.Plan;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.rules.UrgencyFacts;
import java.util.Optional;

/** A count with the data, plan and rules against which it is judged. Judging it needs no database. */
record Assessment(StockCount count, Revision revision, Optional<Plan> active, RuleSets.InForce rules) {

    StandingRow.Basis basis() {
        return new StandingRow.Basis(revision.number(), active.map(Plan::id).orElse(null), rules.version());
    }

    FeasibleRegion region() {
        Line line = revision.line();
        return new FeasibleRegion(count.on(line), CycleChoice.of(line, active).goal());
    }

    StockStanding standing(Budget budget) {
        Optional<String> misfit = count.misfit(revision.line());
        if (misfit.isPresent()) {
            return new StockStanding(Position.RECOUNT, null, misfit.get());
        }
        FeasibleRegion.Standing found = region().standing(budget);
        String lowest = " " + revision.line().label(found.firstOut()) + " has the least cover.";
        return switch (found.position()) {
            case OUTSIDE ->
                new StockStanding(
                        Position.OUTSIDE, null, "With this stock, no order of runs avoids a stock-out." + lowest);
            case UNDECIDED ->
                new StockStanding(
                        Position.UNDECIDED,
                        null,
                        "No way was found to avoid a stock-out with this stock, nor a proof that there is none."
                                + lowest);
            case INSIDE -> inside(found, lowest);
        };
    }

    private StockStanding inside(FeasibleRegion.Standing found, String lowest) {
        Double days = found.absorbsDays();
        if (days == null) {
            return new StockStanding(Position.INSIDE, null, "No product has any demand, so none can run out.");
        }
        double hours = Math.floor(10 * days * revision.data().workingTime().hoursPerDay() + 1e-6) / 10;
        boolean nearEdge = rules.book()
                .urgent(new UrgencyFacts(Verdict.RECOVERABLE.id(), hours))
                .outcome();
        String amount = hours == 0
                ? "no"
                : (nearEdge ? "only " : "")
                        + Figures.plain(hours)
                        + (hours == 1 ? " working hour of" : " working hours of");
        return new StockStanding(
                nearEdge ? Position.NEAR_EDGE : Position.INSIDE,
                hours,
                "This stock can absorb " + amount + (count.downDays() > 0 ? " further" : "") + " breakdown." + lowest);
    }
}
