package dev.vitrine.graphql.schema;

import dev.vitrine.application.call.Result;
import dev.vitrine.domain.page.Page;
import dev.vitrine.graphql.error.Rejection;
import graphql.schema.DataFetcher;
import graphql.schema.PropertyDataFetcher;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where resolvers are registered. One that returns a {@link Result} is answered with its value or its rejection. */
public final class Wiring {
    private final Map<String, DataFetcher<?>> fetchers = new HashMap<>();
    private final Map<String, Predicate<Object>> members = new LinkedHashMap<>();

    public <R> void query(String field, Function<Call, @Nullable R> resolver) {
        add("Query", field, environment -> {
            LoadBudget loaded = Session.of(environment).loaded();
            loaded.requireWithinLimits();
            Object value = unwrap(resolver.apply(new Call(environment)));
            loaded.count(value);
            return value;
        });
    }

    /** The resolver gives the payload's own fields; {@code errors} and {@code clientMutationId} are added. */
    public void mutation(String field, Function<Call, Result<Map<String, ?>, Rejection>> resolver) {
        add("Mutation", field, environment -> unwrap(resolver.apply(new Call(environment))));
    }

    public <S> Fields<S> type(String name, Class<S> model) {
        return type(name, model, source -> true);
    }

    /** For a model that stands behind several types, with the test that tells an interface which it is. */
    public <S> Fields<S> type(String name, Class<S> model, Predicate<S> isThisType) {
        members.putIfAbsent(name, source -> model.isInstance(source) && isThisType.test(model.cast(source)));
        return new Fields<>(name, model);
    }

    /** Wires {@code NameConnection} and {@code NameEdge} to a {@link Page}. */
    public void connection(String node) {
        add(node + "Connection", "nodes", Wiring.<Page<?>>light(Page::items));
        add(node + "Connection", "edges", Wiring.<Page<?>>light(Wiring::edges));
        add(
                node + "Connection",
                "pageInfo",
                Wiring.<Page<?>>light(page ->
                        new PageInfo(page.hasNext(), page.hasPrevious(), page.startCursor(), page.endCursor())));
    }

    /** A field with no resolver reads the record component or map entry of its name. */
    DataFetcher<?> fetcherOf(String type, String field) {
        return fetchers.getOrDefault(type + "." + field, PropertyDataFetcher.fetching(field));
    }

    String typeOf(Object source) {
        return members.entrySet().stream()
                .filter(member -> member.getValue().test(source))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private void add(String type, String field, DataFetcher<?> fetcher) {
        if (fetchers.put(type + "." + field, fetcher) != null) {
            throw new IllegalStateException(type + "." + field + " has two resolvers");
        }
    }

    private static @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof Result<?, ?> result
                ? result.orElseThrow(error -> ((Rejection) error).toException())
                : value;
    }

    private static <T> List<Edge> edges(Page<T> page) {
        return page.items().stream()
                .map(item -> new Edge(page.cursorOf(item), item))
                .toList();
    }

    private static <S> DataFetcher<?> light(Function<S, @Nullable Object> getter) {
        return new Property<>(getter);
    }

    /** The resolvers of one object type. */
    public final class Fields<S> {
        private final String type;
        private final Class<S> model;

        private Fields(String type, Class<S> model) {
            this.type = type;
            this.model = model;
        }

        /** A field that needs only its parent. */
        public Fields<S> property(String name, Function<S, @Nullable Object> getter) {
            add(type, name, light(getter));
            return this;
        }

        public <R> Fields<S> field(String name, BiFunction<S, Call, @Nullable R> resolver) {
            add(
                    type,
                    name,
                    environment -> unwrap(resolver.apply(model.cast(environment.getSource()), new Call(environment))));
            return this;
        }
    }

    /** An item with its cursor. */
    public record Edge(String cursor, Object node) {}

    /** Where a page lies. */
    public record PageInfo(
            boolean hasNextPage,
            boolean hasPreviousPage,
            @Nullable String startCursor,
            @Nullable String endCursor) {}
}
