package dev.vitrine.application.comment.service;

import dev.vitrine.application.call.service.UnitOfWork;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.event.CommentEvent;
import dev.vitrine.domain.event.SubjectEvent;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Digest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saves comments, and keeps their subjects' totals and their replies in step. The subject must be locked. */
public record CommentWriter(SubjectRepository subjects, CommentRepository comments) {
    /** One review each is a rule for new writing. An imported buyer keeps all that they wrote elsewhere. */
    public void add(Comment comment, @Nullable Digest importKey, UnitOfWork work) {
        if (importKey == null) {
            requireFirstReview(comment);
        }
        comments.insert(comment, importKey);
        addToTotals(comment, comment.weight(), work);
    }

    void replace(Comment before, Comment after, UnitOfWork work) {
        if (before.reviewerId() == null) {
            requireFirstReview(after);
        }
        comments.update(after);
        addToTotals(after, after.weight().minus(before.weight()), work);
        if (before.replies().hidden() != after.replies().hidden()) {
            comments.repliesTo(after).forEach(reply -> replace(reply, reply.in(after.replies()), work));
        }
    }

    /** A rejection holds the author's later comments on that subject for approval, and an approval ends that. */
    public void moderate(Comment comment, CommentStatus verdict, List<CommentId> named, UnitOfWork work) {
        Comment moderated = comment.moderate(verdict);
        replace(comment, moderated, work);
        Author author = comment.author();
        if (author != null && verdict != CommentStatus.PENDING) {
            comments.setHeld(comment.subject().id(), author.id(), verdict == CommentStatus.REJECTED);
        }
        work.record(new CommentEvent.Moderated(moderated, named));
    }

    /** Returns all that went: the comment, and the placeholders above it that had no other reply. */
    List<Comment> remove(Comment comment, UnitOfWork work) {
        var removed = new ArrayList<>(List.of(comment));
        if (comments.hasReplies(comment.id())) {
            replace(comment, comment.placeholder(), work);
            comments.deleteVotes(comment.id());
            return removed;
        }
        comments.delete(comment.id());
        addToTotals(comment, Tally.ZERO.minus(comment.weight()), work);
        Optional.ofNullable(comment.thread().parentId())
                .flatMap(comments::find)
                .filter(parent -> parent.status() == CommentStatus.DELETED && !comments.hasReplies(parent.id()))
                .ifPresent(placeholder -> removed.addAll(remove(placeholder, work)));
        return removed;
    }

    private void requireFirstReview(Comment comment) {
        String reviewer = comment.reviewerId();
        if (reviewer != null && comments.hasReview(comment.subject().id(), reviewer)) {
            throw Reason.ALREADY_REVIEWED.at("rating").refusal();
        }
    }

    private void addToTotals(Comment comment, Tally change, UnitOfWork work) {
        if (change.halves() != 0) {
            work.record(new SubjectEvent.RatingChanged(comment.subject()));
        }
        if (!change.equals(Tally.ZERO)) {
            subjects.addToTally(comment.subject().id(), change);
        }
    }
}
