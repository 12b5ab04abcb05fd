package dev.vitrine.rest.http;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of value is read, from JSON or from text.
 *
 * @param failureFor what to say of a field that holds something else
 */
public record ValueType<T>(
        Function<JsonNode, @Nullable T> fromJson,
        Function<String, @Nullable T> fromText,
        Function<String, Failure> failureFor) {
    public static final ValueType<String> TEXT =
            new ValueType<>(JsonNode::textValue, text -> text, wrongType("string"));

    public static final ValueType<Integer> INTEGER = new ValueType<>(
            json -> json.canConvertToExactIntegral() && json.canConvertToInt() ? json.intValue() : null,
            text -> text.matches("-?\\d{1,9}") ? Integer.valueOf(text) : null,
            wrongType("integer"));

    public static final ValueType<Boolean> BOOLEAN =
            new ValueType<>(json -> json.isBoolean() ? json.booleanValue() : null, text -> null, wrongType("boolean"));

    public static final ValueType<Double> NUMBER =
            new ValueType<>(json -> json.isNumber() ? json.doubleValue() : null, text -> null, wrongType("number"));

    /** A name of the enum, in any letter case. */
    public static <E extends Enum<E>> ValueType<E> oneOf(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        Function<String, @Nullable E> named = text -> constants.stream()
                .filter(constant -> constant.name().equalsIgnoreCase(text))
                .findFirst()
                .orElse(null);
        return new ValueType<>(
                json -> named.apply(json.asText()),
                named,
                field -> Reason.NOT_ONE_OF.at(
                        field, constants.stream().map(Enum::name).collect(joining(", "))));
    }

    public <R> ValueType<R> map(Function<T, R> mapping) {
        return new ValueType<>(
                json -> Optional.ofNullable(fromJson.apply(json)).map(mapping).orElse(null),
                text -> Optional.ofNullable(fromText.apply(text)).map(mapping).orElse(null),
                failureFor);
    }

    static Function<String, Failure> wrongType(String expected) {
        return field -> Reason.WRONG_TYPE.at(field, expected);
    }
}
