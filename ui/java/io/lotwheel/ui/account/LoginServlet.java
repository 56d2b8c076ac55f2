package io.lotwheel.ui.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.access.Passwords;
import io.lotwheel.access.Sessions;
import io.lotwheel.access.User;
import io.lotwheel.kernel.Failures;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the login form. */
@WebServlet("/" + LoginServlet.PATH)
public class LoginServlet extends HttpServlet {
    static final String PATH = "auth/login";

    /** The session attribute that tells the login page why the last attempt failed. */
    static final String PROBLEM = "lotwheel.login-problem";

    @Inject
    Passwords passwords;

    @Inject
    Sessions sessions;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.setCharacterEncoding(UTF_8.name());
        String next = request.getParameter("next");
        try {
            User user = passwords.authenticate(
                    field(request, "username"), field(request, "password"), request.getRemoteAddr());
            LoginCookie.logIn(request, response, sessions.open(user, request.getRemoteAddr()), next);
        } catch (RuntimeException failure) {
            backToLogin(request, response, failure, next);
        }
    }

    static void backToLogin(
            HttpServletRequest request, HttpServletResponse response, RuntimeException failure, @Nullable String next) {
        request.getSession()
                .setAttribute(
                        PROBLEM,
                        Failures.explain(failure).orElseThrow(() -> failure).getMessage());
        LoginCookie.redirect(response, "/" + Urls.login(LoginCookie.local(next).substring(1)));
    }

    private static String field(HttpServletRequest request, String name) {
        return Objects.toString(request.getParameter(name), "");
    }
}
