package dev.vitrine.graphql;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.execution.Engine;
import dev.vitrine.graphql.http.Endpoint;
import dev.vitrine.graphql.resolver.Resolvers;
import dev.vitrine.graphql.schema.SchemaAssembler;
import dev.vitrine.graphql.schema.SchemaSource;
import graphql.schema.GraphQLSchema;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HandlerType;
import java.util.List;

/** The GraphQL API over a set of use cases. */
public final class GraphqlApi {
    private final Endpoint endpoint;

    public GraphqlApi(UseCases ports, ErrorMapper<Rejection> errors) {
        GraphQLSchema schema = new SchemaAssembler(Resolvers.over(ports), ports.access()).assemble(SchemaSource.load());
        this.endpoint = new Endpoint(ports.access(), ports.intake(), new Engine(schema), errors);
    }

    public void mount(JavalinConfig server) {
        for (HandlerType method :
                List.of(HandlerType.GET, HandlerType.POST, HandlerType.PUT, HandlerType.PATCH, HandlerType.DELETE)) {
            server.routes.addHttpHandler(method, "/graphql", endpoint);
        }
    }
}
