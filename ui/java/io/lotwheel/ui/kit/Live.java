package io.lotwheel.ui.kit;

import com.vaadin.flow.component.Component;
import io.lotwheel.signals.Signals;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** Keeps a part of a page up to date with what happens on any node. */
@Singleton
public class Live {
    private final Signals signals;

    Live(Signals signals) {
        this.signals = signals;
    }

    /**
     * While the owner is shown, refreshes it after each signal whose payload matters to it. A burst of signals gives one
     * refresh. So does the moment it is first shown, since a signal may have come while it was being built.
     */
    public void on(Component owner, String topic, Predicate<String> matters, Runnable refresh) {
        Callbacks callbacks = Callbacks.ofCurrentPage();
        owner.addAttachListener(attach -> {
            AtomicBoolean due = new AtomicBoolean();
            Runnable ask = () -> {
                if (due.compareAndSet(false, true)) {
                    callbacks.later(owner, () -> {
                        due.set(false);
                        refresh.run();
                    });
                }
            };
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
        });
    }
}
