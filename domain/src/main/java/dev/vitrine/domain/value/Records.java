package dev.vitrine.domain.value;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks inside values that are built from records, lists and optionals. */
public final class Records {
    private Records() {}

    /** Returns every instance of the type in the value, at any depth. */
    public static <T> Stream<T> allIn(@Nullable Object value, Class<T> type) {
        return type.isInstance(value)
                ? Stream.of(type.cast(value))
                : partsOf(value).flatMap(part -> allIn(part, type));
    }

    private static Stream<?> partsOf(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream();
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream();
        }
        return value instanceof Record
                ? Arrays.stream(value.getClass().getRecordComponents()).map(component -> read(component, value))
                : Stream.empty();
    }

    private static @Nullable Object read(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + component, e);
        }
    }
}
