package dev.vitrine.persistence.retry;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.domain.access.Token;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes values, lists and records as JSON in which each object says what it is. A {@link Token} is never written.
 *
 * @param tags gives the tag of a record or an enum
 * @param components chooses which components of a record are written
 */
record TaggedJson(Function<Class<?>, String> tags, ComponentFilter components) {
    static final String TAG = "@";
    static final String VALUE = "=";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    String write(Object value) {
        return toJson(value).toString();
    }

    private JsonNode toJson(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Double) {
            return NODES.pojoNode(value);
        }
        if (value instanceof List<?> items) {
            return arrayOf(items.stream());
        }
        if (value instanceof Set<?> items) {
            return tagged("Set").set(VALUE, arrayOf(items.stream().sorted(comparing(String::valueOf))));
        }
        if (value instanceof Optional<?> optional) {
            return tagged("Optional").set(VALUE, toJson(optional.orElse(null)));
        }
        if (value instanceof Instant || value instanceof Long) {
            return tagged(value instanceof Instant ? "Instant" : "Long").put(VALUE, value.toString());
        }
        if (value instanceof Enum<?> constant) {
            return tagged(tags.apply(constant.getDeclaringClass())).put(VALUE, constant.name());
        }
        return recordToJson(value instanceof Token ? Token.WITHHELD : (Record) value);
    }

    private JsonNode recordToJson(Record record) {
        ObjectNode json = tagged(tags.apply(record.getClass()));
        RecordComponent[] all = record.getClass().getRecordComponents();
        try {
            for (int i = 0; i < all.length; i++) {
                Object value = all[i].getAccessor().invoke(record);
                if (components.includes(record.getClass(), i, value)) {
                    json.set(all[i].getName(), toJson(value));
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot store " + record.getClass(), e);
        }
        return json;
    }

    private ArrayNode arrayOf(Stream<?> items) {
        return NODES.arrayNode().addAll(items.map(this::toJson).toList());
    }

    private static ObjectNode tagged(String tag) {
        return NODES.objectNode().put(TAG, tag);
    }

    interface ComponentFilter {
        boolean includes(Class<?> type, int index, @Nullable Object value);
    }
}
