package io.lotwheel.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.Passwords;
import io.lotwheel.access.Tokens;
import io.lotwheel.access.User;
import io.lotwheel.api.internal.SecretInAddress;
import io.lotwheel.kernel.Refusal;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Authenticates every API request by HTTP Basic or a bearer token. A browser's cookie counts for nothing here. */
class ApiLogin {
    /** A feed must be able to check its token and to look up a line's id. */
    private static final Set<String> NEEDED_FOR_IMPORTS =
            Set.of("/v1/me", "/v1/lines", "/v1/lines/{id}", "/v1/lines/{id}/runs/planned-orders");

    private final Passwords passwords;
    private final Tokens tokens;
    private final CurrentActor.ApiCaller caller;

    ApiLogin(Passwords passwords, Tokens tokens, CurrentActor.ApiCaller caller) {
        this.passwords = passwords;
        this.tokens = tokens;
        this.caller = caller;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void authenticate(HttpServerRequest request, ResourceInfo route) {
        if (route.getResourceMethod().isAnnotationPresent(SecretInAddress.class)) {
            return;
        }
        String[] header = Objects.toString(request.getHeader(HttpHeaders.AUTHORIZATION), "")
                .strip()
                .split(" +", 2);
        String scheme = header.length == 2 ? header[0].toLowerCase(Locale.ROOT) : "";
        caller.set(
                switch (scheme) {
                    case "basic" -> basic(header[1], request.remoteAddress().host());
                    case "bearer" -> tokens.authenticate(header[1], token -> admit(token, route.getResourceMethod()));
                    default -> throw unauthenticated("Log in with HTTP Basic or a bearer token.");
                });
    }

    private void admit(Tokens.Token token, Method route) {
        boolean reads = route.isAnnotationPresent(GET.class);
        String path = pathOf(route.getDeclaringClass()) + pathOf(route);
        boolean allowed = switch (token.scope()) {
            case FULL -> true;
            case READ -> reads;
            case CALENDAR -> false;
            case IMPORT -> reads ? NEEDED_FOR_IMPORTS.contains(path) : path.endsWith("/import");
        };
        if (!allowed) {
            throw Refusal.forbidden("This token is only for " + token.scope().purpose() + ".");
        }
        caller.setToken(token);
    }

    private static String pathOf(AnnotatedElement resource) {
        Path path = resource.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }

    private User basic(String encoded, String source) {
        String[] login;
        try {
            login = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
        } catch (IllegalArgumentException e) {
            login = new String[0];
        }
        if (login.length != 2) {
            throw unauthenticated("HTTP Basic takes name:password in Base64.");
        }
        return passwords.authenticate(login[0], login[1], source);
    }

    private static Refusal unauthenticated(String message) {
        return new Refusal(Refusal.Kind.UNAUTHENTICATED, message);
    }
}
