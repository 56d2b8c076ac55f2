package io.lotwheel.ui.account;

import io.lotwheel.access.Sessions;
import io.lotwheel.access.Signatures;
import io.lotwheel.access.SingleSignOn;
import io.lotwheel.access.User;
import io.lotwheel.kernel.Failures;
import io.lotwheel.kernel.Refusal;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** Sends a browser to the sign-on provider, and takes it back. */
@WebServlet({"/" + SingleSignOnServlet.SIGN_IN, "/" + SingleSignOnServlet.CONFIRM, "/" + SingleSignOnServlet.CALLBACK})
public class SingleSignOnServlet extends HttpServlet {
    static final String SIGN_IN = "auth/sso";
    static final String CONFIRM = "auth/confirm";
    static final String CALLBACK = "auth/callback";

    private record Visit(SingleSignOn.Attempt attempt, String next) {}

    @Inject
    SingleSignOn singleSignOn;

    @Inject
    Sessions sessions;

    @Inject
    @ConfigProperty(name = "lotwheel.public-url")
    Optional<URI> publicUrl;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean returning = request.getServletPath().equals("/" + CALLBACK);
        Visit visit = returning ? take(request) : begin(request);
        try {
            if (visit == null) {
                throw Refusal.forbidden(
                        "This sign-in was not started in this browser, or has been used. Start it again.");
            } else if (returning) {
                finish(visit, request, response);
            } else {
                LoginCookie.redirect(
                        response, singleSignOn.addressOf(visit.attempt()).toString());
            }
        } catch (RuntimeException failure) {
            if (visit != null && visit.attempt().confirming()) {
                Refusal refusal = Failures.explain(failure).orElseThrow(() -> failure);
                say(response, refusal.kind().status(), String.valueOf(refusal.getMessage()));
            } else {
                LoginServlet.backToLogin(request, response, failure, visit == null ? null : visit.next());
            }
        }
    }

    private Visit begin(HttpServletRequest request) {
        URI site = publicUrl.orElseGet(() -> URI.create(request.getRequestURL().toString()));
        boolean confirming = request.getServletPath().equals("/" + CONFIRM);
        Visit visit = new Visit(
                singleSignOn.begin(site.resolve("/" + CALLBACK), confirming),
                LoginCookie.local(request.getParameter("next")));
        request.getSession().setAttribute(Visit.class.getName(), visit);
        return visit;
    }

    /** The visit that this browser began with this state. It can be taken once. */
    private static @Nullable Visit take(HttpServletRequest request) {
        if (request.getSession().getAttribute(Visit.class.getName()) instanceof Visit visit
                && visit.attempt().state().equals(request.getParameter("state"))) {
            request.getSession().removeAttribute(Visit.class.getName());
            return visit;
        }
        return null;
    }

    private void finish(Visit visit, HttpServletRequest request, HttpServletResponse response) throws IOException {
        String code = request.getParameter("code");
        if (code == null || code.isBlank()) {
            throw Refusal.forbidden("The sign-on provider did not sign you in.");
        }
        if (visit.attempt().confirming()) {
            singleSignOn.confirm(
                    visit.attempt(), code, LoginCookie.of(request.getCookies()).orElse(""));
            say(
                    response,
                    HttpServletResponse.SC_OK,
                    "You are confirmed. Close this tab, and approve within " + Signatures.FRESH.toMinutes()
                            + " minutes.");
        } else {
            User user = singleSignOn.signIn(visit.attempt(), code);
            LoginCookie.logIn(request, response, sessions.open(user, request.getRemoteAddr()), visit.next());
        }
    }

    /** The fresh sign-in happens in a tab of its own, which leaves the approval form as it was. */
    private static void say(HttpServletResponse response, int status, String words) throws IOException {
        response.setStatus(status);
        response.setContentType("text/html;charset=UTF-8");
        response.getWriter().write("""
                <!doctype html><html lang="en"><title>Lotwheel</title><meta name="viewport" content="width=device-width">
                <link rel="icon" href="data:,"><p style="font: 1.2rem system-ui; margin: 20vh auto; max-width: 32rem">%s</p>
                """.formatted(Entities.escape(words)));
    }
}
