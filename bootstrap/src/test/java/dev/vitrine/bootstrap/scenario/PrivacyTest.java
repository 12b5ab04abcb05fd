package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What must never be shown, or be used to identify a person. */
class PrivacyTest extends Scenario {
    private final String email = UUID.randomUUID() + "@example.com";

    @Test
    void anEmailGivenAsANameIsNeverPublic() {
        visitor.holding(Callers.sign(
                        Callers.claims(UUID.randomUUID().toString()).claim("name", email)))
                .comment(product, "rating", 5)
                .ok();
        visitor.holding(editor.purchase(product, "email", email, "name", email).text("/token"))
                .comment(product, "rating", 4)
                .ok();
        admin.importFile("product_handle,rating,body,author\n%s,3,Fine,%s"
                .formatted(visitor.run(Op.PRODUCT, "id", product).text("/handle"), email));

        Outcome reviews = visitor.run(Op.PRODUCT_COMMENTS, "id", product);
        assertThat(reviews.ids()).hasSize(3);
        assertThat(reviews.ok().toString()).doesNotContain(email);
        assertThat(visitor.http()
                        .get("/api/products/" + product + "/structured-data")
                        .text())
                .contains("Fine")
                .doesNotContain(email);
    }

    @Test
    void anEmailThatAJwtCallsUnverifiedCountsForNothing() {
        for (Object unverified : List.of(false, "false")) {
            Outcome review = visitor.holding(
                            Callers.sign(Callers.claims(UUID.randomUUID().toString())
                                    .claim("email", email)
                                    .claim("email_verified", unverified)))
                    .comment(product, "rating", 1);
            assertThat(review.ok().hasNonNull("authorEmail")).isFalse();
        }

        visitor.holding(editor.purchase(product, "email", email).text("/token"))
                .comment(product, "rating", 5)
                .ok();
        assertThat(admin.run(Op.PERSON_EXPORT, "email", email).ok().get("comments"))
                .hasSize(1);
    }

    @Test
    void aLinkFindsNoTraceOfWhatItsAccountWroteThatItCannotRead() {
        String other = editor.newProduct();
        String hidden = customer.comment(other, "body", "Secret", "rating", 1).id();
        String question = customer.comment(product, "body", "Secret").id();
        String own = customer.comment(product, "rating", 2).id();
        moderator.moderate("REJECTED", hidden, question, own).ok();
        Client link = visitor.holding(
                editor.purchase(product, "customerId", customer.viewerId()).text("/token"));

        link.run(Op.COMMENT, "id", hidden).refused("COMMENT_DOES_NOT_EXIST");
        Outcome mine = link.run(Op.VIEWER_COMMENTS, "first", 1, "count", true);
        assertThat(mine.ids()).containsExactly(own);
        assertThat(List.of(mine.text("/totalCount"), mine.text("/nextCursor"))).containsExactly("1", "null");
        assertThat(link.run(Op.COMMENTS, "search", "secret", "first", 1).text("/nextCursor"))
                .isEqualTo("null");
    }
}
