package dev.vitrine.graphql.schema;

import dev.vitrine.application.access.Explanation;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.policy.Verdict;
import dev.vitrine.graphql.error.Rejection;
import graphql.schema.DataFetchingEnvironment;
import java.util.concurrent.CompletableFuture;

/** One field being resolved: all that a resolver needs in order to call a port. */
public final class Call {
    private final DataFetchingEnvironment environment;
    private final RequestContext context;

    Call(DataFetchingEnvironment environment) {
        this.environment = environment;
        this.context = RequestContext.of(environment);
    }

    public Caller caller() {
        return context.caller().forMutation(context.mutations().get());
    }

    public ErrorMapper<Rejection> errors() {
        return context.errors();
    }

    /** The value of a {@code can...} field. */
    public Explanation explain(Verdict verdict) {
        return new Explanation(verdict, context.caller().messages());
    }

    public Input args() {
        return new Input(environment.getArguments());
    }

    /** A mutation's one argument. */
    public Input input() {
        return args().required("input", Input.class);
    }

    /** Says that this root field, with all below it, changes only when the subject or what belongs to it does. */
    public void dependsOnlyOn(SubjectId subject) {
        context.dependencies().name(subject);
    }

    /** Joins this key to the batch that the loader will fetch for all the fields at this level. */
    public <K, V> CompletableFuture<V> load(Loader<K, V> loader, K key) {
        return environment
                .getDataLoaderRegistry()
                .<K, V>computeIfAbsent(loader.name(), name -> loader.open(context))
                .load(key);
    }
}
