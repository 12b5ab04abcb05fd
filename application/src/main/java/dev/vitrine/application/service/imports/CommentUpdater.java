package dev.vitrine.application.service.imports;

import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.service.comment.CommentWriter;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.ImportRecords;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.event.CommentEvent.CommentEdited;
import dev.vitrine.domain.event.CommentEvent.CommentMarked;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Digest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings a comment that is already here up to date with its row. Without a unit of work it only reports, as a dry run does. */
final class CommentUpdater {
    private final ImportRun run;
    private final CommentRepository comments;
    private final ImportRecords records;
    private final CommentWriter writer;

    CommentUpdater(ImportRun run, CommentRepository comments, ImportRecords records, CommentWriter writer) {
        this.run = run;
        this.comments = comments;
        this.records = records;
        this.writer = writer;
    }

    /** For a row with an id of its own, which may have changed at its source. Returns the comment as it now is. */
    Comment merge(
            int row,
            ImportRecord stored,
            @Nullable Digest sourceId,
            Comment here,
            Comment inFile,
            @Nullable UnitOfWork work) {
        ImportRecord.Merge merge = stored.withSourceId(sourceId).merge(here, inFile);
        boolean edited = !merge.comment().equals(here);
        boolean moderated = merge.status() != here.status();
        (edited || moderated ? run.updated : run.skipped).incrementAndGet();
        if (merge.keptLocalChange()) {
            boolean staysPublic =
                    inFile.status() == CommentStatus.REJECTED && merge.status() == CommentStatus.PUBLISHED;
            run.omitted(row, staysPublic ? Omission.HIDDEN_STATUSES : Omission.CHANGED_HERE, 1);
        }
        if (work == null) {
            return here;
        }
        if (edited) {
            writer.replace(here, merge.comment(), work);
            work.record(
                    new CommentEdited(merge.comment()),
                    Comments.Edit.of(here.id(), RemarkEdit.toMake(inFile.remark())));
        }
        Comment updated = moderated ? moderate(merge.comment(), merge.status(), work) : merge.comment();
        if (!merge.record().equals(stored)) {
            records.update(merge.record());
        }
        return updated;
    }

    /** A row without an id hides nothing that is here, since the file may be older than a moderator's decision. */
    void reportIfPublic(int row, Comment hiddenInFile) {
        run.omitted(row, Omission.HIDDEN_STATUSES, hiddenInFile.isPublic() ? 1 : 0);
    }

    /** What an earlier run left waiting is published if this run is told to publish it. */
    Comment publishIfAsked(CommentEntry entry, Comment here, @Nullable UnitOfWork work) {
        boolean asked =
                run.options.publishPending() && entry.details().unmoderated() && here.status() == CommentStatus.PENDING;
        return asked && work != null ? moderate(here, CommentStatus.PUBLISHED, work) : here;
    }

    /** Adds the marks that an earlier run did not give. No import takes a mark away. */
    void addMarks(CommentEntry entry, Comment here, @Nullable UnitOfWork work) {
        CommentDetails old = here.details();
        Comment marked = here.with(old.marked(
                old.verified() || entry.details().verified(),
                old.incentivized() || entry.details().incentivized()));
        if (work != null && here.reviewerId() != null && !marked.equals(here)) {
            writer.replace(here, marked, work);
            work.record(new CommentMarked(marked));
        }
    }

    private Comment moderate(Comment comment, CommentStatus status, UnitOfWork work) {
        writer.moderate(comment, Moderation.of(List.of(comment.id()), status), work);
        return comments.find(comment.id()).orElseThrow();
    }
}
