package io.lotwheel.release;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import io.lotwheel.kernel.Json;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestResponse;

/** The fields of a type's JSON as Jackson sees them, by path, so that the classes behind them are free to change. */
final class JsonSurface {
    private static final ObjectMapper MAPPER = Json.mapper();

    private final boolean incoming;
    private final List<String> facts = new ArrayList<>();
    private final Set<JavaType> around = new HashSet<>();

    private JsonSurface(boolean incoming) {
        this.incoming = incoming;
    }

    static String[] written(String name, Type type) {
        return new JsonSurface(false).of(name, type);
    }

    static String[] read(String name, Type type) {
        return new JsonSurface(true).of(name, type);
    }

    private String[] of(String name, Type type) {
        walk(name, MAPPER.constructType(type), Set.of());
        return facts.toArray(String[]::new);
    }

    private void walk(String path, JavaType type, Set<String> ignored) {
        Class<?> raw = MethodType.methodType(type.getRawClass()).wrap().returnType();
        if (raw == RestResponse.class) {
            walk(path, type.containedType(0), ignored);
        } else if (type.isContainerType()) {
            walk(path + (type.isMapLikeType() ? "{}" : "[]"), type.getContentType(), ignored);
        } else if (raw.isEnum()) {
            for (Object constant : raw.getEnumConstants()) {
                facts.add(path + " = " + spelling(constant));
            }
        } else if (!raw.getName().startsWith("io.lotwheel.")) {
            facts.add(path + ": " + (Number.class.isAssignableFrom(raw) ? "Number" : raw.getSimpleName()));
        } else if (around.add(type)) {
            fields(path, type, ignored);
            around.remove(type);
        } else {
            facts.add(path + ": as above");
        }
    }

    private void fields(String path, JavaType type, Set<String> ignored) {
        BeanDescription bean = incoming
                ? MAPPER.getDeserializationConfig().introspect(type)
                : MAPPER.getSerializationConfig().introspect(type);
        Set<String> hidden = ignoredBy(type.getRawClass().getAnnotation(JsonIgnoreProperties.class));
        for (BeanPropertyDefinition field : bean.findProperties()) {
            if ((incoming ? field.couldDeserialize() : field.couldSerialize())
                    && !ignored.contains(field.getName())
                    && !hidden.contains(field.getName())) {
                AnnotatedMember member = field.getPrimaryMember();
                walk(
                        member.hasAnnotation(JsonUnwrapped.class) ? path : path + "." + field.getName(),
                        field.getPrimaryType(),
                        ignoredBy(member.getAnnotation(JsonIgnoreProperties.class)));
            }
        }
    }

    private static Set<String> ignoredBy(JsonIgnoreProperties annotation) {
        return annotation == null ? Set.of() : Set.of(annotation.value());
    }

    private static String spelling(Object constant) {
        return MAPPER.valueToTree(constant).asText();
    }
}
