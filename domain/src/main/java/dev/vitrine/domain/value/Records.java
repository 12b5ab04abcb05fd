package dev.vitrine.domain.value;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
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

    /** Returns the values of the record's components, in order. */
    public static List<@Nullable Object> valuesOf(Object record) {
        return Arrays.stream(record.getClass().getRecordComponents())
                .<@Nullable Object>map(component -> read(component, record))
                .toList();
    }

    private static Stream<?> partsOf(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream();
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream();
        }
        return value instanceof Record ? valuesOf(value).stream() : Stream.empty();
    }

    private static @Nullable Object read(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + component, e);
        }
    }
}
