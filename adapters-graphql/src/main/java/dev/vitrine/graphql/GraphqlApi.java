package dev.vitrine.graphql;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changelog;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.execution.QueryEngine;
import dev.vitrine.graphql.http.Endpoint;
import dev.vitrine.graphql.http.GraphqlTransport;
import dev.vitrine.graphql.http.RequestExecutor;
import dev.vitrine.graphql.resolver.Resolvers;
import dev.vitrine.graphql.schema.SchemaAssembler;
import dev.vitrine.graphql.schema.SchemaSource;
import dev.vitrine.graphql.schema.VersionedSchema;
import dev.vitrine.graphql.schema.Wiring;
import graphql.language.Document;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Map;

/** The GraphQL API over a set of use cases. */
public final class GraphqlApi {
    private final Endpoint endpoint;

    public GraphqlApi(UseCases useCases, GraphqlTransport transport, ErrorMapper<Rejection> errors) {
        Wiring wiring = Resolvers.over(useCases);
        Document source = SchemaSource.load();
        Changelog changelog = Changesets.CHANGELOG;
        Map<ApiVersion, QueryEngine> engines = changelog.versions().stream()
                .collect(toMap(
                        version -> version,
                        version -> new QueryEngine(new SchemaAssembler(wiring, useCases.access(), version)
                                .assemble(new VersionedSchema(changelog, version).of(source)))));
        wiring.requireAllUsed();
        this.endpoint = new Endpoint(
                useCases.access(),
                useCases.intake(),
                transport,
                changelog,
                new RequestExecutor(engines, useCases.revision(), useCases.intake()),
                errors);
    }

    /** The schema of one version, as clients see it. */
    public static String sdl(ApiVersion version) {
        return SchemaAssembler.print(new VersionedSchema(Changesets.CHANGELOG, version).of(SchemaSource.load()));
    }

    public void mount(JavalinConfig server) {
        for (HandlerType method :
                List.of(HandlerType.GET, HandlerType.POST, HandlerType.PUT, HandlerType.PATCH, HandlerType.DELETE)) {
            server.routes.addHttpHandler(method, "/graphql", endpoint);
        }
    }
}
