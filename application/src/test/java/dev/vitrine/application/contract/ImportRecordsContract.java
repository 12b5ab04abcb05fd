package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.ImportRecords;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class ImportRecordsContract extends PortContract {
    private static final Digest SOURCE_ID = Digest.of("source");
    private Subject jug;

    @BeforeEach
    void insertJug() {
        jug = insertProduct("Jug");
    }

    @Test
    void aRecordIsFoundByItsKey() {
        ImportRecord record = importComment(CommentThread.on(jug), null);

        assertThat(ports.importRecords().findByKey(record.key())).contains(record);
        assertThat(ports.importRecords().findByKey(Digest.of("other"))).isEmpty();
    }

    @Test
    void aRecordIsFoundByItsSourceId() {
        ImportRecord record = importComment(CommentThread.on(jug), SOURCE_ID);

        assertThat(ports.importRecords().findBySourceId(SOURCE_ID)).contains(record);
        assertThat(ports.importRecords().findBySourceId(record.key())).isEmpty();
    }

    @Test
    void aCommentThatWasWrittenHereHasNoRecord() {
        ImportRecord record = importComment(CommentThread.on(jug), null);

        assertThat(ports.importRecords()
                        .findAll(List.of(record.commentId(), insertComment().id())))
                .containsExactly(record);
    }

    @Test
    void aRecordWithoutASourceIdMustMatchInEveryRespect() {
        ImportRecord record = importComment(CommentThread.on(jug), null);
        ImportRecords records = ports.importRecords();

        assertThat(records.findWithoutSourceId(jug.id(), ADA_EMAIL, NOW)).containsExactly(record);
        assertThat(records.findWithoutSourceId(insertProduct("Vase").id(), ADA_EMAIL, NOW))
                .isEmpty();
        assertThat(records.findWithoutSourceId(jug.id(), new EmailAddress("bob@example.com"), NOW))
                .isEmpty();
        assertThat(records.findWithoutSourceId(jug.id(), ADA_EMAIL, NOW.minusMillis(1)))
                .isEmpty();
    }

    @Test
    void aRecordWithASourceIdIsNotMatchedByEmail() {
        importComment(CommentThread.on(jug), SOURCE_ID);

        assertThat(ports.importRecords().findWithoutSourceId(jug.id(), ADA_EMAIL, NOW))
                .isEmpty();
    }

    @Test
    void aReplyIsNotMatchedByEmail() {
        importComment(insertComment(jug, "bob", null).replies(), null);

        assertThat(ports.importRecords().findWithoutSourceId(jug.id(), ADA_EMAIL, NOW))
                .isEmpty();
    }

    @Test
    void anUpdateIsStored() {
        ImportRecord before = importComment(CommentThread.on(jug), null);
        var after =
                new ImportRecord(before.commentId(), before.key(), SOURCE_ID, Digest.of("new"), CommentStatus.REJECTED);
        write(() -> ports.importRecords().update(after));

        assertThat(ports.importRecords().findByKey(before.key())).contains(after);
    }

    @Test
    void aModeratorsDecisionClearsTheStatusFromTheFile() {
        ImportRecord record = importComment(CommentThread.on(jug), null);
        write(() -> ports.comments().keepStatus(record.commentId()));

        assertThat(ports.importRecords().findByKey(record.key()).orElseThrow().status())
                .isNull();
    }

    @Test
    void aRecordIsDeletedWithItsComment() {
        ImportRecord record = importComment(CommentThread.on(jug), SOURCE_ID);
        write(() -> ports.comments().delete(record.commentId()));

        assertThat(ports.importRecords().findByKey(record.key())).isEmpty();
    }

    private ImportRecord importComment(CommentThread thread, Digest sourceId) {
        Comment comment = newComment(thread, "imported", ADA_EMAIL.value(), null);
        ImportRecord record = ImportRecord.of(comment, Digest.of(comment.id().value()), sourceId);
        write(() -> ports.comments().insert(comment, record));
        return record;
    }
}
