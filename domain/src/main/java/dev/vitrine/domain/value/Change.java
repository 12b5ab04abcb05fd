package dev.vitrine.domain.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One field of an update: left alone, set, or cleared by setting it to null. */
public record Change<T>(boolean given, @Nullable T value) {

    public static <T> Change<T> keep() {
        return new Change<>(false, null);
    }

    public static <T> Change<T> to(@Nullable T value) {
        return new Change<>(true, value);
    }

    public <R> Change<R> map(Function<T, R> mapping) {
        return new Change<>(given, value == null ? null : mapping.apply(value));
    }

    public @Nullable T applyTo(@Nullable T current) {
        return given ? value : current;
    }
}
