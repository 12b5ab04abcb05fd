package dev.vitrine.bootstrap.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.value.Digest;
import graphql.introspection.IntrospectionQuery;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class QueryLimitsTest {
    @AutoClose
    private static final Server SERVER = new Installation().start();

    private static final String COMMENT = """
            fragment C on Comment {id title body rating status score createdAt editedAt author {id name} authorEmail
              canEdit {value message reasons {details fullMessages}} canDestroy {value} canModerate {value}}
            """;

    private final Client admin = SERVER.admin(Via.GRAPHQL);
    private final Http http = admin.http();

    @Test
    void aHundredCommentsWithRepliesAndPermissionsTakeAsManyStatementsAsOne() {
        String product = admin.newProduct();
        Concurrently.run(
                4,
                thread -> IntStream.range(0, 25)
                        .mapToObj(i -> admin.comment(
                                        product,
                                        "parentId",
                                        admin.comment(product).id())
                                .id())
                        .toList());
        String query = "{product(id: \"" + product
                + "\") {comments(first: %d) {nodes {...C subject {id} replies(first: 20) {nodes {...C parent {id}}}}}}}"
                + COMMENT;

        long forOne = SERVER.statementsOf(() -> http.graphql(query.formatted(1)));
        long forAll = SERVER.statementsOf(
                () -> assertThat(http.graphql(query.formatted(100)).json().findValues("parent"))
                        .hasSize(100)
                        .allMatch(parent -> parent.has("id")));

        assertThat(forAll).isEqualTo(forOne).isEqualTo(4);
    }

    @Test
    void aFullCollectionPageIsAnsweredWithItsCost() {
        Http.Answer answer = http.graphql("""
            {products(first: 100) {nodes {id handle title rating {average count histogram}
              images {id alt width height url srcset placeholderColor focalPoint {x y}}}}}""");

        assertThat(answer.code()).isEmpty();
        assertThat(answer.at("/extensions/cost/requested")).isEqualTo("" + (2 + 100 * (3 + 4 + 1 + 25 * 10)));
    }

    static Stream<Arguments> excesses() {
        String doubling = IntStream.range(0, 20)
                .mapToObj(i -> "fragment F%d on Query {...F%d ...F%<d}".formatted(i, i + 1))
                .collect(joining());
        return Stream.of(
                Arguments.of("{comments {nodes {" + "parent {".repeat(23) + "id" + "}".repeat(26), "depth of 26"),
                Arguments.of(
                        "{products(first: 100) {nodes {comments(first: 100) {nodes {replies(first: 100) {nodes {id}}}}}}}",
                        "cost of"),
                Arguments.of(
                        "query($n: Int = 100) {comments(first: $n) {nodes {replies(first: $n) {edges {node {replies {nodes {id}}}}}}}}",
                        "cost of"),
                Arguments.of("{...F0}" + doubling + "fragment F20 on Query {viewer {id}}", "fields which exceeds"),
                Arguments.of("{" + repeated(251, "viewer {id}") + "}", "251 aliases"),
                Arguments.of(
                        "mutation {" + repeated(26, "productCreate(input: {title: \"x\"}) {errors {code}}") + "}",
                        "26 mutations"),
                Arguments.of("{viewer {id}}" + " ".repeat(1 << 20), "as variables"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("excesses")
    void aRequestPastALimitIsRefusedBeforeAnyWork(String query, String cause) {
        assertThat(SERVER.statementsOf(() -> {
                    Http.Answer answer = http.graphql(query);
                    assertThat(answer.at("/errors/0/message")).contains(cause);
                    assertThat(answer.code()).isEqualTo("REQUEST_TOO_LARGE");
                }))
                .isZero();
    }

    @Test
    void aLongListIsRefusedBeforeAnyWorkHoweverItIsPassed() {
        List<String> ids = Collections.nCopies(101, "x");
        String literal = Http.JSON.valueToTree(ids).toString();

        assertThat(SERVER.statementsOf(() -> assertThat(List.of(
                                http.graphql("{nodes(ids: " + literal + ") {id}}"),
                                http.graphql(
                                        "query($ids: [ID!] = " + literal + ") {... on Query {nodes(ids: $ids) {id}}}"),
                                http.graphql("""
                mutation($ids: [ID!]!) {productCreate(input: {title: "x"}) {errors {code}}
                  commentModerate(input: {ids: $ids, status: REJECTED}) {errors {code}}}""", Map.of("ids", ids))))
                        .allSatisfy(answer -> assertThat(answer.code() + " " + answer.at("/errors/0/message"))
                                .isEqualTo("TOO_MANY_ITEMS ids cannot accept more than 100 items"))))
                .isZero();
    }

    @Test
    void descriptionsShowTheLimits() {
        assertThat(http.graphql(IntrospectionQuery.INTROSPECTION_QUERY).text())
                .contains("The objects' ids. At most 100 items.", "once each. At most 1000 items.");
    }

    private static String repeated(int times, String field) {
        return IntStream.range(0, times).mapToObj(i -> "a" + i + ": " + field).collect(joining(" "));
    }

    @Test
    void aCheapQueryWithAnEnormousAnswerIsRefused() {
        List<String> ids = Collections.nCopies(
                100,
                admin.comment(admin.newProduct(), "body", "x".repeat(10_000)).id());

        assertThat(http.graphql(
                                "query($ids: [ID!]!) {nodes(ids: $ids) {... on Comment {" + repeated(50, "body")
                                        + "}}}",
                                Map.of("ids", ids))
                        .code())
                .isEqualTo("REQUEST_TOO_LARGE");
    }

    @Test
    void aHundredAliasedProductsWithAnAliasInsideEachPass() {
        String product = admin.newProduct();

        assertThat(http.graphql("{" + repeated(100, "product(id: \"" + product + "\") {name: title images {url}}")
                                + "}")
                        .json()
                        .findValues("name"))
                .hasSize(100);
    }

    @Test
    void theLimitsCountForABatchAsAWhole() {
        assertThat(SERVER.statementsOf(() -> assertThat(
                                http.json("POST", "/graphql", Collections.nCopies(3, tenMutations()))
                                        .json()
                                        .findValuesAsText("message"))
                        .hasSize(3)
                        .allMatch(message -> message.contains("30 mutations"))))
                .isZero();
    }

    @Test
    void anInvalidDocumentInABatchFailsAlone() {
        assertThat(http.json(
                                "POST",
                                "/graphql",
                                List.of(
                                        tenMutations(),
                                        Map.of("query", "{nothing}"),
                                        Map.of("query", "{viewer {roles}}")))
                        .json())
                .extracting(answer -> answer.has("data"))
                .containsExactly(true, false, true);
    }

    @Test
    void aPersistedQueryIsAskedForOnce() {
        String query = "{apiVersions {date}}";
        String byGet = "/graphql?extensions="
                + URLEncoder.encode(Http.JSON.valueToTree(hashOf(query)).toString(), UTF_8);

        assertThat(http.get(byGet).code()).isEqualTo("PERSISTED_QUERY_NOT_FOUND");
        assertThat(http.json("POST", "/graphql", Map.of("query", query, "extensions", hashOf(query)))
                        .json())
                .isEqualTo(http.get(byGet).json());
    }

    @Test
    void aPersistedQueryMustMatchItsHash() {
        assertThat(http.json(
                                "POST",
                                "/graphql",
                                Map.of("query", "{viewer {id}}", "extensions", hashOf("{apiVersions {date}}")))
                        .status())
                .isEqualTo(400);
    }

    private static Map<String, ?> hashOf(String query) {
        return Map.of(
                "persistedQuery",
                Map.of("version", 1, "sha256Hash", Digest.of(query).hex()));
    }

    private static Map<String, String> tenMutations() {
        return Map.of(
                "query", "mutation {" + repeated(10, "productCreate(input: {title: \"x\"}) {errors {code}}") + "}");
    }
}
