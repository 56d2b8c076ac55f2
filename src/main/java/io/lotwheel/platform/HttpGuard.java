package io.lotwheel.platform;

import io.lotwheel.api.Problem;
import io.lotwheel.demand.table.internal.DatedFile;
import io.lotwheel.kernel.Json;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What holds for every request: security headers, safe cookies, no change ordered by another site, and a size limit. */
@Singleton
class HttpGuard {
    private static final int BEFORE_ALL_ROUTES = 1000;
    private static final int AFTER_QUARKUS_LIMIT = 1;
    private static final String QUARKUS_LIMIT = "io.quarkus.max-request-size";
    private static final long USUAL_BODY_BYTES = 32 << 20;
    private static final long WATCH_MILLIS = 20;

    /** The imports of dated quantities and the pages' uploads, which go to disk or stop at a limit of their own. */
    private static final Pattern LARGE_BODIES = Pattern.compile(
            "/api/v1/lines/\\d+/(history|forecast|orders|production)/import|/VAADIN/dynamic/resource/.*");

    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    /** Vaadin needs inline scripts and eval. Nothing is loaded from, or sent to, another site. */
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'self' 'unsafe-inline';"
                    + " img-src 'self' data: blob:; font-src 'self' data:; object-src 'none'; base-uri 'self';"
                    + " form-action 'self'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "X-Frame-Options",
            "DENY",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin");

    private final Optional<URI> publicUrl;
    private final boolean workerOnly;
    private final long maxBodyBytes;

    HttpGuard(
            @ConfigProperty(name = "lotwheel.public-url") Optional<URI> publicUrl,
            @ConfigProperty(name = Server.WORKER_ONLY, defaultValue = "false") boolean workerOnly,
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize maxBody) {
        this.publicUrl = publicUrl;
        this.workerOnly = workerOnly;
        this.maxBodyBytes = maxBody.asLongValue();
    }

    void install(@Observes Filters filters) {
        filters.register(this::guard, BEFORE_ALL_ROUTES);
        filters.register(this::limitStream, AFTER_QUARKUS_LIMIT);
    }

    private long mostBytes(RoutingContext context) {
        String path = context.normalizedPath();
        if (!LARGE_BODIES.matcher(path).matches()) {
            return Math.min(maxBodyBytes, USUAL_BODY_BYTES);
        }
        return path.startsWith("/api/") ? Math.min(maxBodyBytes, DatedFile.MOST_BYTES) : maxBodyBytes;
    }

    /**
     * Quarkus leaves its limit in the context of a request that states no length, and the API's routes honour that. The
     * pages' servlet knows only the global limit, so a body that is streamed to it is watched.
     */
    private void limitStream(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (context.get(QUARKUS_LIMIT) != null) {
            long most = mostBytes(context);
            context.put(QUARKUS_LIMIT, most);
            if (!READING.contains(request.method().name())
                    && !context.normalizedPath().startsWith("/api/")) {
                long watch = context.vertx().setPeriodic(WATCH_MILLIS, timer -> {
                    if (request.bytesRead() > most) {
                        context.response().reset();
                    }
                });
                context.addEndHandler(end -> context.vertx().cancelTimer(watch));
            }
        }
        context.next();
    }

    private void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.addHeadersEndHandler(end -> protect(request, context.response().headers()));
        if (workerOnly && !context.normalizedPath().startsWith("/q/")) {
            refuse(context, new Problem(404, "This node only solves. Pages and API are on the other nodes."));
        } else if (isForged(request)) {
            refuse(context, new Problem(403, "Another site cannot make changes in Lotwheel."));
        } else if (declaredBytes(request) > mostBytes(context)) {
            refuse(context, new Problem(413, "A request can be " + (mostBytes(context) >> 20) + " MB at most."));
        } else {
            context.next();
        }
    }

    private void protect(HttpServerRequest request, MultiMap headers) {
        HEADERS.forEach(headers::set);
        boolean secure = "https".equals(request.scheme())
                || publicUrl.filter(url -> "https".equals(url.getScheme())).isPresent();
        if (secure) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
        }
        if (!headers.contains("Cache-Control") && request.path().matches("/(api|auth)/.*")) {
            headers.set("Cache-Control", "no-store");
        }
        if (request.path().matches("/(styles|scripts)/.*")) {
            headers.set("Cache-Control", "no-cache"); // Their names stay the same across releases.
        }
        List<String> cookies = headers.getAll("Set-Cookie").stream()
                .map(cookie -> cookie.replaceAll("(?i);\\s*(HttpOnly|Secure|SameSite=\\w+)", "")
                        + "; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : ""))
                .toList();
        headers.set("Set-Cookie", cookies);
    }

    /** Browsers say where a request comes from. Scripts send neither header, and have no login to be abused. */
    private boolean isForged(HttpServerRequest request) {
        if (READING.contains(request.method().name()) && !"websocket".equalsIgnoreCase(request.getHeader("Upgrade"))) {
            return false;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        if (origin == null) {
            return false;
        }
        String from = origin.replaceFirst("^https?://", "");
        return !from.equalsIgnoreCase(request.getHeader("Host"))
                && publicUrl
                        .filter(url -> from.equalsIgnoreCase(url.getAuthority()))
                        .isEmpty();
    }

    private static long declaredBytes(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        return length == null ? 0 : Long.parseLong(length);
    }

    /** The body is read and dropped, so that a client that is still sending gets to see the answer. */
    private static void refuse(RoutingContext context, Problem problem) {
        context.request().resume();
        context.response()
                .setStatusCode(problem.status())
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Json.write(problem.document()));
    }
}
