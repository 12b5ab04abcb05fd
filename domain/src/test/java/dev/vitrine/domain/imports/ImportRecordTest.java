package dev.vitrine.domain.imports;

import static dev.vitrine.domain.Examples.ADA;
import static dev.vitrine.domain.Examples.LATER;
import static dev.vitrine.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ImportRecordTest {
    private final Comment here = Examples.review();
    private final Comment changed = Examples.write(here.thread(), "Changed", 1.0);
    private final ImportRecord record = ImportRecord.of(here, Digest.of("row"), null);

    @Test
    void aChangeInTheFileMakesANewRevision() {
        ImportRecord.Merge merge = record.merge(here, changed);

        assertThat(merge.comment().remark()).isEqualTo(changed.remark());
        assertThat(merge.comment().revision()).isEqualTo(2);
        assertThat(merge.keptLocalChange()).isFalse();
    }

    @Test
    void theRecordRemembersWhatTheFileLastHad() {
        Comment inFile = changed.moderate(CommentStatus.REJECTED);

        assertThat(record.merge(here, inFile).record())
                .isEqualTo(new ImportRecord(
                        here.id(),
                        record.key(),
                        null,
                        ImportRecord.of(inFile, record.key(), null).content(),
                        CommentStatus.REJECTED));
    }

    @Test
    void aNewNameInTheFileIsTakenOver() {
        Comment renamed = Comment.write(
                here.thread(),
                ADA.withName("A."),
                RemarkEdit.toMake(here.remark()),
                Scale.HALF_STARS,
                here.status(),
                NOW);

        assertThat(record.merge(here, renamed).comment().author().name()).isEqualTo("A.");
    }

    @Test
    void anOlderFileDoesNotUndoANewerOne() {
        Comment newer = edited("Newer", LATER);
        ImportRecord ofNewer = ImportRecord.of(newer, record.key(), null);

        assertThat(ofNewer.merge(newer, edited("Older", NOW)).comment()).isSameAs(newer);
        assertThat(ofNewer.merge(newer, here).comment()).isSameAs(newer);
    }

    @Test
    void ifTheImportedContentIsUnknownOnlyAFirstRevisionIsOverwritten() {
        var unknown = new ImportRecord(here.id(), record.key(), null, null, null);

        assertThat(unknown.merge(here, changed).keptLocalChange()).isFalse();
        assertThat(unknown.merge(edited("Edited here", NOW), edited("Edited there", LATER))
                        .keptLocalChange())
                .isTrue();
    }

    @Test
    void aRowThatOnlyWaitsAtItsSourceStaysPublishedHere() {
        assertThat(record.merge(here, here.moderate(CommentStatus.PENDING)).status())
                .isEqualTo(CommentStatus.PUBLISHED);
    }

    @Test
    void changedTextThatWaitsAtItsSourceWaitsHere() {
        assertThat(record.merge(here, changed.moderate(CommentStatus.PENDING)).status())
                .isEqualTo(CommentStatus.PENDING);
    }

    @Test
    void aPlaceholderIsNeverFilledAgain() {
        assertThat(record.merge(here.placeholder(), changed))
                .isEqualTo(new ImportRecord.Merge(here.placeholder(), CommentStatus.DELETED, record, false));
    }

    private Comment edited(String body, Instant at) {
        return here.edit(RemarkEdit.of(null, body, 4.5), Scale.HALF_STARS, false, at);
    }
}
