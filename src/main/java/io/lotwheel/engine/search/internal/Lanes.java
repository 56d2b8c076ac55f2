package io.lotwheel.engine.search.internal;

import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

/** Runs one search on several threads, each with its own random numbers. The caller's thread is one of them. */
public final class Lanes {
    private Lanes() {}

    /**
     * Returns when all have ended. The others are stopped as soon as the caller's own lane ends, however it ends. A step
     * budget is spent on one thread, so that its result depends on the seed alone.
     */
    public static void run(Budget budget, BiConsumer<SplittableRandom, Budget> search) {
        int count = budget.timed() ? budget.threads() : 1;
        SplittableRandom seeds = new SplittableRandom(budget.seed());
        AtomicBoolean over = new AtomicBoolean();
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int lane = 1; lane < count; lane++) {
            SplittableRandom random = seeds.split();
            Budget own = budget.withCancelSignal(() -> over.get() || budget.cancelled());
            others.add(CompletableFuture.runAsync(() -> search.accept(random, own), Lanes::startThread));
        }
        try {
            search.accept(seeds, budget);
        } finally {
            over.set(true);
        }
        others.forEach(CompletableFuture::join);
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "wheel-search");
        thread.setDaemon(true);
        thread.start();
    }
}
