package dev.vitrine.persistence.database;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.domain.access.Token;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Vitrine's own records as JSON that names their types, so that they can be read back with no schema. A component that
 * the text lacks, as after an upgrade, reads as empty, or as null if it is a record. Renaming a stored record fails the
 * retries that hold it until their keys expire. A {@link Token} is never written.
 */
public final class RecordJson {
    private static final String TYPE = "@";
    private static final String VALUE = "=";
    private static final String OWN_PACKAGE = "dev.vitrine.";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private RecordJson() {}

    public static String write(Object value) {
        return toJson(value).toString();
    }

    public static Object read(String text) {
        return requireNonNull(fromJson(JsonText.read(text, new TypeReference<JsonNode>() {})));
    }

    /** The records of one type, at any depth. */
    public static <T extends Record> List<T> findAll(String text, Class<T> type) {
        return objectsIn(JsonText.read(text, new TypeReference<JsonNode>() {}))
                .filter(json -> json.path(TYPE).asText().equals(type.getName()))
                .map(json -> type.cast(ownTypeFromJson(json)))
                .toList();
    }

    private static Stream<JsonNode> objectsIn(JsonNode json) {
        return Stream.concat(
                Stream.of(json).filter(JsonNode::isObject), json.valueStream().flatMap(RecordJson::objectsIn));
    }

    private static JsonNode toJson(@Nullable Object value) {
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
            return tagged(value.getClass().getSimpleName()).put(VALUE, value.toString());
        }
        if (value instanceof Enum<?> constant) {
            return tagged(constant.getDeclaringClass().getName()).put(VALUE, constant.name());
        }
        return recordToJson(value instanceof Token ? Token.WITHHELD : (Record) value);
    }

    private static JsonNode recordToJson(Record value) {
        ObjectNode json = tagged(value.getClass().getName());
        try {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                json.set(component.getName(), toJson(component.getAccessor().invoke(value)));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot store " + value.getClass(), e);
        }
        return json;
    }

    private static @Nullable Object fromJson(JsonNode json) {
        if (json.isArray()) {
            return json.valueStream().map(RecordJson::fromJson).toList();
        }
        if (!json.isObject()) {
            return json.isTextual()
                    ? json.textValue()
                    : json.isBoolean() ? Boolean.valueOf(json.booleanValue()) : json.numberValue();
        }
        JsonNode value = json.path(VALUE);
        return switch (json.path(TYPE).asText()) {
            case "Set" -> value.valueStream().map(RecordJson::fromJson).collect(toUnmodifiableSet());
            case "Optional" -> Optional.ofNullable(fromJson(value));
            case "Instant" -> Instant.parse(value.asText());
            case "Long" -> Long.valueOf(value.asText());
            default -> ownTypeFromJson(json);
        };
    }

    private static Object ownTypeFromJson(JsonNode json) {
        String name = json.path(TYPE).asText();
        try {
            Class<?> type = Class.forName(name, false, RecordJson.class.getClassLoader());
            if (!name.startsWith(OWN_PACKAGE) || !(type.isEnum() || type.isRecord())) {
                throw new IllegalStateException(name + " is not a type that is stored");
            }
            if (type.isEnum()) {
                return type.getField(json.path(VALUE).asText()).get(null);
            }
            List<RecordComponent> components = List.of(type.getRecordComponents());
            Constructor<?> canonical = type.getConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            return canonical.newInstance(components.stream()
                    .map(component -> json.has(component.getName())
                            ? fromJson(json.get(component.getName()))
                            : emptyOf(component.getType()))
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read a stored " + name, e);
        }
    }

    private static @Nullable Object emptyOf(Class<?> type) {
        return Map.<Class<?>, Object>of(
                        List.class,
                        List.of(),
                        Set.class,
                        Set.of(),
                        Optional.class,
                        Optional.empty(),
                        boolean.class,
                        false,
                        int.class,
                        0,
                        long.class,
                        0L,
                        double.class,
                        0.0)
                .get(type);
    }

    private static ArrayNode arrayOf(Stream<?> items) {
        return NODES.arrayNode().addAll(items.map(RecordJson::toJson).toList());
    }

    private static ObjectNode tagged(String type) {
        return NODES.objectNode().put(TYPE, type);
    }
}
