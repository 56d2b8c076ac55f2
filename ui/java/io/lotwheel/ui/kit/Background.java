package io.lotwheel.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs work that may take more than a moment off the page's thread, so that the page stays alive. */
@Singleton
public class Background {
    private static final int THREADS = 4;
    private static final int PROGRESS_STEPS = 25;

    private final ExecutorService executor = Executors.newFixedThreadPool(THREADS, work -> {
        Thread thread = new Thread(work, "page-work");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * Starts the work, which must not touch components or {@link Formats}: read the actor and the form first. Then one of
     * the two consumers runs on the page, unless the owner has left it.
     */
    public <T> void run(Component owner, Supplier<T> work, Consumer<T> done, Consumer<RuntimeException> failed) {
        Callbacks callbacks = Callbacks.ofCurrentPage();
        executor.execute(() -> {
            ManagedContext request = Arc.container().requestContext();
            request.activate();
            try {
                T result = work.get();
                callbacks.later(owner, () -> done.accept(result));
            } catch (RuntimeException failure) {
                callbacks.later(owner, () -> failed.accept(failure));
            } finally {
                request.terminate();
            }
        });
    }

    /** Lets work that has been started move the bar, by telling the share that is done. */
    public DoubleConsumer reporter(ProgressBar bar) {
        Callbacks callbacks = Callbacks.ofCurrentPage();
        var shown = new AtomicLong();
        return share -> {
            long step = Math.round(PROGRESS_STEPS * Math.min(1, share));
            if (shown.getAndSet(step) != step) {
                callbacks.later(bar, () -> {
                    bar.setIndeterminate(false);
                    bar.setValue((double) step / PROGRESS_STEPS);
                });
            }
        };
    }

    /** Fills a place with the work's result, showing a progress bar until then and the reason if it fails. */
    public <T> Div load(String whileWaiting, Supplier<T> work, Function<T, Component> view) {
        Div place = Parts.stack(Parts.muted(whileWaiting), Parts.progress(whileWaiting));
        run(
                place,
                work,
                result -> replace(place, view.apply(result)),
                failure -> replace(place, new Notice(Tone.BAD, Problems.words(failure))));
        return place;
    }

    private static void replace(Div place, Component content) {
        place.removeAll();
        place.add(content);
    }

    @PreDestroy
    void stop() {
        executor.shutdownNow();
    }
}
