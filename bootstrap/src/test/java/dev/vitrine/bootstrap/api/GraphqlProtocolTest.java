package dev.vitrine.bootstrap.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.failure.ErrorCode;
import graphql.introspection.IntrospectionQuery;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class GraphqlProtocolTest {
    @AutoClose
    private static final Server SERVER = new Installation().start();

    private final Client admin = SERVER.admin(Via.GRAPHQL);
    private final Http http = admin.http();

    @Test
    void aHundredProductsTakeAsManyStatementsAsOne() {
        IntStream.range(0, 100).forEach(i -> admin.newImage(admin.newProduct()));
        String query =
                "{products(first: %d) {nodes {featuredImage {url} images {url canEdit {value} product {images {id}}}}}}";

        long forOne = SERVER.statementsOf(() -> http.graphql(query.formatted(1)));
        long forAll = SERVER.statementsOf(
                () -> assertThat(http.graphql(query.formatted(100)).json().at("/data/products/nodes"))
                        .hasSize(100));

        assertThat(forAll).isEqualTo(forOne).isEqualTo(3);
    }

    @Test
    void aLaterMutationDoesNotSeeWhatAnEarlierOneLoaded() {
        String product = admin.newProduct();
        String add = "productCreateImage(input: {productId: \"" + product
                + "\", image: {srcImage: $src}}) {product {images {id}}}";
        String touch = "productUpdate(input: {id: \"" + product + "\"}) {product {images {id}}}";

        JsonNode data = http.graphql(
                        "mutation($src: String) {a: %s b: %s c: %s}".formatted(add, touch, add),
                        Map.of("src", Pictures.SMALL))
                .json()
                .get("data");

        assertThat(data.valueStream()
                        .map(payload -> payload.at("/product/images").size()))
                .containsExactly(1, 1, 2);
    }

    @Test
    void nodesAnswersInTheOrderAskedWithNullForTheMissing() {
        String product = admin.newProduct();
        List<String> ids = List.of(admin.newImage(product), "junk", product);

        assertThat(http.graphql("query($ids: [ID!]!) {nodes(ids: $ids) {__typename}}", Map.of("ids", ids))
                        .json()
                        .at("/data/nodes"))
                .isEqualTo(Http.parse("[{\"__typename\": \"ProductImage\"}, null, {\"__typename\": \"Product\"}]"));
    }

    @Test
    void getRunsAQuery() {
        assertThat(http.get("/graphql?query=%7B__typename%7D").at("/data/__typename"))
                .isEqualTo("Query");
    }

    @Test
    void getRefusesAMutation() {
        Http.Answer refused = http.get("/graphql?query="
                + URLEncoder.encode("mutation {productCreate(input: {title: \"x\"}) {errors {code}}}", UTF_8));
        assertThat(List.of(refused.status(), refused.header("Allow"))).containsExactly(405, "POST");
    }

    @Test
    void anInvalidDocumentIs400OnlyInTheNewerMediaType() {
        assertThat(http.graphql("{nothing}").status()).isEqualTo(200);
        assertThat(http.graphql("{nothing}").code()).isEqualTo("BAD_REQUEST");
        assertThat(http.with("Accept", "application/graphql-response+json")
                        .graphql("{nothing}")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void everySchemaMemberHasADescription() {
        assertThat(schemaMembers())
                .hasSizeGreaterThan(200)
                .filteredOn(member -> !member.hasNonNull("description"))
                .isEmpty();
    }

    @Test
    void theSchemaHasEveryErrorCode() {
        assertThat(schemaMembers())
                .map(member -> member.get("name").asText())
                .containsAll(Arrays.stream(ErrorCode.values()).map(Enum::name).toList());
    }

    private List<JsonNode> schemaMembers() {
        return http.graphql(IntrospectionQuery.INTROSPECTION_QUERY)
                .json()
                .at("/data/__schema/types")
                .valueStream()
                .filter(type -> !type.get("name").asText().startsWith("__"))
                .flatMap(GraphqlProtocolTest::withMembers)
                .toList();
    }

    private static Stream<JsonNode> withMembers(JsonNode member) {
        return Stream.concat(
                Stream.of(member),
                Stream.of("fields", "args", "inputFields", "enumValues")
                        .flatMap(list -> member.path(list).valueStream())
                        .flatMap(GraphqlProtocolTest::withMembers));
    }
}
