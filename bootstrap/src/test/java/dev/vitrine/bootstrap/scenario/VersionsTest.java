package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Via;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest extends Scenario {
    @ParameterizedTest
    @CsvSource({", 2026-12-17", "1999-01-01, 2026-12-17", "2026-12-17, 2026-12-17", "2026-12-18, 2026-12-18"})
    void aResponseNamesTheVersionUsed(String asked, String used) {
        Http.Answer answer = ask(asked == null ? visitor.http() : visitor.http().with("API-Version", asked));

        assertThat(answer.header("API-Version")).isEqualTo(used);
        assertThat(answer.header("Vary")).contains("API-Version");
    }

    @ParameterizedTest
    @ValueSource(strings = {"latest", "2026-12", "2026-02-30", "18.12.2026", "+12026-12-18"})
    void aMalformedDateIsRefusedWithTheRightForm(String asked) {
        Http.Answer answer = ask(visitor.http().with("API-Version", asked));

        assertThat(answer.status() + answer.code()).isEqualTo("400BAD_REQUEST");
        assertThat(answer.text()).contains("YYYY-MM-DD");
    }

    @Test
    void theVersionsAreListedWithWhatTheyChange() {
        JsonNode listed = ask(visitor.http()).json().at(via == Via.REST ? "/items" : "/data/apiVersions");

        assertThat(listed.at("/0/changesets")).isEmpty();
        assertThat(listed.at("/1/date").asText()).isEqualTo("2026-12-18");
        assertThat(listed.at("/1/changesets/0/description").asText()).contains("steps of 0.5");
    }

    @ParameterizedTest
    @CsvSource({", false", "2026-12-17, false", "2026-12-18, true", "2099-01-01, true"})
    void aRatingPassedAsAVariableWorksOnEverySideOfItsChangeset(String version, boolean halves) {
        Client author = version == null ? customer : customer.with("API-Version", version);

        Outcome review = author.comment(product, "rating", 4);

        assertThat(review.text("/rating")).isEqualTo(halves ? "4.0" : "4");
        assertThat(author.run(Op.COMMENT_UPDATE, "id", review.id(), "rating", 2.5)
                        .codes()
                        .isEmpty())
                .isEqualTo(halves);
    }

    @Test
    void theBaseVersionReadsAHalfStarRoundedUp() {
        String id = withHalfStars().comment(product, "rating", 3.5).id();

        assertThat(customer.run(Op.COMMENT, "id", id).text("/rating")).isEqualTo("4");
    }

    @Test
    void anEditOfTextInTheBaseVersionKeepsAHalfStar() {
        String id = withHalfStars().comment(product, "rating", 3.5).id();

        assertThat(customer.run(Op.COMMENT_UPDATE, "id", id, "body", "Edited").text("/rating"))
                .isEqualTo("4");
        customer.run(Op.COMMENT_UPDATE, "id", id, "body", "Again", "rating", 4).ok();

        assertThat(withHalfStars().run(Op.COMMENT, "id", id).text("/rating")).isEqualTo("3.5");
        assertThat(totals()).isEqualTo("1 comment, 1 rating, average 3.5, histogram [0,0,0,1,0]");
    }

    @Test
    void anEditOfOnlyTheRatingInTheBaseVersionReplacesAHalfStar() {
        String id = withHalfStars().comment(product, "rating", 3.5).id();

        customer.run(Op.COMMENT_UPDATE, "id", id, "rating", 4).ok();

        assertThat(totals()).startsWith("1 comment, 1 rating, average 4.0,");
    }

    @Test
    void halfStarsGoFromOneInStepsOfAHalf() {
        String id = withHalfStars().comment(product, "rating", 3.5).id();

        withHalfStars()
                .run(Op.COMMENT_UPDATE, "id", id, "rating", 3.3)
                .refused("INVALID")
                .saying("0.5");
        withHalfStars().run(Op.COMMENT_UPDATE, "id", id, "rating", 0.5).refused("INVALID");
    }

    @Test
    void aDocumentCachedForOneVersionIsNotServedToAnother() {
        String query = "mutation($stars: Float) {commentCreate(input: {subjectId: \"" + product
                + "\", rating: $stars}) {comment {rating}}}";

        assertThat(customer.http()
                        .with("API-Version", "2026-12-18")
                        .graphql(query, Map.of("stars", 4.5))
                        .text())
                .contains("\"rating\":4.5");
        assertThat(newCustomer().http().graphql(query, Map.of("stars", 4.5)).code())
                .isEqualTo("BAD_REQUEST");
    }

    private Http.Answer ask(Http http) {
        return via == Via.REST
                ? http.get("/api/versions")
                : http.graphql("{apiVersions {date changesets {name date description}}}");
    }

    private Client withHalfStars() {
        return customer.with("API-Version", "2026-12-18");
    }
}
