package io.lotwheel.ui.account;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cookie that holds a browser's login. The platform adds HttpOnly, SameSite and Secure to every cookie. */
final class LoginCookie {
    static final String NAME = "lotwheel-login";

    private LoginCookie() {}

    static Optional<String> of(Cookie @Nullable [] cookies) {
        return Stream.ofNullable(cookies)
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().equals(NAME))
                .map(Cookie::getValue)
                .findFirst();
    }

    /** Drops whatever pages the browser had open as someone else, and sends it on. */
    static void logIn(HttpServletRequest request, HttpServletResponse response, String secret, @Nullable String next) {
        discardPages(request);
        set(response, secret);
        redirect(response, local(next));
    }

    static void set(HttpServletResponse response, String secret) {
        Cookie cookie = new Cookie(NAME, secret);
        cookie.setPath("/");
        response.addCookie(cookie);
    }

    static void discardPages(HttpServletRequest request) {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }

    /** Only a path of this site is followed after a login. */
    static String local(@Nullable String next) {
        return next != null && next.matches("/(?!/)[!-\\[\\]-~]*") ? next : "/";
    }

    static void redirect(HttpServletResponse response, String location) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", location);
    }
}
