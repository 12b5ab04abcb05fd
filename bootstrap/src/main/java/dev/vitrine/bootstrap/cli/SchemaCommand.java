package dev.vitrine.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.graphql.GraphqlApi;
import dev.vitrine.rest.contract.OpenApi;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a version's contract. It needs no installation. */
@Command(name = "schema", description = "Print the GraphQL schema of an API version.")
final class SchemaCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--api-version", paramLabel = "YYYY-MM-DD", description = "Unless given, the base version.")
    private @Nullable String date;

    @Option(names = "--openapi", description = "Print the REST API's OpenAPI document instead.")
    private boolean openApi;

    @Override
    public void run() {
        ApiVersion version = Changesets.CHANGELOG.resolve(date);
        requireNonNull(spec)
                .commandLine()
                .getOut()
                .println(
                        openApi
                                ? OpenApi.of(version).toPrettyString()
                                : GraphqlApi.sdl(version).strip());
    }
}
