package dev.vitrine.persistence.retry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.persistence.database.JsonText;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a write's outcome. A component that was added since the text was written reads as false, zero, an
 * empty list or null.
 */
public final class OutcomeJson {
    private static final TaggedJson JSON = new TaggedJson(StoredTypes::tagOf, (type, index, value) -> true);
    private static final Map<Class<?>, Object> EMPTY_VALUES =
            Map.of(List.class, List.of(), boolean.class, false, int.class, 0);

    private OutcomeJson() {}

    static String write(Object outcome) {
        return JSON.write(outcome);
    }

    public static Object read(String text) {
        return requireNonNull(fromJson(JsonText.read(text, new TypeReference<JsonNode>() {})));
    }

    private static @Nullable Object fromJson(JsonNode json) {
        if (json.isArray()) {
            return json.valueStream().map(OutcomeJson::fromJson).toList();
        }
        if (json.isTextual()) {
            return json.textValue();
        }
        if (!json.isObject()) {
            return json.isBoolean() ? Boolean.valueOf(json.booleanValue()) : json.numberValue();
        }
        JsonNode value = json.path(TaggedJson.VALUE);
        String tag = json.path(TaggedJson.TAG).asText();
        return switch (tag) {
            case "Set" -> value.valueStream().map(OutcomeJson::fromJson).collect(toUnmodifiableSet());
            case "Optional" -> Optional.ofNullable(fromJson(value));
            case "Instant" -> Instant.parse(value.asText());
            case "Long" -> Long.valueOf(value.asText());
            default -> recordOrEnum(StoredTypes.typeOf(tag), json);
        };
    }

    private static Object recordOrEnum(Class<?> type, JsonNode json) {
        try {
            if (type.isEnum()) {
                return type.getField(json.path(TaggedJson.VALUE).asText()).get(null);
            }
            List<RecordComponent> components = List.of(type.getRecordComponents());
            return type.getConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(components.stream()
                            .map(component -> json.has(component.getName())
                                    ? fromJson(json.get(component.getName()))
                                    : EMPTY_VALUES.get(component.getType()))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read a stored " + type, e);
        }
    }
}
