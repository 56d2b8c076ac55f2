package io.lotwheel.ui.account;

import io.lotwheel.access.SingleSignOn;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * The login page, in plain HTML. A login discards the browser's open pages; a Vaadin page would notice that and reload
 * itself, cancelling the redirect that carries the new cookie.
 */
@WebServlet("/login")
public class LoginPage extends HttpServlet {
    private static final String TEMPLATE = """
            <!doctype html>
            <html lang="en">
            <head>
              <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
              <title>Log in · Lotwheel</title>
              <link rel="icon" href="icons/lotwheel.svg">
              <link rel="stylesheet" href="styles/theme.css">
              <link rel="stylesheet" href="styles/layout.css">
              <link rel="stylesheet" href="styles/doorway.css">
            </head>
            <body>
              <main class="doorway">
                <h1><img src="icons/lotwheel.svg" alt=""><span>Lotwheel</span></h1>
                <a class="button primary">Sign in with your company account</a>
                <form class="card" method="post">
                  <h2>Log in</h2>
                  <p class="notice tone-bad" role="alert"></p>
                  <label>User name <input name="username" autocomplete="username" autocapitalize="none" required autofocus></label>
                  <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
                  <button>Log in</button>
                </form>
                <span class="muted">Forgotten your password? An admin can reset it.</span>
              </main>
            </body>
            </html>
            """;

    @Inject
    SingleSignOn singleSignOn;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String next = LoginCookie.local(request.getParameter("next"));
        Document page = Jsoup.parse(TEMPLATE);
        page.select("form").attr("action", Urls.with(LoginServlet.PATH, "next", next));
        if (singleSignOn.isOffered()) {
            page.select("a.button").attr("href", Urls.with(SingleSignOnServlet.SIGN_IN, "next", next));
        } else {
            page.select("a.button").remove();
        }
        takeProblem(request).ifPresentOrElse(page.expectFirst(".notice")::text, page.expectFirst(".notice")::remove);
        response.setContentType("text/html;charset=UTF-8");
        response.setHeader("Cache-Control", "no-store");
        response.getWriter().write(page.outerHtml());
    }

    private static Optional<String> takeProblem(HttpServletRequest request) {
        Optional<HttpSession> session = Optional.ofNullable(request.getSession(false));
        Optional<String> problem = session.map(open -> (String) open.getAttribute(LoginServlet.PROBLEM));
        session.ifPresent(open -> open.removeAttribute(LoginServlet.PROBLEM));
        return problem;
    }
}
