package dev.vitrine.application.imports.service;

import dev.vitrine.application.call.service.UnitOfWork;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.service.CommentWriter;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.event.CommentEvent;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds the comments of one run's rows unless they are already here. A dry run has no unit of work, and only counts them. */
final class CommentAdder {
    /** Replies whose parents may yet come, further down the file. */
    private final List<CommentEntry> orphans = new ArrayList<>();

    /** What a dry run would have written by now. */
    private final Map<Digest, Comment> planned = new HashMap<>();

    private final Map<Digest, Integer> identicalRows = new HashMap<>();
    private final List<PhotoImport.Wanted> wantedPhotos = new ArrayList<>();
    private final ImportRun run;
    private final CommentRepository comments;
    private final CommentWriter writer;
    private final ImportedAuthors authors;
    private final PhotoImport photos;
    private boolean anyoneErased;

    CommentAdder(
            ImportRun run,
            CommentRepository comments,
            CommentWriter writer,
            ImportedAuthors authors,
            PhotoImport photos) {
        this.run = run;
        this.comments = comments;
        this.writer = writer;
        this.authors = authors;
        this.photos = photos;
    }

    void beginBatch() {
        anyoneErased = authors.isAnyoneErased();
    }

    /** Gives the number of comments added. */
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
        Digest key = keyOf(entry, subject);
        if (isErased(entry, key)) {
            return 0;
        }
        Digest replyKey = Digest.of(key.hex());
        boolean publishing = run.publishPending && entry.details().unmoderated();
        Optional<Comment> earlier = findEarlier(key, publishing, work);
        Comment review =
                earlier.orElseGet(() -> entry.toComment(CommentThread.on(subject), authors.idOf(entry, now), now));
        int added = save(review, key, earlier.isPresent(), work);
        planPhotosAndMark(review, entry, earlier.isPresent(), work);
        CommentEntry.Reply reply = entry.reply();
        if (entry.status() == CommentStatus.REJECTED) {
            reportIfPublished(entry, earlier);
        }
        if (reply == null) {
            reportIfPublished(entry, earlier.flatMap(any -> comments.findImported(replyKey)));
            return added;
        }
        boolean replyExists =
                earlier.isPresent() && findEarlier(replyKey, publishing, work).isPresent();
        return added
                + run.attempt(entry.row(), () -> save(reply.under(review), replyKey, replyExists, work))
                        .orElse(0);
    }

    /** An import hides nothing that is here, since a moderator may have published it. */
    private void reportIfPublished(CommentEntry entry, Optional<Comment> hiddenInFile) {
        if (hiddenInFile.filter(Comment::isPublic).isPresent()) {
            run.omitted(entry.row(), Omission.HIDDEN_STATUSES, 1);
        }
    }

    /** What an earlier run left waiting is published if this run is told to. */
    private Optional<Comment> findEarlier(Digest key, boolean publishing, @Nullable UnitOfWork work) {
        Optional<Comment> earlier = comments.findImported(key);
        if (work != null && publishing && earlier.isPresent() && earlier.get().status() == CommentStatus.PENDING) {
            writer.moderate(
                    earlier.get(),
                    new Moderation(List.of(earlier.get().id()), CommentStatus.PUBLISHED, null, null),
                    work);
            return comments.findImported(key);
        }
        return earlier;
    }

    /** With no address to tell, two rows alike are two people who both gave five stars on one day. */
    private Digest keyOf(CommentEntry entry, Subject subject) {
        Digest key = entry.key(subject.id());
        return entry.authorEmail() != null ? key : Digest.of(key.hex() + identicalRows.merge(key, 1, Integer::sum));
    }

    private int addToThread(
            CommentEntry entry,
            CommentEntry.Original original,
            Subject subject,
            Instant now,
            @Nullable UnitOfWork work) {
        if (isErased(entry, Digest.of(original.id().value()))) {
            return 0;
        }
        CommentId parentId = original.parentId();
        Optional<CommentThread> thread = parentId == null
                ? Optional.of(CommentThread.on(subject))
                : comments.find(parentId)
                        .or(() -> Optional.ofNullable(planned.get(Digest.of(parentId.value()))))
                        .filter(parent -> parent.subject().id().equals(subject.id()))
                        .map(Comment::replies);
        if (thread.isEmpty()) {
            orphans.add(entry);
            return 0;
        }
        Comment comment = entry.toComment(thread.get(), authors.idOf(entry, now), now);
        Optional<Comment> earlier = comments.find(comment.id());
        int added = save(comment, Digest.of(comment.id().value()), earlier.isPresent(), work);
        planPhotosAndMark(earlier.orElse(comment), entry, earlier.isPresent(), work);
        return added;
    }

    /** Plans its photos, and gives it the marks that the import of an earlier release left out. */
    private void planPhotosAndMark(Comment comment, CommentEntry entry, boolean existed, @Nullable UnitOfWork work) {
        wantedPhotos.addAll(photos.missingFrom(comment, entry, run));
        CommentDetails old = comment.details();
        Comment marked = comment.with(old.marked(
                old.verified() || entry.details().verified(),
                old.incentivized() || entry.details().incentivized()));
        if (existed && work != null && comment.reviewerId() != null && !marked.equals(comment)) {
            writer.replace(comment, marked, work);
            work.record(new CommentEvent.Verified(marked, true));
        }
    }

    private boolean isErased(CommentEntry entry, Digest key) {
        boolean erased = anyoneErased && authors.isErased(entry, List.of(key));
        run.omitted(entry.row(), Omission.ERASED_PEOPLE, erased ? 1 : 0);
        return erased;
    }

    private int save(Comment comment, Digest key, boolean exists, @Nullable UnitOfWork work) {
        if (exists || planned.containsKey(key)) {
            run.skipped.incrementAndGet();
            return 0;
        }
        run.pending.addAndGet(comment.status() == CommentStatus.PENDING ? 1 : 0);
        if (work == null) {
            // Only its place in the thread is needed, so its text is let go.
            planned.put(key, comment.placeholder());
        } else {
            writer.add(comment, key, work);
            Optional.ofNullable(comment.author()).ifPresent(authors::remember);
            work.record(new CommentEvent.Created(comment, RemarkEdit.toMake(comment.remark())));
        }
        return 1;
    }
}
