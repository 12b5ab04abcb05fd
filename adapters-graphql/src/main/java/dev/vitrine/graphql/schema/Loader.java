package dev.vitrine.graphql.schema;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.value.Id;
import dev.vitrine.graphql.error.Rejection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.dataloader.DataLoader;
import org.dataloader.DataLoaderFactory;
import org.dataloader.DataLoaderOptions;
import org.jspecify.annotations.Nullable;

/** A batched read. Each request gets its own DataLoader, and so its own cache, on first use. */
public record Loader<K, V>(String name, int keysAtOnce, Batch<K, V> batch) {
    private static final int IDS_AT_ONCE = 500;

    /** Loads objects by their ids; a missing one is null. */
    public static <K extends Id, V extends Resource> Loader<K, V> byId(String name, Finder<K, V> finder) {
        return new Loader<>(
                name,
                IDS_AT_ONCE,
                (caller, ids, errors) -> finder.findAll(caller, ids, errors).map(found -> {
                    Map<Id, V> byId = found.stream().collect(toMap(Resource::id, resource -> resource));
                    return byId::get;
                }));
    }

    DataLoader<K, V> open(RequestContext context) {
        return DataLoaderFactory.<K, V>newMappedDataLoader(
                name,
                (Set<K> keys) -> {
                    context.loaded().requireWithinLimits();
                    Function<K, @Nullable V> found =
                            batch.load(context.caller(), keys, context.errors()).orElseThrow(Rejection::toException);
                    var values = new HashMap<K, V>();
                    keys.forEach(
                            key -> Optional.ofNullable(found.apply(key)).ifPresent(value -> values.put(key, value)));
                    context.loaded().count(values.values());
                    return CompletableFuture.completedFuture(values);
                },
                DataLoaderOptions.newOptions().setMaxBatchSize(keysAtOnce).build());
    }

    /** Calls a port once for all the keys, and gives a look-up of each one's value. */
    public interface Batch<K, V> {
        Result<Function<K, @Nullable V>, Rejection> load(Caller caller, Set<K> keys, ErrorMapper<Rejection> errors);
    }

    /** A port's {@code findAll}. */
    public interface Finder<K, V> {
        Result<List<V>, Rejection> findAll(Caller caller, Set<K> ids, ErrorMapper<Rejection> errors);
    }
}
