package dev.vitrine.bootstrap.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.bootstrap.support.Contract;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.web.JettyTransport;
import dev.vitrine.graphql.GraphqlApi;
import dev.vitrine.rest.RestApi;
import dev.vitrine.rest.contract.OpenApi;
import dev.vitrine.rest.error.ProblemMapper;
import graphql.introspection.IntrospectionQuery;
import io.javalin.Javalin;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContractTest {
    @AutoClose
    private static final Server SERVER = new Installation().start();

    private static final ApiVersion BASE = Changesets.CHANGELOG.base();

    static List<Named<ApiVersion>> versions() {
        return Changesets.CHANGELOG.versions().stream()
                .map(version -> Named.of(version.date().toString(), version))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void nothingBreaksAReleasedVersionAndItsFilesAreCurrent(ApiVersion version) throws IOException {
        Path folder = Path.of("../docs/contracts", version.date().toString());
        Path sdl = folder.resolve("schema.graphqls");
        Path openApi = folder.resolve("openapi.json");
        if (Files.exists(folder)) {
            assertThat(Breaks.inSdl(Files.readString(sdl), GraphqlApi.sdl(version)))
                    .isEmpty();
            assertThat(Breaks.inOpenApi(Http.parse(Files.readString(openApi)), OpenApi.of(version)))
                    .isEmpty();
        }
        if (Boolean.getBoolean("updateContracts")) {
            Files.createDirectories(folder);
            Files.writeString(sdl, GraphqlApi.sdl(version));
            Files.writeString(openApi, OpenApi.of(version).toPrettyString() + "\n");
        }

        assertThat(sdl).as("run with -DupdateContracts").hasContent(GraphqlApi.sdl(version));
        assertThat(Http.parse(Files.readString(openApi)))
                .as("run with -DupdateContracts")
                .isEqualTo(OpenApi.of(version));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            score: Int!            | points: Int!             | true
            score: Int!            | score: Int               | true
            rating: Int            | rating: Float            | true
            parentId: ID           | parentId: ID!            | true
            parentId: ID           | parentId: ID mood: Int!  | true
            WIDE_16_9              | WIDE                     | true
            score: Int!            | score: Int! views: Int!  | false
            parentId: ID           | parentId: ID mood: Int   | false
            """)
    void theCheckOfTheSdlTellsABreakFromAnAddition(String from, String to, boolean breaks) {
        String sdl = GraphqlApi.sdl(BASE);

        assertThat(sdl).contains(from);
        assertThat(Breaks.inSdl(sdl, sdl.replace(from, to)).isEmpty()).isEqualTo(!breaks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "/api/viewer"          | "/api/me"                      | true
            "score":{              | "points":{                     | true
            "maxLength":200        | "maxLength":100                | true
            ["integer","null"]     | ["number","null"]              | true
            "required":["title"]   | "required":["title","handle"]  | true
            "name":"sort"          | "name":"sort","required":true  | true
            "NEWEST","OLDEST"      | "NEWEST"                       | true
            "NEWEST","OLDEST"      | "NEWEST","BEST","OLDEST"       | false
            "score":{              | "views":{},"score":{           | false
            Plain text.            | Text.                          | false
            """)
    void theCheckOfOpenApiTellsABreakFromAnAddition(String from, String to, boolean breaks) {
        JsonNode document = OpenApi.of(BASE);

        assertThat(document.toString()).contains(from);
        assertThat(Breaks.inOpenApi(document, Http.parse(document.toString().replace(from, to)))
                        .isEmpty())
                .isEqualTo(!breaks);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void eachVersionServesAValidOpenApiDocumentAndPassesIntrospection(ApiVersion version) {
        Http http = SERVER.http().with("API-Version", version.date().toString());
        Http.Answer served = http.get("/api/openapi.json");

        assertThat(served.at("/openapi") + " " + served.at("/info/version")).isEqualTo("3.1.0 " + version.date());
        assertThat(new OpenAPIV3Parser().readContents(served.text()).getMessages())
                .isEmpty();
        assertThat(served.json().findValuesAsText("$ref"))
                .allMatch(ref -> !served.json().at(ref.substring(1)).isMissingNode());
        assertThat(http.graphql(IntrospectionQuery.INTROSPECTION_QUERY).json().has("errors"))
                .isFalse();
    }

    @Test
    void theDocumentHasExactlyTheRoutesThatAreServed() {
        var served = new HashSet<String>();
        Javalin.create(config -> {
            config.events.handlerAdded(
                    route -> served.add(route.getHttpMethod().name().replace("HEAD", "GET") + " " + route.getPath()));
            new RestApi(SERVER.vitrine().core().useCases(), new JettyTransport(), new ProblemMapper(), "")
                    .mount(config);
        });

        assertThat(OpenApi.of(Changesets.CHANGELOG.latest())
                        .get("paths")
                        .propertyStream()
                        .flatMap(path -> path.getValue()
                                .propertyStream()
                                .map(operation -> operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey())))
                .containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void anAnswerThatDepartsFromTheDocumentFailsItsTest() {
        for (String body : List.of(
                "{\"items\": []}",
                "{\"items\": [], \"nextCursor\": 1}",
                "{\"items\": [], \"nextCursor\": null, \"more\": 1}")) {
            assertThatThrownBy(() -> Contract.check(
                            BASE.date().toString(), "GET", "/api/products", 200, "application/json", body))
                    .isInstanceOf(AssertionError.class);
        }
    }
}
