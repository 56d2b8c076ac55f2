package io.lotwheel.platform;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/**
 * Chooses the answers to compress, before their headers are sent. Quarkus would choose a servlet's after that, changing
 * the headers while another thread writes them; now and then the answer is lost, and the page freezes. So its own list
 * of media types is set to match nothing.
 */
@Singleton
class Compression {
    private static final int BEFORE_ALL_ROUTES = 999;
    private static final Pattern TEXT = Pattern.compile("(text/\\w+|application/(json|javascript))(;.*)?");

    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    context.addHeadersEndHandler(end -> choose(context.response()));
                    context.next();
                },
                BEFORE_ALL_ROUTES);
    }

    /** Quarkus marks every answer as "identity". One without that mark is compressed, if the client accepts it. */
    private static void choose(HttpServerResponse response) {
        MultiMap headers = response.headers();
        String type = headers.get(HttpHeaders.CONTENT_TYPE);
        if (response.getStatusCode() == 200
                && type != null
                && TEXT.matcher(type).matches()
                && headers.contains(HttpHeaders.CONTENT_ENCODING, HttpHeaders.IDENTITY, true)) {
            headers.remove(HttpHeaders.CONTENT_ENCODING).add(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        }
    }
}
