package io.lotwheel.api.exports;

import io.lotwheel.exports.Download;
import io.lotwheel.sheets.TableFormat;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;

/** The query parameter that chooses a file's format, and the response that carries the file. */
public class FormatParams {
    @QueryParam("format")
    @DefaultValue("xlsx")
    public String format = "xlsx";

    TableFormat tables() {
        return TableFormat.of(format);
    }

    static Response response(Download download) {
        StreamingOutput body = download.content()::writeTo;
        return Response.ok(body, download.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, download.disposition())
                .build();
    }
}
