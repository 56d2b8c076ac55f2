package io.lotwheel.api;

import io.lotwheel.kernel.Refusal;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.io.IOException;
import org.apache.commons.io.input.BoundedInputStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a body that is streamed without a length once it passes the limit. Quarkus would answer a bare 413. */
class BodyLimit {
    private static final String QUARKUS_LIMIT = "io.quarkus.max-request-size";

    @ServerRequestFilter
    void limit(RoutingContext routing, ContainerRequestContext request) throws IOException {
        Long most = routing.get(QUARKUS_LIMIT);
        if (most != null && routing.request().getHeader("Transfer-Encoding") != null) {
            routing.remove(QUARKUS_LIMIT);
            // Closing would first read all the rest, and hold the answer back until then.
            request.setEntityStream(BoundedInputStream.builder()
                    .setInputStream(request.getEntityStream())
                    .setPropagateClose(false)
                    .setMaxCount(most + 1)
                    .setOnMaxCount((limit, count) -> {
                        throw new Refusal(Refusal.Kind.TOO_LARGE, "A request can be " + (most >> 20) + " MB at most.");
                    })
                    .get());
        }
    }
}
