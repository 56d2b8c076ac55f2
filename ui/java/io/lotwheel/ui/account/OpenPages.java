package io.lotwheel.ui.account;

import com.vaadin.flow.server.SessionDestroyEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.Sessions;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Knows whose login each browser's pages were opened with, and sends them away the moment that login ends. */
@ApplicationScoped
public class OpenPages implements CurrentActor.Browser {
    /** The session attribute that holds the secret of the login with which the pages were opened. */
    static final String OPENED_WITH = "lotwheel.opened-with";

    private record Login(String name, String secret) {}

    private final Map<VaadinSession, Login> logins = new ConcurrentHashMap<>();
    private final Sessions sessions;

    OpenPages(Sessions sessions, Signals signals) {
        this.sessions = sessions;
        signals.subscribe(Users.ACCESS_CHANGED, this::dismissIfEnded);
    }

    @Override
    public Optional<String> sessionSecret() {
        VaadinRequest request = VaadinRequest.getCurrent();
        if (request != null) {
            return LoginCookie.of(request.getCookies());
        }
        return Optional.ofNullable(VaadinSession.getCurrent()).map(logins::get).map(Login::secret);
    }

    void admit(VaadinSession session, User user) {
        String secret = sessionSecret().orElseThrow();
        logins.put(session, new Login(user.name(), secret));
        session.getSession().setAttribute(OPENED_WITH, secret);
    }

    void forget(@Observes SessionDestroyEvent event) {
        logins.remove(event.getSession());
    }

    private void dismissIfEnded(String name) {
        logins.forEach((session, login) -> {
            if (login.name().equals(name) && sessions.userOf(login.secret()).isEmpty()) {
                var unused = session.access(() -> {
                    if (logins.remove(session) != null) {
                        session.getUIs().forEach(ui -> ui.getPage().reload());
                    }
                });
            }
        });
    }
}
