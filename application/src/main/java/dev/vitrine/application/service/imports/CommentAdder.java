package dev.vitrine.application.service.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.service.comment.CommentWriter;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.ImportRecords;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.event.CommentEvent.CommentCreated;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Adds the comments for the rows of one import, and has {@link CommentUpdater} update those that already exist. A dry
 * run passes no unit of work, and only counts.
 */
final class CommentAdder {
    /** Replies whose parents may yet come, further down the file. */
    private final List<CommentEntry> orphans = new ArrayList<>();

    /** The comments with ids of their own that a dry run would have written by now. */
    private final Map<CommentId, Comment> planned = new HashMap<>();

    /** The rows with ids of their own that were left out because their authors were erased. */
    private final Map<CommentId, CommentEntry> erasedRows = new HashMap<>();

    private final List<PhotoImport.Wanted> wantedPhotos = new ArrayList<>();
    private final ImportRun run;
    private final CommentRepository comments;
    private final ImportRecords records;
    private final CommentWriter writer;
    private final ImportedAuthors authors;
    private final PhotoImport photos;
    private final RowMatcher matcher;
    private final CommentUpdater updater;
    private boolean anyoneErased;

    CommentAdder(
            ImportRun run,
            CommentRepository comments,
            ImportRecords records,
            CommentWriter writer,
            ImportedAuthors authors,
            PhotoImport photos) {
        this.run = run;
        this.comments = comments;
        this.records = records;
        this.writer = writer;
        this.authors = authors;
        this.photos = photos;
        this.matcher = new RowMatcher(records, comments);
        this.updater = new CommentUpdater(run, comments, records, writer);
    }

    void beginBatch() {
        anyoneErased = authors.isAnyoneErased();
    }

    /** Returns the number of comments added. */
    int add(CommentEntry entry, Subject subject, Instant now, @Nullable UnitOfWork work) {
        CommentEntry.Original original = entry.original();
        return original == null
                ? addReview(entry, subject, now, work)
                : addToThread(entry, original, subject, now, work);
    }

    List<PhotoImport.Wanted> takePhotos() {
        List<PhotoImport.Wanted> taken = List.copyOf(wantedPhotos);
        wantedPhotos.clear();
        return taken;
    }

    List<CommentEntry> takeOrphans() {
        List<CommentEntry> taken = List.copyOf(orphans);
        orphans.clear();
        return taken;
    }

    private int addReview(CommentEntry entry, Subject subject, Instant now, @Nullable UnitOfWork work) {
        RowMatcher.Match match = matcher.match(entry, subject.id()).orElse(null);
        if (match == null) {
            run.skipped.incrementAndGet();
            run.omitted(entry.row(), Omission.REPEATED_ROWS, 1);
            return 0;
        }
        if (match.earlier() != null) {
            return updateReview(entry, match.earlier(), match.sourceId(), now, work);
        }
        Comment review = entry.toComment(CommentThread.on(subject), authors.idOf(entry, now), now);
        Digest portableKey = ImportRecord.portableKeyOfRow(review, entry.createdAt() != null);
        if (isErased(entry, List.of(match.key(), portableKey, requireNonNullElse(match.sourceId(), match.key())))) {
            return 0;
        }
        save(review, match.key(), match.sourceId(), work);
        wantedPhotos.addAll(photos.missingFrom(review, entry, run));
        return 1 + addReply(entry, review, replyKeyOf(match.key()), work);
    }

    private int updateReview(
            CommentEntry entry,
            ImportRecord record,
            @Nullable Digest sourceId,
            Instant now,
            @Nullable UnitOfWork work) {
        Comment before = comments.find(record.commentId()).orElseThrow(Reason.COMMENT_DOES_NOT_EXIST.with()::refusal);
        if (before.status() == CommentStatus.DELETED && isErased(entry, List.of(record.key()))) {
            return 0;
        }
        Comment review = before;
        if (sourceId == null) {
            run.skipped.incrementAndGet();
        } else {
            review = updater.merge(
                    entry.row(), record, sourceId, before, entry.toComment(before.thread(), "", now), work);
        }
        if (work != null && !Objects.equals(review.author(), before.author())) {
            authors.remember(requireNonNull(review.author()));
        }
        review = updater.publishIfAsked(entry, review, work);
        if (sourceId == null && entry.status() == CommentStatus.REJECTED) {
            updater.reportIfPublic(entry.row(), review);
        }
        wantedPhotos.addAll(photos.missingFrom(review, entry, run));
        updater.addMarks(entry, review, work);
        Digest replyKey = replyKeyOf(record.key());
        ImportRecord replyRecord = records.findByKey(replyKey)
                .or(() -> entry.reply() == null ? Optional.empty() : importedReplyTo(before))
                .orElse(null);
        if (replyRecord == null) {
            return addReply(entry, review, replyKey, work);
        }
        updateReply(entry, replyRecord, sourceId != null, before, review, work);
        return 0;
    }

