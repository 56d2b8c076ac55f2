package io.lotwheel.api;

import java.lang.invoke.MethodType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** How to write a value of some type, in words for an API's caller. */
final class Expected {
    private static final Map<Class<?>, String> WORDS = Map.ofEntries(
            Map.entry(String.class, "text"),
            Map.entry(Boolean.class, "true or false"),
            Map.entry(Integer.class, "a whole number"),
            Map.entry(Long.class, "a whole number"),
            Map.entry(Double.class, "a number"),
            Map.entry(Instant.class, "a time such as 2030-03-01T06:00:00Z"),
            Map.entry(LocalDate.class, "a date such as 2030-03-01"),
            Map.entry(LocalTime.class, "a time of day such as 06:00"),
            Map.entry(ZoneId.class, "a time zone such as Europe/Berlin"));

    private Expected() {}

    static String of(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(Expected::id)
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        boolean list = type.isArray() || Collection.class.isAssignableFrom(type);
        return WORDS.getOrDefault(boxed(type), list ? "a list" : "one JSON object");
    }

    static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    /** An enum constant, or its name, as the API spells it. */
    static String id(Object constant) {
        String name = constant instanceof Enum<?> named ? named.name() : constant.toString();
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
