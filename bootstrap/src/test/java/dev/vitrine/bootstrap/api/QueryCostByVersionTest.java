package dev.vitrine.bootstrap.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A query that the first release answered is still answered in the versions that the first release had. */
class QueryCostByVersionTest {
    private static final String NESTED_PAGES = """
            {products(first: %d) {nodes {comments(first: %<d) {nodes {replies(first: 100) {pageInfo {hasNextPage}}}}}}}""";

    @AutoClose
    private static final Server SERVER = new Installation().start();

    @BeforeAll
    static void addTenProductsWithAHundredReviewsEach() {
        Client admin = SERVER.admin(Via.REST);
        IntStream.range(0, 10)
                .forEach(i -> admin.run(Op.PRODUCT_CREATE, "title", "Jug " + i).ok());
        admin.importFile(IntStream.range(0, 1000)
                .mapToObj(i -> "jug-%d,5,Review %d,Ada\n".formatted(i % 10, i))
                .collect(joining("", "product_handle,rating,body,author\n", "")));
    }

    @Test
    void nestedPagesAreAnsweredWithoutAVersionHeader() {
        assertThat(SERVER.http().graphql(NESTED_PAGES.formatted(50)).json().findValues("hasNextPage"))
                .hasSize(10 * 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-12-17", "2026-12-18"})
    void olderVersionsChargeOnlyForTheSelectedFields(String version) {
        assertThat(in(version).graphql(NESTED_PAGES.formatted(50)).at("/extensions/cost/requested"))
                .isEqualTo("" + (2 + 50 * (2 + 50 * 3)));
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 100})
    void theNewerVersionRefusesNestedPagesBeforeAnyWork(int size) {
        assertThat(SERVER.statementsOf(() -> {
                    Http.Answer answer = in("2026-12-20").graphql(NESTED_PAGES.formatted(size));
                    assertThat(answer.at("/errors/0/message")).contains("cost of");
                    assertThat(answer.code()).isEqualTo("REQUEST_TOO_LARGE");
                }))
                .isZero();
    }

    @Test
    void aCheapQueryOfAnOlderVersionIsStoppedByTheRowsThatItLoads() {
        // Pages that differ in size or order are loaded apart, so these 93 fields would load 79,050 rows.
        String pages = Stream.of("NEWEST", "OLDEST", "TOP")
                .flatMap(sort -> IntStream.rangeClosed(70, 100)
                        .mapToObj(size -> "%s%d: comments(sort: %1$s, first: %2$d) {pageInfo {hasNextPage}}"
                                .formatted(sort, size)))
                .collect(joining(" "));

        Http.Answer answer = SERVER.http().graphql("{products(first: 10) {nodes {" + pages + "}}}");

        assertThat(answer.code()).isEqualTo("REQUEST_TOO_LARGE");
        assertThat(answer.at("/errors/0/message")).containsPattern("60,?000");
    }

    private static Http in(String version) {
        return SERVER.http().with("API-Version", version);
    }
}
