package io.lotwheel.api;

import io.lotwheel.kernel.Detailed;
import io.lotwheel.kernel.Refusal;
import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** An RFC 9457 problem document. */
public record Problem(int status, String detail, Map<String, Object> members) {
    public static final String MEDIA_TYPE = "application/problem+json";
    private static final int RETRY_SECONDS = 10;

    public Problem(int status, String detail) {
        this(status, detail, Map.of());
    }

    static Problem of(Refusal refusal) {
        Map<String, Object> members = refusal instanceof Detailed detailed ? detailed.members() : Map.of();
        return new Problem(refusal.kind().status(), Objects.toString(refusal.getMessage()), members);
    }

    public Map<String, Object> document() {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("type", "about:blank");
        document.put("title", HttpResponseStatus.valueOf(status).reasonPhrase());
        document.put("status", status);
        document.put("detail", detail);
        members.forEach(document::putIfAbsent);
        return document;
    }

    Response response() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(document());
        switch (status) {
            case 401 ->
                response.header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Lotwheel\", charset=\"UTF-8\"")
                        .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"Lotwheel\"");
            case 429, 503 -> response.header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
            default -> {}
        }
        return response.build();
    }
}
