package dev.vitrine.graphql.schema;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.message.Messages;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.graphql.error.RequestErrors;
import dev.vitrine.graphql.error.UserErrorMapper;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.language.Document;
import graphql.schema.GraphQLSchema;
import java.util.Map;

/** Assembles a schema as the server does, and runs queries on it. */
record TestSchema(GraphQLSchema schema, ApiVersion version) {
    static TestSchema of(Document sdl, Wiring wiring, Access access, ApiVersion version) {
        return new TestSchema(new SchemaAssembler(wiring, access, version).assemble(sdl), version);
    }

    ExecutionResult execute(Actor actor, String query) {
        var errors = new UserErrorMapper();
        var context = new RequestContext(
                new Caller(actor, Api.GRAPHQL, Messages.ENGLISH, version),
                errors,
                new RequestErrors(errors, Messages.ENGLISH, "test"),
                new LoadBudget());
        return GraphQL.newGraphQL(schema)
                .build()
                .execute(ExecutionInput.newExecutionInput(query).graphQLContext(Map.of(RequestContext.class, context)));
    }
}
