package io.lotwheel.adherence.internal;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.kernel.Actor;
import io.lotwheel.rules.RuleSets;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** For the home page: the lines that should be planned again, or whose feed has gone quiet. */
@ApplicationScoped
public class LineWatch {
    private static final Logger LOG = Logger.getLogger(LineWatch.class);
    private static final Duration KEPT = Duration.ofHours(1);

    private final Catalog catalog;
    private final Replanning replanning;
    private final Feeds feeds;
    private final RuleSets rules;
    private final Clock clock;
    private final Map<Long, Known> known = new ConcurrentHashMap<>();

    public record Watched(LineSummary line, ReplanAdvice advice, List<QuietFeed> quietFeeds) {}

    /** It holds until the line's next audit event, new thresholds, or a moment. */
    private record Known(Watched watched, long lastEvent, int ruleSet, Instant expires) {}

    LineWatch(Catalog catalog, Replanning replanning, Feeds feeds, RuleSets rules, Clock clock) {
        this.catalog = catalog;
        this.replanning = replanning;
        this.feeds = feeds;
        this.rules = rules;
        this.clock = clock;
    }

    /** Those with something to say, with the most at stake first. A line with damaged data is left out. */
    public List<Watched> all(Actor actor) {
        Map<Long, Long> lastEvents = QuarkusTransaction.requiringNew().call(LineWatch::lastEvents);
        int ruleSet = rules.inForce().version();
        List<Watched> all = new ArrayList<>();
        for (LineSummary line : catalog.allLines(actor)) {
            Long lastEvent = lastEvents.get(line.id());
            try {
                if (lastEvent != null) {
                    all.add(of(actor, line, lastEvent, ruleSet));
                }
            } catch (RuntimeException failure) {
                LOG.warnf(failure, "Line %d cannot be compared with its plan", line.id());
            }
        }
        return all.stream()
                .filter(watched ->
                        watched.advice().planAgain() || !watched.quietFeeds().isEmpty())
                .sorted(Comparator.comparingDouble(watched -> -watched.advice().atStakePerDay()))
                .toList();
    }

    private Watched of(Actor actor, LineSummary line, long lastEvent, int ruleSet) {
        Instant now = clock.instant();
        Known kept = known.get(line.id());
        if (kept == null || kept.lastEvent() != lastEvent || kept.ruleSet() != ruleSet || now.isAfter(kept.expires())) {
            kept = new Known(
                    new Watched(line, replanning.advice(actor, line.id()), feeds.quiet(actor, line.id())),
                    lastEvent,
                    ruleSet,
                    now.plus(KEPT));
            known.put(line.id(), kept);
        }
        return kept.watched();
    }

    /** Only for the lines that have anything to watch. */
    private static Map<Long, Long> lastEvents() {
        List<?> rows = Panache.getEntityManager().createNativeQuery("""
                        select l.id, coalesce((select max(e.id) from audit_event e where e.line_id = l.id), 0) from production_line l
                        where exists (select 1 from demand_entry d where d.line_id = l.id)
                           or exists (select 1 from floor_record r where r.line_id = l.id)
                           or (select count(*) from stock_count c where c.line_id = l.id) > 3""").getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .collect(Collectors.toMap(row -> ((Number) row[0]).longValue(), row -> ((Number) row[1]).longValue()));
    }
}
