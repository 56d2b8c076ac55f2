package io.lotwheel.ruletrial;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.rules.ApprovalFacts;
import io.lotwheel.rules.Decision;
import io.lotwheel.rules.LineFacts;
import io.lotwheel.rules.PlanFacts;
import io.lotwheel.rules.Purpose;
import io.lotwheel.rules.RecoverySearchFacts;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.rules.Thresholds;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts each line's questions to the rules in force and to the proposed ones, and reports where the answers differ. */
@ApplicationScoped
public class RuleTrial {
    private final RuleSets rules;
    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;

    public record Difference(long lineId, String line, String question, String now, String proposed) {}

    /**
     * What a change would do.
     *
     * @param skipped the names of the lines that cannot be planned as they stand
     */
    public record Outcome(int linesTried, List<String> skipped, List<Difference> differences) {}

    RuleTrial(RuleSets rules, Catalog catalog, Revisions revisions, Plans plans) {
        this.rules = rules;
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
    }

    public Outcome run(Actor actor, Thresholds thresholds) {
        RuleBook proposed = rules.tryOut(actor, thresholds);
        RuleBook inForce = rules.inForce().book();
        Map<Long, PlanSummary> active = plans.activeSummaries(actor);
        List<LineSummary> lines = catalog.allLines(actor);
        List<String> skipped = new ArrayList<>();
        List<Difference> differences = new ArrayList<>();
        for (LineSummary line : lines) {
            try {
                questions(actor, line, active.get(line.id())).forEach((question, answer) -> {
                    var both = new Difference(
                            line.id(), line.name(), question, answer.apply(inForce), answer.apply(proposed));
                    if (!both.now().equals(both.proposed())) {
                        differences.add(both);
                    }
                });
            } catch (PlanningException cannotBePlanned) {
                skipped.add(line.name());
            }
        }
        return new Outcome(lines.size() - skipped.size(), skipped, differences);
    }

    private Map<String, Function<RuleBook, String>> questions(
            Actor actor, LineSummary line, @Nullable PlanSummary active) {
        LineFacts facts = Planner.facts(revisions.current(actor, line.id()).line(), PlanRequest.of(Purpose.REGULAR));
        Map<String, Function<RuleBook, String>> questions = new LinkedHashMap<>();
        for (Purpose purpose : Purpose.values()) {
            questions.put(
                    "Strategy for the purpose " + purpose.id(),
                    book -> named(book.strategy(facts.withPurpose(purpose))));
        }
        questions.put(
                "Recovery search",
                book -> book.exactRecovery(new RecoverySearchFacts(facts.products()))
                                .outcome()
                        ? "exact"
                        : "beam");
        WheelFigures running = active == null ? null : active.wheel();
        if (active == null || running == null) {
            return questions;
        }
        Arrays.stream(StrategyName.values())
                .filter(strategy -> strategy.id().equals(active.strategy()))
                .forEach(strategy -> questions.put(
                        "Challenger of the active plan",
                        book -> named(book.challenger(new PlanFacts(facts, strategy, running.gap())))));
        PlanFilter drafts = new PlanFilter(line.id(), PlanKind.SCHEDULE, PlanState.DRAFT);
        for (PlanSummary draft : plans.list(actor, drafts, new Paging(0, 1)).items()) {
            WheelFigures wheel = draft.wheel();
            if (wheel != null) {
                var route = new ApprovalFacts(false, false, wheel.increaseOver(running.costPerDay()));
                questions.put(
                        "Managers to approve the latest draft",
                        book -> book.managersNeeded(route).outcome().toString());
            }
        }
        return questions;
    }

    private static String named(Decision<Optional<StrategyName>> decision) {
        return decision.outcome().map(StrategyName::id).orElse("none");
    }
}
