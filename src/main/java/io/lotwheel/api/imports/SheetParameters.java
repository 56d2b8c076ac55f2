package io.lotwheel.api.imports;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;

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

    /** A misspelt dryRun would import for real, so a parameter that is neither an option nor the route's own is refused. */
    public static void refuseOthers(UriInfo uri, String... own) {
        List<String> known = Stream.concat(
                        Stream.of(own), Stream.of(ReadOption.values()).map(ReadOption::parameter))
                .toList();
        for (String name : uri.getQueryParameters().keySet()) {
            if (!known.contains(name)) {
                throw Refusal.badInput(
                        "There is no parameter " + name + ". Choose from " + String.join(", ", known) + ".");
            }
        }
    }
}
