package dev.vitrine.graphql.schema;

import static java.util.Comparator.comparing;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changeset;
import dev.vitrine.domain.page.Page;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.error.UserError;
import graphql.schema.DataFetcher;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where resolvers are registered. A field that has none stops the start, so adding one to the SDL publishes nothing by
 * accident. A resolver that returns a {@link Result} is answered with its value or its rejection.
 */
public final class Wiring {
    private final Map<String, List<Entry>> resolvers = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Predicate<Object>> models = new LinkedHashMap<>();

    public Wiring() {
        type("PageInfo", PageInfo.class).components("hasNextPage", "hasPreviousPage", "startCursor", "endCursor");
        type("UserError", UserError.class).components("code", "field", "message", "retryAfterSeconds");
    }

    public <R> void query(String field, Function<Call, @Nullable R> resolver) {
        querySince(null, field, resolver);
    }

    /** Replaces the earlier resolver from the changeset on. */
    public <R> void querySince(@Nullable Changeset changeset, String field, Function<Call, @Nullable R> resolver) {
        add("Query", field, changeset, environment -> {
            RequestContext context = RequestContext.of(environment);
            context.dependencies().countRootField();
            LoadBudget loaded = context.loaded();
            loaded.requireWithinLimits();
            Object value = unwrap(resolver.apply(new Call(environment)));
            loaded.count(value);
            return value;
        });
    }

    /** The resolver gives the payload's own fields; {@code errors} and {@code clientMutationId} are added. */
    public void mutation(String field, Function<Call, Result<Map<String, ?>, Rejection>> resolver) {
        add("Mutation", field, null, environment -> unwrap(resolver.apply(new Call(environment))));
    }

    /** Each type is wired once, so that a reader finds all its fields in one place. */
    public <S> Fields<S> type(String name, Class<S> model) {
        return type(name, model, source -> true);
    }

    /** For a model that stands behind several types, with the test that tells an interface which it is. */
    public <S> Fields<S> type(String name, Class<S> model, Predicate<S> isThisType) {
        if (models.put(name, source -> model.isInstance(source) && isThisType.test(model.cast(source))) != null) {
            throw new IllegalStateException("The type " + name + " is wired in two places");
        }
        return new Fields<>(name, model, null);
    }

    /** Wires {@code NameConnection} and {@code NameEdge} to a {@link Page}. */
    public void connection(String node) {
        add(node + "Connection", "nodes", null, new PropertyFetcher<Page<?>>(Page::items));
        add(node + "Connection", "edges", null, new PropertyFetcher<Page<?>>(Wiring::edges));
        add(
                node + "Connection",
                "pageInfo",
                null,
                new PropertyFetcher<Page<?>>(page ->
                        new PageInfo(page.hasNext(), page.hasPrevious(), page.startCursor(), page.endCursor())));
        type(node + "Edge", Edge.class).components("cursor", "node");
    }

    /** Adds {@code totalCount} to a connection. */
    public void totalCountOf(String node) {
        add(node + "Connection", "totalCount", null, new PropertyFetcher<Page<?>>(Page::totalCount));
    }

    /** Call this after every version has been assembled. */
    public void requireAllUsed() {
        List<String> unused = resolvers.keySet().stream()
                .filter(name -> !used.contains(name))
                .sorted()
                .toList();
        if (!unused.isEmpty()) {
            throw new IllegalStateException("No version has the wired fields " + unused);
        }
    }

    /** The resolver of the latest changeset that the version has. A payload holds only what its mutation put there. */
    DataFetcher<?> fetcherOf(String type, String field, ApiVersion version) {
        if (type.endsWith("Payload")) {
            return new PropertyFetcher<Map<?, ?>>(payload -> payload.get(field));
        }
        used.add(type + "." + field);
        return resolvers.getOrDefault(type + "." + field, List.of()).stream()
                .filter(entry -> entry.since() == null || version.has(entry.since()))
                .max(comparing(entry ->
                        entry.since() == null ? LocalDate.MIN : entry.since().date()))
                .orElseThrow(() -> new IllegalStateException(type + "." + field + " has no resolver"))
                .fetcher();
    }

    /** The object types that the value could be. */
    Stream<String> typesOf(Object source) {
        return models.entrySet().stream()
                .filter(model -> model.getValue().test(source))
                .map(Map.Entry::getKey);
    }

    private void add(String type, String field, @Nullable Changeset since, DataFetcher<?> fetcher) {
        List<Entry> entries = resolvers.computeIfAbsent(type + "." + field, any -> new ArrayList<>());
        if (entries.stream().anyMatch(entry -> Objects.equals(entry.since(), since))) {
            throw new IllegalStateException(type + "." + field + " has two resolvers");
        }
        entries.add(new Entry(since, fetcher));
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

    /** The resolvers of one object type. */
    public final class Fields<S> {
        private final String type;
        private final Class<S> model;
        private final @Nullable Changeset since;

        private Fields(String type, Class<S> model, @Nullable Changeset since) {
            this.type = type;
            this.model = model;
            this.since = since;
        }

        /** The resolvers that follow replace the earlier ones from this changeset on. */
        public Fields<S> since(Changeset changeset) {
            return new Fields<>(type, model, changeset);
        }

        /** Fields that are the model's record components of the same names. */
        public Fields<S> components(String... names) {
            Arrays.stream(names).forEach(name -> add(type, name, since, PropertyFetcher.ofComponent(model, name)));
            return this;
        }

        /** A field that needs only its parent. */
        public Fields<S> property(String name, Function<S, @Nullable Object> getter) {
            add(type, name, since, new PropertyFetcher<>(getter));
            return this;
        }

        public <R> Fields<S> field(String name, BiFunction<S, Call, @Nullable R> resolver) {
            add(
                    type,
                    name,
                    since,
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

    private record Entry(@Nullable Changeset since, DataFetcher<?> fetcher) {}
}
