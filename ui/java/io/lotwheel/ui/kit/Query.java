package io.lotwheel.ui.kit;

import com.vaadin.flow.router.QueryParameters;
import io.lotwheel.kernel.Refusal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.Function;

/** The parameters in a page's address. */
public record Query(QueryParameters parameters) {

    public Optional<String> text(String name) {
        return parameters.getSingleParameter(name);
    }

    public Optional<LocalDate> day(String name) {
        return time(name, LocalDate::parse);
    }

    /** A month, day or moment as in ISO 8601, whose year has four digits. */
    public <T> Optional<T> time(String name, Function<String, T> parser) {
        return text(name).map(text -> {
            if (!text.matches("\\d{4}-.*")) {
                throw noDate(text);
            }
            try {
                return parser.apply(text);
            } catch (DateTimeParseException unreadable) {
                throw noDate(text);
            }
        });
    }

    private static Refusal noDate(String text) {
        return new Refusal(Refusal.Kind.NOT_FOUND, "The address has \"" + text + "\" where a date belongs.");
    }
}
