package io.lotwheel.ui.audit;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.audit.AuditEvent;
import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.kernel.Json;
import io.lotwheel.ui.kit.Formats;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value of an event, before and after, named in words after its place in the event's JSON. */
record ValueChange(String name, String before, String after) {
    private static final Pattern FIELD_NAME = Pattern.compile("[a-z][a-zA-Z]*");

    /** The values whose keys are product codes, which stay as they were written. */
    private static final Set<String> BY_PRODUCT = Set.of("stock", "target");

    static List<ValueChange> of(AuditEvent event) {
        Map<String, String> before = flattened(event.oldValue());
        Map<String, String> after = flattened(event.newValue());
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(name -> new ValueChange(
                        name, before.getOrDefault(name, Formats.NONE), after.getOrDefault(name, Formats.NONE)))
                .filter(change -> !change.before().equals(change.after()))
                .toList();
    }

    static Map<String, String> flattened(@Nullable String json) {
        Map<String, String> values = new LinkedHashMap<>();
        if (json != null) {
            flatten("", Json.read(json, JsonNode.class), values);
        }
        return values;
    }

    private static void flatten(String name, JsonNode node, Map<String, String> values) {
        if (node.isObject()) {
            node.properties().stream()
                    .filter(field -> !EnteredUnits.restates(node::fieldNames, field.getKey()))
                    .forEach(field -> flatten(within(name, field.getKey()), field.getValue(), values));
        } else if (node.isFloatingPointNumber()) {
            values.put(name, Formats.exact(node.doubleValue()));
        } else if (node.isBoolean()) {
            values.put(name, Change.Field.text(node.booleanValue()));
        } else if (node.isTextual() && name.endsWith(" at")) {
            values.put(name, moment(node.asText()));
        } else if (!node.isNull()) {
            values.put(name, node.isArray() ? node.toString() : node.asText());
        }
    }

    private static String moment(String text) {
        try {
            return Formats.dateTime(Instant.parse(text));
        } catch (DateTimeException noMoment) {
            return text;
        }
    }

    static String within(String parent, String key) {
        boolean field = FIELD_NAME.matcher(key).matches() && !BY_PRODUCT.contains(parent);
        String words = field || key.startsWith("attribute:") ? new Change.Field(key, null, null).label() : key;
        return parent.isEmpty() ? words : parent + " › " + words;
    }
}
