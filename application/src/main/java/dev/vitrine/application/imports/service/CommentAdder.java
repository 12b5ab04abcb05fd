package dev.vitrine.application.imports.service;

import static java.util.Objects.requireNonNullElseGet;

import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.comment.service.Discussions;
import dev.vitrine.application.comment.service.WriteComment;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Ids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Adds the comments of one run's rows unless they are already here, or in a dry run, only works out that it would. */
final class CommentAdder {
    /** Replies whose parents may yet come, further down the file. */
    private final List<CommentEntry> orphans = new ArrayList<>();

    /** What a dry run would have written by now: keys, and the threads under comments. */
    private final Set<String> planned = new HashSet<>();

    private final Map<CommentId, CommentThread> plannedThreads = new HashMap<>();
    private final Map<Digest, Integer> alike = new HashMap<>();
    private final Run run;
    private final Frame frame;
    private final CommentRepository comments;
    private final Discussions discussions;

    CommentAdder(Run run, Frame frame, CommentRepository comments, Discussions discussions) {
        this.run = run;
        this.frame = frame;
        this.comments = comments;
        this.discussions = discussions;
    }

    /** Gives the number of comments added. Unless the run is dry, the subject must be locked. */
    int add(CommentEntry entry, Subject subject) {
        CommentEntry.Original original = entry.original();
        int added = original == null ? addReview(entry, subject) : addOriginal(entry, original, subject);
        run.omitted(entry.row(), Omission.PHOTOS, entry.details().photoUrls().size());
        run.omitted(
                entry.row(),
                Omission.ENDS_OF_LONG_TEXTS,
                entry.shortenedContent().equals(entry.content()) ? 0 : 1);
        return added;
    }

    List<CommentEntry> takeOrphans() {
        List<CommentEntry> taken = List.copyOf(orphans);
        orphans.clear();
        return taken;
    }

    private int addReview(CommentEntry entry, Subject subject) {
        Digest key = keyOf(entry, subject);
        Digest replyKey = Digest.of(key.hex());
        Optional<Comment> earlier = comments.findImported(key);
        Comment review =
                earlier.orElseGet(() -> entry.toComment(CommentThread.on(subject), authorIdOf(entry), frame.now()));
        int added = save(review, key, earlier.isPresent());
        Optional<Comment> earlierReply = earlier.flatMap(any -> comments.findImported(replyKey));
        if (run.publishPending && entry.details().unmoderated() && !run.dry) {
            Stream.concat(earlier.stream(), earlierReply.stream()).forEach(this::publishIfStillWaiting);
        }
        CommentEntry.Reply reply = entry.reply();
        if (reply != null) {
            Comment parent = run.dry || earlier.isEmpty()
                    ? review
                    : comments.find(review.id()).orElseThrow();
            added += run.attempt(entry.row(), () -> save(reply.under(parent), replyKey, earlierReply.isPresent()))
                    .orElse(0);
        }
        return added;
    }

    private void publishIfStillWaiting(Comment comment) {
        if (comment.status() == CommentStatus.PENDING) {
            var mutation = new Mutation(
                    "commentModerate",
                    Ability.MODERATE_COMMENT,
                    Params.NONE.with("ids", List.of(comment.id())).with("status", CommentStatus.PUBLISHED));
            frame.audited(run.caller, mutation, () -> {
                comments.find(comment.id())
                        .ifPresent(current -> discussions.replace(current, current.moderate(CommentStatus.PUBLISHED)));
                return Changed.of(comment);
            });
        }
    }

    /** With no address to tell, two rows alike are two people who both gave five stars on one day. */
    private Digest keyOf(CommentEntry entry, Subject subject) {
        Digest key = entry.key(subject.id());
        return entry.authorEmail() != null ? key : Digest.of(key.hex() + alike.merge(key, 1, Integer::sum));
    }

    private int addOriginal(CommentEntry entry, CommentEntry.Original original, Subject subject) {
        CommentId parentId = original.parentId();
        Optional<CommentThread> thread = parentId == null
                ? Optional.of(CommentThread.on(subject))
                : comments.find(parentId)
                        .map(Comment::replies)
                        .or(() -> Optional.ofNullable(plannedThreads.get(parentId)))
                        .filter(found -> found.subject().id().equals(subject.id()));
        if (thread.isEmpty()) {
            orphans.add(entry);
            return 0;
        }
        Comment comment = entry.toComment(
                thread.get(), requireNonNullElseGet(original.authorId(), () -> authorIdOf(entry)), frame.now());
        int added = save(
                comment,
                Digest.of(comment.id().value()),
                comments.find(comment.id()).isPresent());
        if (run.dry) {
            plannedThreads.put(comment.id(), comment.replies());
        }
        return added;
    }

    private int save(Comment comment, Digest key, boolean exists) {
        if (exists || planned.contains(key.hex())) {
            run.skipped.incrementAndGet();
            return 0;
        }
        run.pending.addAndGet(comment.status() == CommentStatus.PENDING ? 1 : 0);
        if (run.dry) {
            planned.add(key.hex());
            return 1;
        }
        Remark remark = comment.remark();
        var input = new NewComment(
                comment.subject().id(),
                comment.thread().parentId(),
                RemarkEdit.of(
                        remark.title(),
                        remark.body(),
                        remark.rating() == null ? null : remark.rating().stars()));
        return frame.audited(run.caller, WriteComment.creation(input), () -> {
            discussions.add(comment, key);
            return Changed.of(1, List.of(comment.id()));
        });
    }

    /** One address is one author. The id is public, so it is not made from the address. */
    private String authorIdOf(CommentEntry entry) {
        String email = Actor.claim(entry.authorEmail());
        String fresh = Ids.next(Actor.IMPORTED_PREFIX, frame.now());
        return email == null
                ? fresh
                : comments.importedAuthorId(email).orElse(run.dry ? email.toLowerCase(Locale.ROOT) : fresh);
    }
}
