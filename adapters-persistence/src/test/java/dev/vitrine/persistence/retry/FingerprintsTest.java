package dev.vitrine.persistence.retry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.RemarkEdit;
import org.junit.jupiter.api.Test;

/** The digests are those of commands that have no component for the author's name. */
class FingerprintsTest {
    private static final RemarkEdit WORDS = RemarkEdit.of(null, "Words", 5.0);

    @Test
    void aNewCommentWithoutANameKeepsItsDigest() {
        var command = new NewComment(new ProductId("product_" + "0".repeat(30)), null, WORDS);

        assertThat(Fingerprints.of(command, "").hex())
                .isEqualTo("e08e8f0597d79694903fd19c0d8d33d42e87c47b5d5a72bad4efbfde999d7e52");
    }

    @Test
    void anEditWithoutANameKeepsItsDigest() {
        var command = Comments.Edit.of(new CommentId("comment_" + "0".repeat(30)), WORDS);

        assertThat(Fingerprints.of(command, "").hex())
                .isEqualTo("6b9554b995dfe60f586a41eeb37791880f716d1612da6756f52ddddfebfef1cc");
    }
}
