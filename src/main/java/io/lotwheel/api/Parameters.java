package io.lotwheel.api;

import io.lotwheel.kernel.Refusal;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Reads query parameters strictly, and names the one that is wrong. Left alone, JAX-RS would answer 404. */
@Provider
public class Parameters implements ParamConverterProvider {
    private static final int LAST_YEAR = 9999;
    private static final Map<Class<?>, Function<String, Object>> READERS = Map.of(
            Integer.class,
            Integer::valueOf,
            Long.class,
            Long::valueOf,
            Double.class,
            text -> finite(new BigDecimal(text).doubleValue()),
            Boolean.class,
            text -> choose(text, List.of(true, false), String::valueOf),
            // A "+" that was not escaped arrives as a space.
            Instant.class,
            text -> moment(text.replace(' ', '+')),
            LocalDate.class,
            LocalDate::parse);

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        Function<String, Object> reader = type.isEnum()
                ? text -> choose(text, List.of(type.getEnumConstants()), Expected::id)
                : READERS.get(Expected.boxed(type));
        Optional<String> name = Arrays.stream(annotations)
                .flatMap(annotation -> queryName(annotation).stream())
                .findFirst();
        return reader == null || name.isEmpty() ? null : new Strict<>(name.get(), type, reader);
    }

    private static Optional<String> queryName(Annotation annotation) {
        if (annotation instanceof QueryParam query) {
            return Optional.of("The parameter " + query.value());
        }
        return annotation instanceof RestQuery ? Optional.of("A query parameter") : Optional.empty();
    }

    private static <T> T choose(String text, List<T> values, Function<T, String> spelling) {
        return values.stream()
                .filter(value -> spelling.apply(value).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }

    /** Beyond four digits of a year, a time overflows on its way to the database. */
    private static Instant moment(String text) {
        OffsetDateTime time = OffsetDateTime.parse(text);
        if (Math.abs(time.getYear()) > LAST_YEAR) {
            throw new IllegalArgumentException();
        }
        return time.toInstant();
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException();
        }
        return value;
    }

    private record Strict<T>(String place, Class<T> type, Function<String, Object> reader)
            implements ParamConverter<T> {
        @Override
        @SuppressWarnings("unchecked") // Class.cast cannot box a primitive type.
        public T fromString(String text) {
            try {
                return (T) reader.apply(text);
            } catch (IllegalArgumentException | DateTimeException e) {
                throw new WebApplicationException(
                        Refusal.badInput(place + " must be " + Expected.of(type) + ", but is \"" + text + "\"."));
            }
        }

        @Override
        public String toString(T value) {
            return String.valueOf(value);
        }
    }
}
