package io.lotwheel.ui.account;

import io.lotwheel.access.Sessions;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;

/** Discards open pages, with their downloads, once the login that opened them has ended. */
@WebFilter(urlPatterns = "/*", asyncSupported = true)
public class EndedLoginFilter extends HttpFilter {
    @Inject
    Sessions sessions;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpSession pages = request.getSession(false);
        try {
            if (pages != null
                    && pages.getAttribute(OpenPages.OPENED_WITH) instanceof String secret
                    && !holds(request, secret)) {
                pages.invalidate();
            }
        } catch (IllegalStateException alreadyDiscarded) {
            // A parallel request of the same browser was first.
        }
        chain.doFilter(request, response);
    }

    private boolean holds(HttpServletRequest request, String secret) {
        try {
            return LoginCookie.of(request.getCookies())
                    .filter(secret::equals)
                    .flatMap(sessions::userOf)
                    .isPresent();
        } catch (RuntimeException databaseAway) {
            return true; // The page keeps what was typed and says what is wrong. No service works meanwhile.
        }
    }
}
