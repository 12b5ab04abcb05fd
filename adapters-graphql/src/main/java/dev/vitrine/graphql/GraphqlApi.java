package dev.vitrine.graphql;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changelog;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.execution.Engine;
import dev.vitrine.graphql.http.Answers;
import dev.vitrine.graphql.http.Endpoint;
import dev.vitrine.graphql.resolver.Resolvers;
import dev.vitrine.graphql.schema.SchemaAssembler;
import dev.vitrine.graphql.schema.SchemaSource;
import dev.vitrine.graphql.version.Edition;
import graphql.language.Document;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Map;

/** The GraphQL API over a set of use cases. */
public final class GraphqlApi {
    private final Endpoint endpoint;

    public GraphqlApi(UseCases ports, ErrorMapper<Rejection> errors) {
        var assembler = new SchemaAssembler(Resolvers.over(ports), ports.access());
        Document source = SchemaSource.load();
        Changelog changelog = Changesets.CHANGELOG;
        Map<ApiVersion, Engine> engines = changelog.versions().stream()
                .collect(toMap(
                        version -> version,
                        version -> new Engine(assembler.assemble(new Edition(changelog, version).of(source)))));
        this.endpoint = new Endpoint(
                ports.access(),
                ports.intake(),
                changelog,
                new Answers(engines, ports.revision(), ports.intake()),
                errors);
    }

    /** The schema of one version, as clients see it. */
    public static String sdl(ApiVersion version) {
        return SchemaAssembler.print(new Edition(Changesets.CHANGELOG, version).of(SchemaSource.load()));
    }

    public void mount(JavalinConfig server) {
        for (HandlerType method :
                List.of(HandlerType.GET, HandlerType.POST, HandlerType.PUT, HandlerType.PATCH, HandlerType.DELETE)) {
            server.routes.addHttpHandler(method, "/graphql", endpoint);
        }
    }
}
