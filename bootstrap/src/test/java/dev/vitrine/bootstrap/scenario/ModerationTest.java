package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.domain.image.Gallery;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModerationTest extends Scenario {
    @Test
    void aHeldReviewIsInNoPublicListOrTotal() {
        use(installation().with(Setting.HOLD_COMMENTS, true).start());
        String id = customer.comment(product, "rating", 4).id();

        for (Client outsider : List.of(visitor, editor, newCustomer())) {
            assertThat(outsider.run(Op.PRODUCT_COMMENTS, "id", product).ids()).isEmpty();
            assertThat(outsider.run(Op.COMMENTS, "status", "PENDING").ids()).isEmpty();
            outsider.run(Op.COMMENT, "id", id).refused("COMMENT_DOES_NOT_EXIST");
        }
        assertThat(customer.run(Op.PRODUCT_COMMENTS, "id", product).each("/items", "status"))
                .containsExactly("PENDING");
        assertThat(moderator.run(Op.COMMENTS, "status", "PENDING").ids()).containsExactly(id);
        assertThat(totals()).startsWith("0 comments, 0 ratings, average null,");
    }

    @Test
    void whereCommentsAreHeldEachWordingCountsOnlyOnceApproved() {
        use(installation().with(Setting.HOLD_COMMENTS, true).start());
        String id = customer.comment(product, "rating", 4).id();

        moderator.moderate("PUBLISHED", id).ok();
        assertThat(totals()).startsWith("1 comment, 1 rating, average 4.0,");
        customer.run(Op.COMMENT_UPDATE, "id", id, "body", "Changed").ok();
        assertThat(totals()).startsWith("0 comments, 0 ratings, average null,");
    }

    @Test
    void aModeratorsCommentIsNotHeld() {
        use(installation().with(Setting.HOLD_COMMENTS, true).start());

        assertThat(moderator.comment(product).text("/status")).isEqualTo("PUBLISHED");
    }

    @Test
    void editingARejectedCommentDoesNotPublishIt() {
        String id = customer.comment(product).id();
        moderator.moderate("REJECTED", id).ok();

        assertThat(customer.run(Op.COMMENT_UPDATE, "id", id, "body", "Better").text("/status"))
                .isEqualTo("PENDING");
    }

    @Test
    void bulkModerationIsAllOrNothing() {
        String first = customer.comment(product).id();
        String reply = customer.comment(product, "parentId", first).id();
        String elsewhere = customer.comment(editor.newArticle()).id();

        moderator
                .moderate("REJECTED", first, "comment_missing")
                .refused("COMMENT_DOES_NOT_EXIST")
                .on("ids");
        moderator.moderate("REJECTED").refused("BLANK");
        assertThat(totals()).startsWith("2 comments,");
        assertThat(moderator.moderate("REJECTED", elsewhere, first, first).each("/comments", "id"))
                .containsExactly(elsewhere, first);

        JsonNode deleted =
                moderator.moderate("DELETED", first, reply, elsewhere).ok();
        assertThat(deleted.get("comments")).isEmpty();
        assertThat(deleted.get("deletedIds")).hasSize(3);
        assertThat(totals()).startsWith("0 comments,");
    }

    @Test
    void hiddenCommentsLeavePagesFull() {
        List<String> ids = IntStream.range(0, 6)
                .mapToObj(i -> customer.comment(product).id())
                .toList();
        moderator.moderate("REJECTED", ids.get(5), ids.get(3), ids.get(0)).ok();

        Outcome page = visitor.run(Op.PRODUCT_COMMENTS, "id", product, "first", 3);

        assertThat(page.ids()).containsExactly(ids.get(4), ids.get(2), ids.get(1));
        assertThat(page.ok().get("nextCursor").isNull()).isTrue();
    }

    @Test
    void aDraftHidesItsCommentsEvenFromTheirAuthors() {
        String id = customer.comment(product).id();

        editor.run(Op.PRODUCT_UPDATE, "id", product, "status", "DRAFT").ok();

        customer.run(Op.COMMENT, "id", id).refused("COMMENT_DOES_NOT_EXIST");
        customer.run(Op.PRODUCT_COMMENTS, "id", product).refused("PRODUCT_DOES_NOT_EXIST");
        customer.comment(product).refused("PRODUCT_DOES_NOT_EXIST");
        assertThat(customer.run(Op.COMMENTS).ids()).doesNotContain(id);
        assertThat(moderator.run(Op.COMMENTS).ids()).contains(id);
    }

    @Test
    void draftsLeaveAPageOfCommentablesFull() {
        String word = UUID.randomUUID().toString();
        editor.run(Op.ARTICLE_CREATE, "title", word, "status", "DRAFT").ok();
        String article = editor.run(Op.ARTICLE_CREATE, "title", word).id();
        editor.run(Op.PRODUCT_UPDATE, "id", product, "title", word, "status", "DRAFT")
                .ok();
        String other = editor.run(Op.PRODUCT_CREATE, "title", word).id();

        assertThat(customer.run(Op.COMMENTABLES, "search", word, "first", 2).ids())
                .containsExactly(article, other);
    }

    @Test
    void anEmailIsShownOnlyToItsAuthorOrAModerator() {
        String id = customer.comment(product).id();

        assertThat(Stream.of(customer, moderator, newCustomer(), editor, visitor)
                        .map(reader -> reader.run(Op.COMMENT, "id", id).ok().hasNonNull("authorEmail")))
                .containsExactly(true, true, false, false, false);
    }

    @Test
    void onlyModeratorsFilterByEmail() {
        Outcome comment = customer.comment(product);
        String email = comment.text("/authorEmail");

        assertThat(moderator
                        .run(Op.COMMENTS, "authorEmail", email.toUpperCase(Locale.ROOT))
                        .ids())
                .containsExactly(comment.id());
        customer.run(Op.COMMENTS, "authorEmail", email).refused("FORBIDDEN");
    }

    @Test
    void aListTakesAHundredItemsUnlessItSaysOtherwise() {
        moderator
                .run(Op.COMMENT_MODERATE, "ids", Collections.nCopies(101, "x"), "status", "REJECTED")
                .refused("TOO_MANY_ITEMS")
                .saying("ids cannot accept more than 100 items");
        moderator
                .run(Op.COMMENT_MODERATE, "ids", Collections.nCopies(100, "x"), "status", "REJECTED")
                .refused("COMMENT_DOES_NOT_EXIST");
        editor.run(
                        Op.PRODUCT_REORDER_IMAGES,
                        "productId",
                        product,
                        "imageIds",
                        Collections.nCopies(Gallery.MAX_IMAGES, "x"))
                .refused("IMAGE_DOES_NOT_EXIST");
        editor.run(
                        Op.PRODUCT_REORDER_IMAGES,
                        "productId",
                        product,
                        "imageIds",
                        Collections.nCopies(Gallery.MAX_IMAGES + 1, "x"))
                .refused("TOO_MANY_ITEMS");
    }

    @Test
    void whatIsWrittenWithAKeyBearsTheShopsName() {
        String token = admin.run(Op.API_KEY_CREATE, "name", "Sam (temp)", "roles", List.of("MODERATOR"))
                .text("/token");
        Outcome own = customer.comment(product);
        String reply = new Client(via, server.http().as(token))
                .comment(product, "parentId", own.id())
                .id();

        Outcome shown = visitor.run(Op.COMMENT, "id", reply);
        assertThat(List.of(shown.text("/author/name"), shown.text("/author/staff"), own.text("/author/staff")))
                .containsExactly("The shop", "true", "false");
    }

    @Test
    void aCustomerCanDeleteTheirOwnCommentOnADraft() {
        Outcome own = customer.comment(product);
        moderator.comment(product, "parentId", own.id()).ok();

        editor.run(Op.PRODUCT_UPDATE, "id", product, "status", "DRAFT").ok();
        newCustomer().run(Op.COMMENT_DELETE, "id", own.id()).refused("COMMENT_DOES_NOT_EXIST");
        customer.run(Op.COMMENT_DELETE, "id", own.id()).ok();
    }

    @Test
    void aCommentThatIsEditedAfterItsApprovalReturnsToTheQueueWhenReportedAgain() {
        String id = customer.comment(product).id();
        Client reader = newCustomer();
        reader.run(Op.COMMENT_REPORT, "id", id, "reason", "SPAM").ok();
        moderator.moderate("PUBLISHED", id).ok();
        assertThat(reader.permission(id, "canReport").get("value").asBoolean()).isFalse();
        customer.run(Op.COMMENT_UPDATE, "id", id, "body", "Abuse").ok();

        assertThat(reader.permission(id, "canReport").get("value").asBoolean()).isTrue();
        reader.run(Op.COMMENT_REPORT, "id", id, "reason", "ABUSIVE").ok();

        assertThat(moderator
                        .run(Op.COMMENTS, "subjectId", product, "reported", true)
                        .ids())
                .containsExactly(id);
    }

    @Test
    void ofTwoModeratorsWhoSawTheSameStatusOnlyOneDecides() {
        List<String> ids = List.of(customer.comment(product).id());

        assertThat(Concurrently.tally(
                        2,
                        i -> moderator.run(
                                Op.COMMENT_MODERATE,
                                "ids",
                                ids,
                                "status",
                                i == 0 ? "REJECTED" : "PENDING",
                                "expectedStatuses",
                                List.of("PUBLISHED"))))
                .isEqualTo(Map.of("OK", 1L, "CHANGED_MEANWHILE", 1L));
    }

    @Test
    void aPhotoThatWasDecidedMeanwhileIsNotDecidedAgain() {
        List<String> ids =
                List.of(customer.addPhoto(customer.comment(product).id()).id());
        moderator
                .run(Op.PHOTO_MODERATE, "ids", ids, "status", "REJECTED", "expectedStatuses", List.of("PENDING"))
                .ok();

        moderator
                .run(Op.PHOTO_MODERATE, "ids", ids, "status", "PUBLISHED", "expectedStatuses", List.of("PENDING"))
                .refused("CHANGED_MEANWHILE")
                .on("expectedStatuses");
    }
}
