package dev.vitrine.application.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.imports.Omission;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class ExportFilesContract extends ServiceContract {
    private final Comment review = newComment(CommentThread.on(newProduct("Jug")), "ada", ADA_EMAIL.value(), 4.5);
    private final Comment reply = newComment(review.replies(), "bob", null, null);

    @Test
    void whatIsWrittenInPartsOpensAsOneExport() throws IOException {
        try (TempFile file = exportInTwoParts()) {
            assertThat(open(file).layout()).isEqualTo(Layout.VITRINE_COMMENTS);
            assertThat(open(file).rows()).isEqualTo(2);
        }
    }

    @Test
    void exportedCommentsAreReadBackAsTheyWere() throws IOException {
        var entries = new ArrayList<CommentEntry>();
        try (TempFile file = exportInTwoParts()) {
            open(file).forEachComment(LATER, new NothingIsLeftOut(), entries::add);
        }

        assertThat(entries).extracting(CommentEntry::handle).containsExactly("jug", "jug");
        assertThat(entries.get(1).original().parentId()).isEqualTo(review.id());
        assertThat(entries.get(0)
                        .toComment(review.thread(), entries.get(0).original().authorId(), LATER))
                .usingRecursiveComparison()
                .ignoringFields("author.origin")
                .isEqualTo(review);
    }

    @Test
    void aFileOfNoKnownLayoutIsRefused() {
        try (TempFile file = save(Content.of("colour,shape\nred,round\n".getBytes(UTF_8)))) {
            assertThatThrownBy(() -> open(file))
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.failures())
                                    .extracting(Failure::code)
                                    .containsExactly(ErrorCode.INVALID));
        }
    }

    private TempFile exportInTwoParts() throws IOException {
        var bytes = new ByteArrayOutputStream();
        ports.exports().write(List.of(review), true, bytes);
        ports.exports().write(List.of(reply), false, bytes);
        return save(Content.of(bytes.toByteArray()));
    }

    private ExportFile open(TempFile file) {
        return ports.exports().open(file.path(), ImportFile.of(file.content()));
    }

    private static final class NothingIsLeftOut implements ExportFile.Listener {
        @Override
        public void refused(int row, Refusal refusal) {
            throw refusal;
        }

        @Override
        public void omitted(int row, Omission what, int count) {
            assertThat(count).as("%s of row %d", what, row).isZero();
        }
    }
}
