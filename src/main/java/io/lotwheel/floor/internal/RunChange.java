package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.Run;
import io.lotwheel.kernel.Coded;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a run differs from what the floor had before.
 *
 * @param run its number in the new list; null if it was dropped
 * @param start null if it was dropped
 * @param startBefore null if it is new
 */
public record RunChange(
        Kind kind,
        @Nullable Integer run,
        String product,
        @Nullable Instant start,
        double quantity,
        @Nullable Instant startBefore,
        double quantityBefore) {
    /** Less than this is not worth a planner's glance. */
    private static final double NOTABLE_HOURS = 1;

    private static final double NOTABLE_SHARE = 0.01;

    public enum Kind implements Coded {
        NEW,
        DROPPED,
        EARLIER,
        LATER,
        RESIZED
    }

    private record Pair(int now, int before, double distance) {}

    /**
     * Pairs the runs of each product, the closest in time first.
     *
     * @param comparedDays where the earlier runs end; a run after that is no change
     */
    static List<RunChange> between(List<Run> before, List<Run> now, double comparedDays, LineClock time) {
        Map<String, List<Integer>> earlier = IntStream.range(0, before.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> before.get(k).product()));
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < now.size(); i++) {
            for (int k : earlier.getOrDefault(now.get(i).product(), List.of())) {
                pairs.add(new Pair(
                        i, k, Math.abs(now.get(i).start() - before.get(k).start())));
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        Map<Integer, Run> partners = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (!partners.containsKey(pair.now()) && taken.add(pair.before())) {
                partners.put(pair.now(), before.get(pair.before()));
            }
        }
        List<RunChange> changes = new ArrayList<>();
        for (int i = 0; i < now.size(); i++) {
            Run run = now.get(i);
            Run was = partners.get(i);
            Kind kind = was != null ? difference(was, run, time) : run.setupStart() < comparedDays ? Kind.NEW : null;
            if (kind != null) {
                changes.add(new RunChange(
                        kind,
                        i + 1,
                        run.product(),
                        time.beginningOf(run.start()),
                        run.quantity(),
                        was == null ? null : time.beginningOf(was.start()),
                        was == null ? 0 : was.quantity()));
            }
        }
        IntStream.range(0, before.size())
                .filter(k -> !taken.contains(k))
                .mapToObj(before::get)
                .forEach(was -> changes.add(new RunChange(
                        Kind.DROPPED, null, was.product(), null, 0, time.beginningOf(was.start()), was.quantity())));
        return changes;
    }

    private static @Nullable Kind difference(Run was, Run run, LineClock time) {
        double hoursLater = (run.start() - was.start()) * time.hoursPerDay();
        if (Math.abs(hoursLater) > NOTABLE_HOURS) {
            return hoursLater > 0 ? Kind.LATER : Kind.EARLIER;
        }
        return Math.abs(run.quantity() - was.quantity()) > NOTABLE_SHARE * was.quantity() ? Kind.RESIZED : null;
    }
}
