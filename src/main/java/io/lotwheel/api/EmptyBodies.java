package io.lotwheel.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Lets a caller leave out a body that is optional, without having to say which type it would have had. */
class EmptyBodies {
    @ServerRequestFilter(preMatching = true)
    void treatAsJson(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        boolean streamed = request.getHeader("Transfer-Encoding") != null;
        boolean untyped = request.getHeader(HttpHeaders.CONTENT_TYPE) == null;
        if ("0".equals(length) || (length == null && !streamed && untyped)) {
            request.headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON);
        }
    }
}
