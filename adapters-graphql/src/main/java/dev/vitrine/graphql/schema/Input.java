package dev.vitrine.graphql.schema;

import static java.util.Objects.requireNonNull;

import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.value.Id;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Arguments, or an input object. The engine has already checked them against the schema, so the casts hold. */
public record Input(Map<?, ?> values) {

    public <T> @Nullable T optional(String name, Class<T> type) {
        Object value = values.get(name);
        return value == null ? null : convert(value, type);
    }

    public <T> T required(String name, Class<T> type) {
        return requireNonNull(optional(name, type));
    }

    public @Nullable String text(String name) {
        return optional(name, String.class);
    }

    public String id(String name) {
        return required(name, String.class);
    }

    public <T> List<T> list(String name, Class<T> type) {
        return ((List<?>) requireNonNull(values.get(name)))
                .stream().map(item -> convert(item, type)).toList();
    }

    public <T> @Nullable List<T> optionalList(String name, Class<T> type) {
        return values.get(name) == null ? null : list(name, type);
    }

    public <T extends Id> List<T> ids(String name, Function<String, T> type) {
        return list(name, String.class).stream().map(type).toList();
    }

    public <T> Change<T> change(String name, Class<T> type) {
        return values.containsKey(name) ? Change.to(optional(name, type)) : Change.keep();
    }

    public <T> Change<List<T>> changeList(String name, Class<T> type) {
        return values.containsKey(name) ? Change.to(optionalList(name, type)) : Change.keep();
    }

    public PageRequest page() {
        return new PageRequest(optional("first", Integer.class), text("after"));
    }

    private static <T> T convert(Object value, Class<T> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> constant.toString().equals(value))
                    .findFirst()
                    .orElseThrow();
        }
        return type.cast(type == Input.class ? new Input((Map<?, ?>) value) : value);
    }
}
