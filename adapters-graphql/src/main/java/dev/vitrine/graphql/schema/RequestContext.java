package dev.vitrine.graphql.schema;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.error.RequestErrors;
import graphql.schema.DataFetchingEnvironment;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What the resolvers of one request share.
 *
 * @param mutations how many have been run
 */
public record RequestContext(
        Caller caller,
        ErrorMapper<Rejection> errors,
        RequestErrors requestErrors,
        LoadBudget loaded,
        AtomicInteger mutations,
        Dependencies dependencies) {
    public RequestContext(
            Caller caller, ErrorMapper<Rejection> errors, RequestErrors requestErrors, LoadBudget loaded) {
        this(caller, errors, requestErrors, loaded, new AtomicInteger(), new Dependencies());
    }

    /** For one of the operations of a batch. */
    public RequestContext forOperation() {
        return new RequestContext(caller, errors, requestErrors, loaded, mutations, new Dependencies());
    }

    public static RequestContext of(DataFetchingEnvironment environment) {
        return requireNonNull(environment.getGraphQlContext().get(RequestContext.class));
    }
}
