package dev.vitrine.graphql.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import graphql.language.Document;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the SDL files as one document. */
public final class SchemaSource {
    private static final List<String> FILES = List.of(
            "core",
            "access",
            "products",
            "articles",
            "images",
            "commentables",
            "comments",
            "audit",
            "versions",
            "imports",
            "people",
            "photos",
            "shop",
            "webhooks");
    private static final Pattern PAYLOAD = Pattern.compile("^type (\\w+)Payload ", Pattern.MULTILINE);
    private static final String MUTATION_CONVENTION = """
            extend input %1$sInput {
              "Any text; the payload echoes it."
              clientMutationId: String
            }
            extend type %1$sPayload {
              "As given in the input."
              clientMutationId: String
              "Why nothing was changed; empty on success."
              errors: [UserError!]!
            }
            """;

    private SchemaSource() {}

    public static Document load() {
        String sdl = FILES.stream().map(SchemaSource::read).collect(joining("\n"));
        return parse(sdl
                + PAYLOAD.matcher(sdl)
                        .results()
                        .map(payload -> MUTATION_CONVENTION.formatted(payload.group(1)))
                        .collect(joining()));
    }

    static Document parse(String sdl) {
        return Parser.parse(ParserEnvironment.newParserEnvironment()
                .document(sdl)
                .parserOptions(ParserOptions.getDefaultSdlParserOptions()
                        .transform(options -> options.captureLineComments(false)))
                .build());
    }

    private static String read(String name) {
        try (InputStream in = requireNonNull(SchemaSource.class.getResourceAsStream(name + ".graphqls"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