    /** A reply that came with Vitrine's own export has another key than the one that its first file gave it. */
    private Optional<ImportRecord> importedReplyTo(Comment review) {
        List<CommentId> ids = comments.repliesTo(review).stream()
                .filter(reply -> reply.isBy(Author.IMPORTED_SHOP.id()))
                .map(Comment::id)
                .toList();
        return records.findAll(ids).stream().findFirst();
    }

    /** A reply follows its review's status only when this run has changed that. */
    private void updateReply(
            CommentEntry entry,
            ImportRecord record,
            boolean hasSourceId,
            Comment reviewBefore,
            Comment review,
            @Nullable UnitOfWork work) {
        Comment here = comments.find(record.commentId()).orElseThrow(Reason.COMMENT_DOES_NOT_EXIST.with()::refusal);
        CommentEntry.Reply reply = entry.reply();
        if (reply == null) {
            updater.reportIfPublic(entry.row(), here);
            return;
        }
        Comment current = updater.publishIfAsked(entry, here, work);
        if (hasSourceId) {
            CommentStatus status = review.status() == reviewBefore.status() ? current.status() : review.status();
            run.attempt(
                    entry.row(),
                    () -> updater.merge(
                            entry.row(),
                            record,
                            null,
                            current,
                            reply.under(review).moderate(status),
                            work));
        } else {
            run.skipped.incrementAndGet();
        }
    }

    /** If the reply is refused, the review is still imported. */
    private int addReply(CommentEntry entry, Comment review, Digest key, @Nullable UnitOfWork work) {
        CommentEntry.Reply reply = entry.reply();
        return reply == null
                ? 0
                : run.attempt(entry.row(), () -> save(reply.under(review), key, null, work))
                        .orElse(0);
    }

    private int addToThread(
            CommentEntry entry,
            CommentEntry.Original original,
            Subject subject,
            Instant now,
            @Nullable UnitOfWork work) {
        Digest key = Digest.of(original.id().value());
        Comment here = comments.find(original.id()).orElse(null);
        if (here != null) {
            updateInThread(entry, here, key, now, work);
            return 0;
        }
        if (planned.containsKey(original.id())) {
            run.skipped.incrementAndGet();
            return 0;
        }
        if (entry.status() != CommentStatus.DELETED && isErased(entry, List.of(key))) {
            erasedRows.put(original.id(), entry.asPlaceholder());
            return 0;
        }
        CommentEntry erasedParent = erasedRows.remove(original.parentId());
        if (erasedParent != null) {
            add(erasedParent, subject, now, work);
        }
        Optional<CommentThread> thread = threadOf(original.parentId(), subject);
        if (thread.isEmpty()) {
            orphans.add(entry);
            return 0;
        }
        Comment comment = entry.toComment(thread.get(), authors.idOf(entry, now), now);
        if (work == null) {
            // Only its place in the thread is needed, so its text is let go.
            planned.put(comment.id(), comment.placeholder());
        }
        wantedPhotos.addAll(photos.missingFrom(comment, entry, run));
        return save(comment, key, null, work);
    }

    /** A comment that was written here has no import record, and no file changes its text or status. */
    private void updateInThread(CommentEntry entry, Comment here, Digest key, Instant now, @Nullable UnitOfWork work) {
        if (here.status() == CommentStatus.DELETED
                && entry.status() != CommentStatus.DELETED
                && isErased(entry, List.of(key))) {
            return;
        }
        ImportRecord record = records.findByKey(key).orElse(null);
        Comment comment = here;
        if (record == null) {
            run.skipped.incrementAndGet();
        } else {
            comment = updater.merge(entry.row(), record, null, here, entry.toComment(here.thread(), "", now), work);
        }
        wantedPhotos.addAll(photos.missingFrom(comment, entry, run));
        updater.addMarks(entry, comment, work);
    }

    private Optional<CommentThread> threadOf(@Nullable CommentId parentId, Subject subject) {
        return parentId == null
                ? Optional.of(CommentThread.on(subject))
                : comments.find(parentId)
                        .or(() -> Optional.ofNullable(planned.get(parentId)))
                        .filter(parent -> parent.subject().id().equals(subject.id()))
                        .map(Comment::replies);
    }

    private boolean isErased(CommentEntry entry, List<Digest> rowKeys) {
        boolean erased = anyoneErased && authors.isErased(entry, rowKeys);
        run.omitted(entry.row(), Omission.ERASED_PEOPLE, erased ? 1 : 0);
        return erased;
    }

    private int save(Comment comment, Digest key, @Nullable Digest sourceId, @Nullable UnitOfWork work) {
        run.pending.addAndGet(comment.status() == CommentStatus.PENDING ? 1 : 0);
        if (work != null) {
            writer.add(comment, ImportRecord.of(comment, key, sourceId), work);
            Optional.ofNullable(comment.author()).ifPresent(authors::remember);
            var asWritten = new NewComment(
                    comment.subject().id(), comment.thread().parentId(), RemarkEdit.toMake(comment.remark()));
            work.record(new CommentCreated(comment), asWritten);
        }
        return 1;
    }

    private static Digest replyKeyOf(Digest reviewKey) {
        return Digest.of(reviewKey.hex());
    }
}
