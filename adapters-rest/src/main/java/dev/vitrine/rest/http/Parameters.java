package dev.vitrine.rest.http;

import dev.vitrine.domain.page.PageRequest;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Named text, from a query string or a form. An empty value is the same as none. */
public record Parameters(Function<String, @Nullable String> lookup) {

    public <T> @Nullable T optional(String name, Type<T> type) {
        String text = lookup.apply(name);
        if (text == null || text.isEmpty()) {
            return null;
        }
        return Optional.ofNullable(type.fromText().apply(text))
                .orElseThrow(() -> type.complaint().apply(name).refusal());
    }

    /** Unlike the other types, text may be empty: an empty filter must not turn into no filter. */
    public @Nullable String text(String name) {
        return lookup.apply(name);
    }

    public PageRequest page() {
        return new PageRequest(optional("first", Type.INTEGER), optional("after", Type.TEXT));
    }
}
