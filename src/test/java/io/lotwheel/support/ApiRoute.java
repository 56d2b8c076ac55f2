package io.lotwheel.support;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One route of the API, found by its annotations, so that a test of all routes cannot miss a new one.
 *
 * @param path under /api, such as /v1/lines/{id}
 */
public record ApiRoute(String verb, String path, Method method) {
    public static List<ApiRoute> all() {
        return in(Compiled.CLASSES);
    }

    public static List<ApiRoute> in(List<Class<?>> classes) {
        return classes.stream()
                .filter(type -> type.isAnnotationPresent(Path.class))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .flatMap(method -> verbs(method)
                        .map(verb -> new ApiRoute(verb, part(method.getDeclaringClass()) + part(method), method)))
                .sorted(Comparator.comparing(ApiRoute::path).thenComparing(ApiRoute::verb))
                .toList();
    }

    /** The route without the names of its path's parameters, which no caller sees. */
    public String name() {
        return verb + " " + path.replaceAll("\\{[^}]*}", "{}");
    }

    public Optional<Type> body() {
        return Arrays.stream(method.getParameters())
                .filter(parameter -> Arrays.stream(parameter.getAnnotations()).noneMatch(ApiRoute::isOfRest))
                .map(Parameter::getParameterizedType)
                .findFirst();
    }

    /** The query parameters, with their types. */
    public Map<String, Type> query() {
        Map<String, Type> query = new LinkedHashMap<>();
        for (Parameter parameter : method.getParameters()) {
            addQuery(query, parameter, parameter.getParameterizedType());
        }
        return query;
    }

    private static void addQuery(Map<String, Type> query, AnnotatedElement holder, Type type) {
        if (holder.isAnnotationPresent(QueryParam.class)) {
            query.put(holder.getAnnotation(QueryParam.class).value(), type);
        } else if (holder.isAnnotationPresent(BeanParam.class)) {
            for (Class<?> bean = (Class<?>) type; bean != null; bean = bean.getSuperclass()) {
                Arrays.stream(bean.getDeclaredFields())
                        .forEach(field -> addQuery(query, field, field.getGenericType()));
            }
        }
    }

    private static boolean isOfRest(Annotation annotation) {
        return annotation.annotationType().getName().matches("(jakarta\\.ws\\.rs|org\\.jboss\\.resteasy)\\..*");
    }

    private static Stream<String> verbs(Method method) {
        return Arrays.stream(method.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(HttpMethod::value);
    }

    private static String part(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : "/" + path.value().replaceAll("^/|/$", "");
    }
}
