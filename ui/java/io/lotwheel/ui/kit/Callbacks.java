package io.lotwheel.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.server.ErrorEvent;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Brings news from any thread to a page. The push only asks the browser to call back, so the page's code runs in an
 * ordinary request, as the signed-in user, and not at all once that user's access has ended.
 */
final class Callbacks {
    private static final String EVENT = "lotwheel-callback";

    private final UI ui;
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();

    private Callbacks(UI ui) {
        this.ui = ui;
        ui.getElement().addEventListener(EVENT, event -> runWaiting()).allowInert();
    }

    static Callbacks ofCurrentPage() {
        UI ui = UI.getCurrent();
        Callbacks callbacks = ComponentUtil.getData(ui, Callbacks.class);
        if (callbacks == null) {
            callbacks = new Callbacks(ui);
            ComponentUtil.setData(ui, Callbacks.class, callbacks);
        }
        return callbacks;
    }

    /** Runs the action soon, if the component is still shown then. Any thread may call this. */
    void later(Component owner, Runnable action) {
        waiting.add(() -> {
            if (owner.isAttached()) {
                action.run();
            }
        });
        try {
            // A failure in there goes to the session's error handler.
            var unused = ui.access(() -> ui.getElement().executeJs("this.dispatchEvent(new Event($0))", EVENT));
        } catch (UIDetachedException tabClosed) {
            waiting.clear();
        }
    }

    private void runWaiting() {
        for (int left = waiting.size(); left > 0; left--) {
            try {
                Objects.requireNonNullElse(waiting.poll(), () -> {}).run();
            } catch (RuntimeException failure) {
                ui.getSession().getErrorHandler().error(new ErrorEvent(failure));
            }
        }
    }
}
