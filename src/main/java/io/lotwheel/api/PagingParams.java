package io.lotwheel.api;

import io.lotwheel.kernel.Paging;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;

/** The query parameters of every list. */
public class PagingParams {
    @QueryParam("offset")
    @DefaultValue("0")
    public int offset;

    @QueryParam("limit")
    @DefaultValue("" + Paging.DEFAULT_LIMIT)
    public int limit;

    public Paging paging() {
        return new Paging(offset, limit);
    }
}
