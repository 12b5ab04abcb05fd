package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RevisionsTest extends Scenario {
    @Test
    void aModeratorCannotApproveTextThatWasEditedSinceTheySawIt() {
        String id = customer.comment(product).id();
        moderator.moderate("PENDING", id).ok();
        customer.run(Op.COMMENT_UPDATE, "id", id, "body", "Other words", "expectedRevision", 1)
                .ok();

        moderator
                .run(Op.COMMENT_MODERATE, "ids", List.of(id), "status", "PUBLISHED", "expectedRevisions", List.of(1))
                .refused("CHANGED_MEANWHILE")
                .on("expectedRevisions");
        moderator
                .run(Op.COMMENT_MODERATE, "ids", List.of(id), "status", "PUBLISHED", "expectedRevisions", List.of())
                .refused("INVALID");
        moderator
                .run(Op.COMMENT_MODERATE, "ids", List.of(id), "status", "PUBLISHED", "expectedRevisions", List.of(2))
                .ok();
        assertThat(moderator.run(Op.COMMENT_VOTE, "id", id, "value", 1).text("/revision"))
                .isEqualTo("2");
    }

    @Test
    void ofEditorsWhoSawTheSameRevisionOnlyOneSaves() {
        String image = editor.newImage(product);
        String article = editor.newArticle();
        customer.comment(product, "rating", 5).ok();

        assertThat(List.of(
                        Concurrently.tally(
                                4,
                                i -> editor.run(
                                        Op.PRODUCT_UPDATE, "id", product, "title", "T" + i, "expectedRevision", 1)),
                        Concurrently.tally(
                                4,
                                i -> editor.run(
                                        Op.ARTICLE_UPDATE, "id", article, "title", "T" + i, "expectedRevision", 1)),
                        Concurrently.tally(
                                4,
                                i -> editor.run(
                                        Op.PRODUCT_UPDATE_IMAGE, "id", image, "alt", "T" + i, "expectedRevision", 1))))
                .containsOnly(Map.of("OK", 1L, "CHANGED_MEANWHILE", 3L));
    }

    @Test
    void aWriteThatChangesNothingLeavesNoAuditEntry() {
        String own = customer.comment(product).id();
        String other = moderator.comment(product).id();
        String image = editor.newImage(product);
        List<String> entries = admin.run(Op.AUDIT_LOG, "first", 1).ids();

        for (int i = 0; i < 12; i++) {
            customer.run(Op.COMMENT_UPDATE, "id", own).ok();
            customer.run(Op.COMMENT_VOTE, "id", other, "value", 0).ok();
        }
        moderator.moderate("PUBLISHED", own).ok();
        editor.run(Op.PRODUCT_UPDATE, "id", product, "status", "PUBLISHED").ok();
        editor.run(Op.PRODUCT_UPDATE_IMAGE, "id", image).ok();
        editor.run(Op.PRODUCT_REORDER_IMAGES, "productId", product, "imageIds", List.of(image))
                .ok();

        assertThat(admin.run(Op.AUDIT_LOG, "first", 1).ids()).isEqualTo(entries);
    }

    @Test
    void theDefaultLimitsAllowTwelveVotesOrEditsInAMinute() {
        String own = customer.comment(product).id();
        String other = moderator.comment(product).id();

        assertThat(IntStream.range(0, 12)
                        .boxed()
                        .flatMap(i -> Stream.of(
                                customer.run(Op.COMMENT_UPDATE, "id", own, "body", "B" + i),
                                customer.run(Op.COMMENT_VOTE, "id", other, "value", i % 2 * 2 - 1)))
                        .map(Outcome::code))
                .containsOnly("OK");
    }
}
