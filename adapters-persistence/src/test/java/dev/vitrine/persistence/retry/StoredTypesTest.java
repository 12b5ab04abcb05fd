package dev.vitrine.persistence.retry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.rating.Rating;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoredTypesTest {
    @Test
    void everyTypeInsideAStoredTypeHasATagToo() {
        Stream<Class<?>> inside = StoredTypes.BY_TAG.values().stream()
                .filter(Class::isRecord)
                .flatMap(type -> Arrays.stream(type.getRecordComponents()))
                .flatMap(component -> classesIn(component.getGenericType()))
                .filter(type -> type.isRecord() || type.isEnum());

        assertThat(inside).isNotEmpty().isSubsetOf(StoredTypes.BY_TAG.values());
    }

    @Test
    void aTagIsReadWhateverPackageStandsBeforeIt() {
        assertThat(OutcomeJson.read("{\"@\": \"com.elsewhere.Rating\", \"halves\": 9}"))
                .isEqualTo(new Rating(9));
    }

    private static Stream<Class<?>> classesIn(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Arrays.stream(generic.getActualTypeArguments()).flatMap(StoredTypesTest::classesIn);
        }
        Class<?> plain = (Class<?>) type;
        return plain.isSealed() ? Arrays.stream(plain.getPermittedSubclasses()) : Stream.of(plain);
    }
}
