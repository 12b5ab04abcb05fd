package dev.vitrine.rest.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.value.ListRule;
import dev.vitrine.domain.value.TextRule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object being read into a command. Every wrong or unknown field is reported, all together. */
public final class JsonFields {
    private final ObjectNode json;
    private final String prefix;
    private final Violations violations;
    private final Set<String> known = new LinkedHashSet<>();

    private JsonFields(ObjectNode json, String prefix, Violations violations) {
        this.json = json;
        this.prefix = prefix;
        this.violations = violations;
    }

    static <T> T read(ObjectNode json, Function<JsonFields, T> reader) {
        return Violations.check(violations -> new JsonFields(json, "", violations).readAll(reader));
    }

    public <T> @Nullable T optional(String name, ValueType<T> type) {
        JsonNode value = valueOf(name);
        return value == null ? null : convert(name, value, type);
    }

    /**
     * If the field is missing, this records an error and returns the stand-in, so that the other fields can still be
     * checked.
     */
    public <T> T required(String name, ValueType<T> type, T standIn) {
        if (valueOf(name) == null) {
            violations.add(Reason.BLANK.at(prefix + name));
        }
        return requireNonNullElse(optional(name, type), standIn);
    }

    public @Nullable String text(String name) {
        return optional(name, ValueType.TEXT);
    }

    public <T> Change<T> change(String name, ValueType<T> type) {
        T value = optional(name, type);
        return json.has(name) ? Change.to(value) : Change.keep();
    }

    public <T> Change<T> changeObject(String name, Function<JsonFields, T> reader) {
        JsonNode value = valueOf(name);
        if (value instanceof ObjectNode object) {
            return Change.to(new JsonFields(object, prefix + name + ".", violations).readAll(reader));
        }
        if (value != null) {
            violations.add(ValueType.wrongType("object").apply(prefix + name));
        }
        return json.has(name) ? Change.to(null) : Change.keep();
    }

    public <T> @Nullable List<T> optionalList(String name, ValueType<T> type) {
        return valueOf(name) == null ? null : list(name, type);
    }

    public <T> Change<List<T>> changeList(String name, ValueType<T> type, ListRule length) {
        List<T> items = list(name, type, length);
        return json.has(name) ? Change.to(json.hasNonNull(name) ? items : null) : Change.keep();
    }

    /** An absent list is an empty one. */
    public <T> List<T> list(String name, ValueType<T> type) {
        return list(name, type, ListRule.DEFAULT);
    }

    public <T> List<T> list(String name, ValueType<T> type, ListRule length) {
        JsonNode value = requireNonNullElse(valueOf(name), json.arrayNode());
        if (!value.isArray()) {
            violations.add(ValueType.wrongType("array").apply(prefix + name));
            return List.of();
        }
        length.enforce(prefix + name, value.size());
        return value.valueStream()
                .map(item -> convert(name, item, type))
                .filter(Objects::nonNull)
                .toList();
    }

    private <T> T readAll(Function<JsonFields, T> reader) {
        T command = reader.apply(this);
        json.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !known.contains(name))
                .limit(10)
                .forEach(name -> violations.add(
                        Reason.UNKNOWN_FIELD.at(prefix + TextRule.excerpt(name, 100), String.join(", ", known))));
        return command;
    }

    private @Nullable JsonNode valueOf(String name) {
        known.add(name);
        return json.hasNonNull(name) ? json.get(name) : null;
    }

    private <T> @Nullable T convert(String name, JsonNode value, ValueType<T> type) {
        T converted = type.fromJson().apply(value);
        if (converted == null) {
            violations.add(type.failureFor().apply(prefix + name));
        }
        return converted;
    }
}
