package dev.vitrine.graphql.schema;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.graphql.error.Mishaps;
import dev.vitrine.graphql.error.Rejection;
import graphql.schema.DataFetchingEnvironment;

/** What the resolvers of one request share. */
public record Session(Caller caller, ErrorMapper<Rejection> errors, Mishaps mishaps, LoadBudget loaded) {

    public static Session of(DataFetchingEnvironment environment) {
        return requireNonNull(environment.getGraphQlContext().get(Session.class));
    }
}
