package io.lotwheel.api.imports;

import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;

/** The query parameters that settle how an uploaded file is read. */
public final class SheetParameters {
    private SheetParameters() {}

    public static ReadOptions options(UriInfo uri) {
        ReadOptions options = ReadOptions.NONE;
        for (ReadOption option : ReadOption.values()) {
            for (String value : uri.getQueryParameters().getOrDefault(option.parameter(), List.of())) {
                options = options.with(option, value);
            }
        }
        return options;
    }
}
