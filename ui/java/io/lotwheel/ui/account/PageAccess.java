package io.lotwheel.ui.account;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.User;
import io.lotwheel.ui.kit.Urls;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Every page needs a user, and a user with a temporary password must first choose their own. */
@ApplicationScoped
class PageAccess {
    private final CurrentActor current;
    private final OpenPages openPages;

    PageAccess(CurrentActor current, OpenPages openPages) {
        this.current = current;
        this.openPages = openPages;
    }

    void install(@Observes ServiceInitEvent event) {
        event.getSource().addUIInitListener(init -> init.getUI().addBeforeEnterListener(this::check));
    }

    private void check(BeforeEnterEvent event) {
        Class<?> page = event.getNavigationTarget();
        if (event.isErrorEvent()) {
            return;
        }
        User user = current.find().orElse(null);
        if (user == null) {
            event.forwardToUrl(Urls.login(event.getLocation().getPathWithQueryParameters()));
            return;
        }
        openPages.admit(event.getUI().getSession(), user);

        if (user.temporaryPassword() && page != FirstPasswordView.class) {
            event.forwardTo(FirstPasswordView.class);
        }
    }
}
