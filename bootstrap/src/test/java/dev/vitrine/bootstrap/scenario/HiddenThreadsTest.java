package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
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
    void theThreadIsHiddenAndUncountedUntilItsParentIsApproved() {
        assertThat(totals()).startsWith("0 ");
        visitor.run(Op.COMMENT, "id", reply).refused("COMMENT_DOES_NOT_EXIST");
        assertThat(visitor.run(Op.COMMENTS).ids()).doesNotContain(reply);
        newCustomer().comment(product, "parentId", reply).refused("COMMENT_DOES_NOT_EXIST");
        moderator.comment(product, "parentId", reply).refused("INVALID");

        moderator.moderate("PUBLISHED", parent).ok();

        assertThat(totals()).startsWith("3 ");
    }

    @Test
    void deletingTheParentBringsNothingToLightAndItsAuthorWaitsUntilApproved() {
        customer.run(Op.COMMENT_DELETE, "id", parent).ok();
        Outcome again = customer.comment(product);

        assertThat(again.text("/status")).isEqualTo("PENDING");
        assertThat(visitor.run(Op.PRODUCT_COMMENTS, "id", product).ids()).isEmpty();
        visitor.run(Op.COMMENT, "id", reply).refused("COMMENT_DOES_NOT_EXIST");
        assertThat(customer.comment(editor.newProduct()).text("/status")).isEqualTo("PUBLISHED");

        moderator.moderate("PUBLISHED", again.id()).ok();
        assertThat(customer.comment(product).text("/status")).isEqualTo("PUBLISHED");
        assertThat(totals()).startsWith("2 ");
    }
}
