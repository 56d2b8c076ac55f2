package io.lotwheel.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.signals.Signals;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Keeps a part of a page up to date with what happens on any node. */
@Singleton
public class Live {
    private final Signals signals;

    Live(Signals signals) {
        this.signals = signals;
    }

    /** A part of a page that is drawn from what the reader gives, and drawn again whenever a signal changes that. */
    public <T> Div part(Supplier<T> reader, Function<T, Component> view, String topic) {
        T first = reader.get();
        AtomicReference<T> shown = new AtomicReference<>(first);
        Div part = new Div(view.apply(first));

        on(part, topic, payload -> true, () -> {
            T now = reader.get();
            if (!now.equals(shown.getAndSet(now))) {
                part.removeAll();
                part.add(view.apply(now));
            }
        });
        return part;
    }

    /**
     * While the owner is shown, refreshes it after each signal whose payload matters to it. A burst of signals gives one
     * refresh. So does the moment it is first shown, since a signal may have come while it was being built.
     */
    public void on(Component owner, String topic, Predicate<String> matters, Runnable refresh) {
        Runnable listen = () -> {
            Runnable ask = coalesced(owner, refresh);
            Signals.Subscription subscription = signals.subscribe(
                    topic,
                    payload -> {
                        if (matters.test(payload)) {
                            ask.run();
                        }
                    },
                    ask);
            owner.addDetachListener(detach -> {
                subscription.close();
                detach.unregisterListener();
            });
            ask.run();
        };
        owner.addAttachListener(attach -> listen.run());
        if (owner.isAttached()) {
            listen.run();
        }
    }

    /** Asks for the refresh from any thread, unless one is already on its way. */
    private static Runnable coalesced(Component owner, Runnable refresh) {
        Callbacks callbacks = Callbacks.ofCurrentPage();
        AtomicBoolean due = new AtomicBoolean();
        return () -> {
            if (due.compareAndSet(false, true)) {
                callbacks.later(owner, () -> {
                    due.set(false);
                    refresh.run();
                });
            }
        };
    }
}
