package dev.vitrine.graphql.schema;

import static java.util.Objects.requireNonNull;

import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.Rejected;
import dev.vitrine.graphql.error.Rejection;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dataloader.DataLoader;
import org.jspecify.annotations.Nullable;

/** What every mutation shares: fresh loaders, refusals as data, and the echoed {@code clientMutationId}. */
record MutationPayload(DataFetcher<?> resolver) implements DataFetcher<Object> {

    @Override
    public Object get(DataFetchingEnvironment environment) throws Exception {
        // What an earlier mutation of this request loaded may be what this one changes.
        environment.getDataLoaderRegistry().getDataLoaders().forEach(DataLoader::clearAll);
        var payload = new HashMap<Object, @Nullable Object>();
        payload.put("clientMutationId", new Call(environment).input().text("clientMutationId"));
        try {
            payload.putAll((Map<?, ?>) requireNonNull(resolver.get(environment)));
            payload.put("errors", List.of());
        } catch (Rejected | Refusal refused) {
            Rejection rejection = RequestContext.of(environment).requestErrors().rejectionFor(refused);
            if (rejection.form() != Rejection.Form.DATA) {
                throw rejection.toException();
            }
            payload.put("errors", rejection.errors());
        } finally {
            RequestContext.of(environment).mutations().incrementAndGet();
        }
        return payload;
    }
}
