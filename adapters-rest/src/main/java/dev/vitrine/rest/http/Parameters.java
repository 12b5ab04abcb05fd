package dev.vitrine.rest.http;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.PageRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Named text, from a query string or a form. Of a name that repeats, the first value counts. */
public record Parameters(Function<String, List<String>> lookup) {

    /** An empty value is the same as none. */
    public <T> @Nullable T optional(String name, ValueType<T> type) {
        String text = text(name);
        if (text == null || text.isEmpty()) {
            return null;
        }
        return Optional.ofNullable(type.fromText().apply(text))
                .orElseThrow(() -> type.failureFor().apply(name).refusal());
    }

    /** Unlike the other types, text may be empty: an empty filter must not turn into no filter. */
    public @Nullable String text(String name) {
        return lookup.apply(name).stream().findFirst().orElse(null);
    }

    /** Every value of a name that repeats; null if there is none. */
    public @Nullable List<String> all(String name) {
        List<String> values = lookup.apply(name);
        return values.isEmpty() ? null : values;
    }

    public <T> @Nullable List<T> all(String name, ValueType<T> type) {
        List<String> texts = all(name);
        return texts == null
                ? null
                : texts.stream()
                        .flatMap(text -> Stream.ofNullable(new Parameters(any -> List.of(text)).optional(name, type)))
                        .toList();
    }

    /** A flag that may also be absent. */
    public @Nullable Boolean optionalFlag(String name) {
        return text(name) == null ? null : Boolean.valueOf(flag(name));
    }

    /** A bare name is true, and a misspelt value is refused, so that neither is taken for false. */
    public boolean flag(String name) {
        return switch (requireNonNullElse(text(name), "false").toLowerCase(Locale.ROOT)) {
            case "true", "1", "" -> true;
            case "false", "0" -> false;
            default -> throw Reason.NOT_ONE_OF.at(name, "true, false").refusal();
        };
    }

    public PageRequest page() {
        return new PageRequest(optional("first", ValueType.INTEGER), optional("after", ValueType.TEXT));
    }
}
