package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Op;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HiddenThreadsTest extends Scenario {
    private String parent;
    private String reply;

    @BeforeEach
    void rejectACommentThatHasReplies() {
        parent = customer.comment(product).id();
        reply = newCustomer().comment(product, "parentId", parent).id();
        newCustomer().comment(product, "parentId", reply).ok();
        moderator.moderate("REJECTED", parent).ok();
    }

    @Test
    void theRepliesAreHidden() {
        visitor.run(Op.COMMENT, "id", reply).refused("COMMENT_DOES_NOT_EXIST");
        assertThat(visitor.run(Op.COMMENTS).ids()).doesNotContain(reply);
    }

    @Test
    void theRepliesAreNotCounted() {
        assertThat(totals()).startsWith("0 comments,");
    }

    @Test
    void nobodyRepliesInTheThread() {
        newCustomer().comment(product, "parentId", reply).refused("COMMENT_DOES_NOT_EXIST");
        moderator.comment(product, "parentId", reply).refused("INVALID");
    }

    @Test
    void approvingTheParentBringsTheThreadBack() {
        moderator.moderate("PUBLISHED", parent).ok();

        assertThat(totals()).startsWith("3 comments,");
    }

    @Test
    void deletingTheParentLeavesTheRepliesHidden() {
        customer.run(Op.COMMENT_DELETE, "id", parent).ok();

        assertThat(visitor.run(Op.PRODUCT_COMMENTS, "id", product).ids()).isEmpty();
        visitor.run(Op.COMMENT, "id", reply).refused("COMMENT_DOES_NOT_EXIST");
    }

    @Test
    void anAuthorWhoDeletesARejectedCommentIsHeldOnThatProductOnly() {
        customer.run(Op.COMMENT_DELETE, "id", parent).ok();

        assertThat(customer.comment(product).text("/status")).isEqualTo("PENDING");
        assertThat(visitor.run(Op.PRODUCT_COMMENTS, "id", product).ids()).isEmpty();
        assertThat(customer.comment(editor.newProduct()).text("/status")).isEqualTo("PUBLISHED");
    }

    @Test
    void anApprovalEndsTheHoldOnAnAuthor() {
        customer.run(Op.COMMENT_DELETE, "id", parent).ok();

        moderator.moderate("PUBLISHED", customer.comment(product).id()).ok();

        assertThat(customer.comment(product).text("/status")).isEqualTo("PUBLISHED");
        assertThat(totals()).startsWith("2 comments,");
    }
}
