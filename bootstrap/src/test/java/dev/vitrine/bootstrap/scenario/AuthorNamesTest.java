package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Backups;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Receiver;
import dev.vitrine.bootstrap.support.Via;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuthorNamesTest extends Scenario {
    @Test
    void readersSeeTheChosenName() {
        String id = customer.comment(product, "authorName", "Ada L.").id();

        assertThat(visitor.run(Op.COMMENT, "id", id).text("/author/name")).isEqualTo("Ada L.");
    }

    @Test
    void anAuthorChangesTheNameInTheOldestVersion() {
        String id = customer.comment(product).id();

        customer.with("API-Version", "2026-12-17")
                .run(Op.COMMENT_UPDATE, "id", id, "authorName", "Countess")
                .ok();

        assertThat(visitor.run(Op.COMMENT, "id", id).text("/author/name")).isEqualTo("Countess");
    }

    @Test
    void aRefusalNamesTheField() {
        customer.comment(product, "authorName", "ada@example.org")
                .refused("INVALID")
                .on("authorName");
    }

    @Test
    void anotherNameIsAnotherRequestForAnIdempotencyKey() {
        Client retrying = customer.with("Idempotency-Key", "name");
        retrying.comment(product, "authorName", "Ada L.").ok();

        retrying.comment(product, "authorName", "Countess").refused("IDEMPOTENCY_KEY_REUSED");
    }

    @Test
    void aReviewLinkIsOfferedTheBuyersShortName() {
        Http buyer = visitor.holding(editor.purchase(product, "email", "ada@example.org", "name", "Ada Lovelace")
                        .text("/token"))
                .http();

        assertThat(
                        via == Via.REST
                                ? buyer.get("/api/viewer").at("/suggestedName")
                                : buyer.graphql("{viewer {suggestedName}}").at("/data/viewer/suggestedName"))
                .isEqualTo("Ada L.");
    }

    @Test
    void anErasureLeavesNoChosenName() {
        use(installation().start());
        try (var receiver = new Receiver()) {
            admin.run(Op.WEBHOOK_CREATE, "url", receiver.url(), "events", List.of("comment.created", "comment.updated"))
                    .ok();
            String id = customer.with("Idempotency-Key", "k")
                    .comment(product, "authorName", "Zelda Q.")
                    .id();
            customer.run(Op.COMMENT_UPDATE, "id", id, "authorName", "Quillon").ok();
            moderator.comment(product, "parentId", id).ok();
            assertThat(Backups.textOf(server)).contains("zelda", "quillon");

            admin.run(Op.PERSON_ERASE, "authorId", customer.viewerId()).ok();

            assertThat(Backups.textOf(server)).doesNotContain("zelda", "quillon");
        }
    }

    @Test
    void theChosenNameSurvivesAnExportToAnotherShop() {
        openShopWithAJug();
        String id = customer.comment(product, "authorName", "=Ada, \"L.\"").id();
        String csv = admin.http().get("/api/comments/export").text();
        server.close();
        openShopWithAJug();

        admin.importFile(csv);

        assertThat(visitor.run(Op.COMMENT, "id", id).text("/author/name")).isEqualTo("=Ada, \"L.\"");
    }

    private void openShopWithAJug() {
        use(installation().start());
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", "jug").ok();
    }
}
