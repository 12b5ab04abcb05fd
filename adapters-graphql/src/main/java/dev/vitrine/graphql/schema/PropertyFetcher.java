package dev.vitrine.graphql.schema;

import static java.util.Objects.requireNonNull;

import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.LightDataFetcher;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a field from its parent alone, which spares the engine from building an environment for it. */
record PropertyFetcher<S>(Function<S, @Nullable Object> getter) implements LightDataFetcher<Object> {
    static <S> PropertyFetcher<S> ofComponent(Class<S> model, String name) {
        Method accessor = Arrays.stream(model.getRecordComponents())
                .filter(component -> component.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(model.getSimpleName() + " has no component " + name))
                .getAccessor();
        return new PropertyFetcher<>(source -> {
            try {
                return accessor.invoke(source);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        });
    }

    @Override
    @SuppressWarnings("unchecked") // The field was wired for this model.
    public @Nullable Object get(
            GraphQLFieldDefinition field, @Nullable Object source, Supplier<DataFetchingEnvironment> environment) {
        return getter.apply((S) requireNonNull(source));
    }

    @Override
    public @Nullable Object get(DataFetchingEnvironment environment) {
        return get(environment.getFieldDefinition(), environment.getSource(), () -> environment);
    }
}
