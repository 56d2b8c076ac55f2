package io.lotwheel.ui.demand.internal;

import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.ui.kit.Urls;

/** The addresses of the demand pages. */
public final class DemandUrls {
    private DemandUrls() {}

    public static String overview(long lineId) {
        return Urls.line(lineId, "demand");
    }

    static String product(long lineId, String code) {
        return Urls.with(overview(lineId), "product", code);
    }

    public static String importing(long lineId, Subject subject) {
        return Urls.with(Urls.line(lineId, "demand/import"), "table", subject.id());
    }
}
