package io.lotwheel.engine.search;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * How much searching is allowed, counted in time or in steps. A step budget never reads the clock, so with a seed it
 * gives the same result on every machine, provided that each thread spends its own {@link #share}. The clock starts
 * when the budget is made.
 */
public final class Budget {
    private final boolean timed;
    private final long allowance;
    private final AtomicLong steps;
    private final LongSupplier used;
    private final Settings settings;
    private final Consumer<Long> chargeParent;

    private record Settings(long seed, int threads, BooleanSupplier cancelled, Consumer<Progress> listener) {}

    private Budget(boolean timed, long allowance, Settings settings, Consumer<Long> chargeParent) {
        this.timed = timed;
        this.allowance = allowance;
        this.settings = settings;
        this.chargeParent = chargeParent;
        this.steps = new AtomicLong();
        long startedAt = timed ? System.nanoTime() : 0;
        this.used = timed ? () -> System.nanoTime() - startedAt : steps::get;
    }

    public static Budget ofTime(Duration limit) {
        return root(true, limit.toNanos());
    }

    /** A step is one unit of a search's work, such as a node or a move. */
    public static Budget ofSteps(long limit) {
        return root(false, limit);
    }

    private static Budget root(boolean timed, long allowance) {
        Settings defaults = new Settings(1, Runtime.getRuntime().availableProcessors(), () -> false, progress -> {});
        return new Budget(timed, allowance, defaults, spent -> {});
    }

    public Budget withSeed(long seed) {
        return with(new Settings(seed, settings.threads(), settings.cancelled(), settings.listener()));
    }

    public Budget withThreads(int threads) {
        return with(new Settings(settings.seed(), threads, settings.cancelled(), settings.listener()));
    }

    /** The signal is read on every {@link #spend}, from any thread, so it must be cheap. */
    public Budget withCancelSignal(BooleanSupplier cancelled) {
        return with(new Settings(settings.seed(), settings.threads(), cancelled, settings.listener()));
    }

    /** The listener may be called often and from any thread. */
    public Budget withListener(Consumer<Progress> listener) {
        return with(new Settings(settings.seed(), settings.threads(), settings.cancelled(), listener));
    }

    private Budget with(Settings other) {
        return new Budget(timed, remaining(), other, this::charge);
    }

    /** A share of what is left, for one phase of a search. What it spends is spent here too. */
    public Budget share(double fraction) {
        return new Budget(timed, (long) (remaining() * fraction), settings, this::charge);
    }

    /** At most so many steps of what is left, for a short search within a long one. What it spends is spent here too. */
    public Budget atMost(long stepCount) {
        return new Budget(
                false,
                stepCount,
                new Settings(settings.seed(), settings.threads(), this::exhausted, settings.listener()),
                this::charge);
    }

    /** Counts work done, and says whether the search may go on. Call it once per batch of steps in a hot loop. */
    public boolean spend(long count) {
        if (!timed) {
            charge(count);
        }
        return !exhausted();
    }

    private void charge(long count) {
        steps.addAndGet(count);
        chargeParent.accept(count);
    }

    /** Whether the search must stop, because the budget is used up or the user cancelled. */
    public boolean exhausted() {
        return remaining() == 0 || cancelled();
    }

    public boolean cancelled() {
        return settings.cancelled().getAsBoolean();
    }

    /** From 0 at the start to 1 when nothing is left. */
    public double fractionUsed() {
        return allowance == 0 ? 1 : 1 - (double) remaining() / allowance;
    }

    private long remaining() {
        return Math.max(0, allowance - used.getAsLong());
    }

    /** Whether this counts time. If it counts steps, the result must not depend on {@link #threads}. */
    public boolean timed() {
        return timed;
    }

    public long seed() {
        return settings.seed();
    }

    public int threads() {
        return settings.threads();
    }

    public void report(String stage, double best) {
        settings.listener().accept(new Progress(stage, best));
    }
}
