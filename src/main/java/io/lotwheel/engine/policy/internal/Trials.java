package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.ListScheduler;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.internal.Simulator;
import io.lotwheel.engine.replay.internal.Tally;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/**
 * Lives through streams of demand with policies, on all of a budget's threads. Policies that are compared meet the same
 * streams, and no stream is ever used twice, so what is measured last was not tuned on.
 */
final class Trials implements AutoCloseable {
    /** A stream lasts about a working year, so that the spread between streams is that between years. */
    static final int STREAM_DAYS = 250;

    /** What a simulated day costs of a budget that is counted in steps. */
    private static final long STEPS_PER_DAY = 1000;

    /** A stream can be cut short after every so many reviews. */
    private static final int REVIEWS_AT_A_TIME = 5;

    private final Line line;
    private final DemandModel model;
    private final PolicyRequest request;
    private final SplittableRandom seeds;
    private final ExecutorService threads;
    private final int width;

    Trials(Line line, DemandModel model, PolicyRequest request, Budget budget) {
        this.line = line;
        this.model = model;
        this.request = request;
        seeds = new SplittableRandom(budget.seed());
        threads = Executors.newFixedThreadPool(budget.threads());
        width = budget.timed() ? budget.threads() : 2;
    }

    /**
     * One round, on enough new streams to keep the threads busy. A round that the budget cuts short is given up, unless
     * it is needed.
     *
     * @return for each policy its tally of each stream, or nothing
     */
    List<List<Tally>> round(List<TrialPolicy> policies, Budget budget, boolean needed) {
        if (!needed && budget.exhausted()) {
            return List.of();
        }
        int streams = policies.size() % width == 0 ? 1 : policies.size() > width ? 2 : width;
        long[] streamSeeds = seeds.longs(streams).toArray();
        List<List<CompletableFuture<Tally>>> running = policies.stream()
                .map(policy -> Arrays.stream(streamSeeds)
                        .mapToObj(seed ->
                                CompletableFuture.supplyAsync(() -> live(policy, seed, budget, needed), threads))
                        .toList())
                .toList();
        List<List<Tally>> tallies = running.stream()
                .map(own -> own.stream().map(Trials::await).toList())
                .toList();
        budget.spend(STEPS_PER_DAY * STREAM_DAYS * streams * policies.size());
        boolean whole = tallies.stream().flatMap(List::stream).allMatch(tally -> tally.days() == STREAM_DAYS);
        return whole || needed ? tallies : List.of();
    }

    /** Rounds until the budget ends, or each policy has met so many streams. */
    List<List<Tally>> rounds(List<TrialPolicy> policies, int mostStreams, Budget budget, boolean needed) {
        List<List<Tally>> all =
                policies.stream().<List<Tally>>map(policy -> new ArrayList<>()).toList();
        while (all.get(0).size() < mostStreams) {
            List<List<Tally>> round =
                    round(policies, budget, needed && all.get(0).isEmpty());
            if (round.isEmpty()) {
                break;
            }
            IntStream.range(0, all.size()).forEach(k -> all.get(k).addAll(round.get(k)));
        }
        return all;
    }

    Tally total(List<Tally> tallies) {
        var total = new Tally(line);
        tallies.forEach(total::add);
        return total;
    }

    private Tally live(TrialPolicy trial, long seed, Budget budget, boolean needed) {
        var random = new SplittableRandom(seed);
        double[][] demand = model.stream(STREAM_DAYS, random);
        Policy policy = trial.policy(line, model, request);
        Schedule stocked = TrialWheel.stocked(line, trial.wheel().schedule, policy, 1);
        var plant = new Simulator(FixedLots.opening(line, stocked), model.downtime(STREAM_DAYS, random));
        var scheduler = new ListScheduler(trial.wheel().maker, day -> policy);
        var tally = new Tally(line);
        int part = REVIEWS_AT_A_TIME * request.reviewDays();
        for (int day = 0; day < STREAM_DAYS; day += part) {
            if ((day > 0 || !needed) && (budget.timed() ? budget.exhausted() : budget.cancelled())) {
                break;
            }
            tally.add(plant.live(
                    Arrays.copyOfRange(demand, day, Math.min(STREAM_DAYS, day + part)),
                    request.reviewDays(),
                    scheduler));
        }
        return tally;
    }

    private static Tally await(CompletableFuture<Tally> running) {
        try {
            return running.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
