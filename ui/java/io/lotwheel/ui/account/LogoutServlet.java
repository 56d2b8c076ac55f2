package io.lotwheel.ui.account;

import io.lotwheel.access.Sessions;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Optional;

/** Ends a browser's login, unless the link was on another site. */
@WebServlet("/" + Urls.LOGOUT)
public class LogoutServlet extends HttpServlet {
    @Inject
    Sessions sessions;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        if (Objects.toString(request.getHeader("Sec-Fetch-Site"), "").endsWith("-site")) {
            LoginCookie.redirect(response, "/");
            return;
        }
        Optional<String> secret = LoginCookie.of(request.getCookies());
        LoginCookie.discardPages(request);
        LoginCookie.set(response, "");
        LoginCookie.redirect(response, "/" + Urls.login(""));
        try {
            secret.ifPresent(sessions::logOut);
        } catch (RuntimeException failure) {
            LoginServlet.backToLogin(request, response, failure, null);
        }
    }
}
