package dev.vitrine.bootstrap.scenario;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommentsTest extends Scenario {

    @Test
    void theCallerIsTheAuthor() {
        assertThat(customer.comment(product).text("/author/id")).isEqualTo(customer.viewerId());
    }

    @Test
    void aProductListsItsCommentInTheOtherApi() {
        String id = customer.comment(product).id();

        assertThat(visitor.otherApi().run(Op.PRODUCT_COMMENTS, "id", product).ids())
                .containsExactly(id);
    }

    @Test
    void anArticleTakesCommentsAsAProductDoes() {
        String article = editor.newArticle();

        String id = customer.comment(article, "title", "Hello").id();

        assertThat(visitor.run(Op.ARTICLE_COMMENTS, "id", article).ids()).containsExactly(id);
        assertThat(visitor.run(Op.ARTICLE, "id", article).text("/commentCount")).isEqualTo("1");
    }

    @Test
    void commentsGoWithTheirArticle() {
        String article = editor.newArticle();
        String id = customer.comment(article).id();

        editor.run(Op.ARTICLE_DELETE, "id", article).ok();

        admin.run(Op.COMMENT, "id", id).refused("COMMENT_DOES_NOT_EXIST");
        customer.comment(article).refused("ARTICLE_DOES_NOT_EXIST").on("subjectId");
    }

    @Test
    void aBodyOfExactlyTheLimitInEmojiFits() {
        String full = "😀".repeat(10_000);

        assertThat(customer.comment(product, "body", full).text("/body")).isEqualTo(full);
    }

    @Test
    void aWindowsLineBreakCountsAsOneCharacter() {
        customer.comment(product, "body", "x\r\n".repeat(5000)).ok();
    }

    @Test
    void aBodyOverTheLimitIsRefused() {
        String id = customer.comment(product).id();
        String tooLong = "😀".repeat(10_001);

        customer.comment(product, "body", tooLong)
                .refused("TOO_LONG")
                .on("body")
                .saying("10000");
        customer.run(Op.COMMENT_UPDATE, "id", id, "body", tooLong).refused("TOO_LONG");
    }

    @Test
    void anUpdateReportsTheSameErrorsAsACreation() {
        String id = customer.comment(product).id();
        String title = "x".repeat(201);

        for (Outcome outcome : List.of(
                customer.comment(product, "title", title, "body", " ", "rating", 6),
                customer.run(Op.COMMENT_UPDATE, "id", id, "title", title, "body", " ", "rating", 6))) {
            outcome.refused("TOO_LONG", "INVALID").on("title", "rating");
        }
    }

    @Test
    void markupSavedTwiceComesBackTheSame() {
        String text = "<b>a & b</b>'; DROP TABLE comment; --";
        Outcome first = customer.comment(product, "body", text);
        customer.run(Op.COMMENT_UPDATE, "id", first.id(), "body", first.text("/body"), "title", text)
                .ok();

        Outcome read = visitor.otherApi().run(Op.COMMENT, "id", first.id());
        assertThat(List.of(read.text("/body"), read.text("/title"))).containsOnly(text);
        assertThat(read.text("/editedAt"))
                .isGreaterThanOrEqualTo(read.text("/createdAt"))
                .endsWith("Z");
    }

    @Test
    void repliesNestEightDeep() {
        String deepest = replyEightDeep();

        customer.comment(product, "parentId", deepest)
                .refused("INVALID")
                .on("parentId")
                .saying("8");
        assertThat(customer.permission(deepest, "canReply").get("message").asText())
                .contains("8");
    }

    @Test
    void aReplyMustBeOnItsParentsSubject() {
        String parent = moderator.comment(product).id();

        customer.comment(editor.newProduct(), "parentId", parent)
                .refused("COMMENT_DOES_NOT_EXIST")
                .on("parentId");
    }

    @Test
    void aProductListsOnlyItsTopLevelComments() {
        String parent = moderator.comment(product).id();
        moderator.comment(product, "parentId", parent).ok();

        assertThat(visitor.run(Op.PRODUCT_COMMENTS, "id", product).ids()).containsExactly(parent);
    }

    @Test
    void aDeletedCommentIsABlankPlaceholderUntilItsLastReplyGoes() {
        String review = customer.comment(product, "title", "Good", "rating", 5).id();
        String reply = moderator.comment(product, "parentId", review).id();

        customer.run(Op.COMMENT_DELETE, "id", review).ok();

        JsonNode placeholder = admin.run(Op.COMMENT, "id", review).ok();
        assertThat(List.of(
                        placeholder.get("status").asText(),
                        placeholder.get("body").asText()))
                .containsExactly("DELETED", "");
        assertThat(List.of("title", "rating", "author", "authorEmail")).noneMatch(placeholder::hasNonNull);
        assertThat(totals()).isEqualTo("1 comment, 0 ratings, average null, histogram [0,0,0,0,0]");
        moderator.moderate("PUBLISHED", review).refused("COMMENT_DOES_NOT_EXIST");
        customer.comment(product, "rating", 1).ok();

        moderator.run(Op.COMMENT_DELETE, "id", reply).ok();
        admin.run(Op.COMMENT, "id", review).refused("COMMENT_DOES_NOT_EXIST");
    }

    @Test
    void anEditAfterTheWindowIsRefusedAsCanEditSaid() {
        String id = commentPastItsEditWindow();

        JsonNode canEdit = customer.permission(id, "canEdit");

        customer.run(Op.COMMENT_UPDATE, "id", id, "body", "Late")
                .refused("FORBIDDEN")
                .saying("edit window", canEdit.get("message").asText());
        assertThat(canEdit.at("/reasons/fullMessages/0")).isEqualTo(canEdit.get("message"));
        assertThat(canEdit.at("/reasons/details").asText())
                .isEqualTo("[{\"code\":\"FORBIDDEN\",\"reason\":\"EDIT_WINDOW_CLOSED\",\"arguments\":[\"5\"]}]");
    }

    @Test
    void aCommentCanBeDeletedAfterItsEditWindow() {
        String id = commentPastItsEditWindow();

        customer.run(Op.COMMENT_DELETE, "id", id).ok();
    }

    @Test
    void eachUserHasOneVoteHoweverManyRequestsRace() {
        String id = customer.comment(product).id();
        Client voter = newCustomer();

        Concurrently.run(
                12,
                i -> (i < 6 ? voter : newCustomer())
                        .run(Op.COMMENT_VOTE, "id", id, "value", 1)
                        .ok());

        assertThat(Stream.of(1, -1, 0)
                        .map(value -> voter.run(Op.COMMENT_VOTE, "id", id, "value", value)
                                .text("/score")))
                .containsExactly("7", "5", "6");
    }

    @Test
    void aVoteOfTwoIsRefused() {
        String id = customer.comment(product).id();

        newCustomer()
                .run(Op.COMMENT_VOTE, "id", id, "value", 2)
                .refused("INVALID")
                .on("value");
    }

    @Test
    void nobodyVotesOnTheirOwnComment() {
        String id = customer.comment(product).id();

        customer.run(Op.COMMENT_VOTE, "id", id, "value", 1).refused("FORBIDDEN");
    }

    @Test
    void tiesNeitherRepeatNorSkipARowInAnyOrder() {
        List<String> ids = IntStream.range(0, 7)
                .mapToObj(i -> moderator.comment(product).id())
                .toList();
        customer.run(Op.COMMENT_VOTE, "id", ids.get(2), "value", 1).ok();
        customer.run(Op.COMMENT_VOTE, "id", ids.get(5), "value", -1).ok();

        Map.of("OLDEST", "0123456", "NEWEST", "6543210", "TOP", "2643105")
                .forEach((sort, order) -> assertThat(
                                visitor.walk(Op.PRODUCT_COMMENTS, "id", product, "sort", sort, "first", 2).stream()
                                        .map(id -> "" + ids.indexOf(id))
                                        .collect(joining()))
                        .isEqualTo(order));
    }

    @Test
    void aCursorOfAnotherOrderIsRefused() {
        moderator.comment(product).ok();
        moderator.comment(product).ok();
        String cursor =
                visitor.run(Op.PRODUCT_COMMENTS, "id", product, "first", 1).text("/nextCursor");
        visitor.run(Op.PRODUCT_COMMENTS, "id", product, "sort", "TOP", "after", cursor)
                .refused("INVALID")
                .on("after");
    }

    @Test
    void customersAreThrottledExactlyUntilTheirWaitIsOver() {
        use(installation().with(Setting.COMMENTS_PER_MINUTE, 3).start());
        customer.comment(product, "body", "").refused("BLANK");

        assertThat(Concurrently.tally(8, i -> customer.comment(editor.newProduct())))
                .isEqualTo(Map.of("OK", 3L, "COMMENT_THROTTLE_EXCEEDED", 5L));

        long wait = customer.comment(product).retryAfter();
        assertThat(wait).isBetween(1L, 60L);
        server.clock().skip(Duration.ofSeconds(wait));
        customer.comment(product).ok();
    }

    @Test
    void moderatorsAreNotThrottled() {
        use(installation().with(Setting.COMMENTS_PER_MINUTE, 3).start());

        assertThat(Concurrently.tally(8, i -> moderator.comment(product))).containsOnlyKeys("OK");
    }

    private String replyEightDeep() {
        String parent = moderator.comment(product).id();
        for (int depth = 1; depth <= 8; depth++) {
            String reply = moderator.comment(product, "parentId", parent).id();
            assertThat(visitor.run(Op.REPLIES, "id", parent).ids()).containsExactly(reply);
            parent = reply;
        }
        return parent;
    }

    private String commentPastItsEditWindow() {
        use(installation().with(Setting.COMMENT_EDIT_MINUTES, 5).start());
        String id = customer.comment(product).id();
        server.clock().skip(Duration.ofMinutes(5));
        return id;
    }
}
