package dev.vitrine.application.service.comment;

import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.ReportRepository;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.application.spi.VoteRepository;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.event.CommentEvent.CommentModerated;
import dev.vitrine.domain.event.SubjectEvent.RatingChanged;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.rating.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Saves comments, and keeps their subjects' totals, their replies, votes, reports and files consistent with them. The
 * subject must be locked.
 */
public final class CommentWriter {
    private final SubjectRepository subjects;
    private final CommentRepository comments;
    private final VoteRepository votes;
    private final ReportRepository reports;
    private final PictureStore pictures;

    public CommentWriter(
            SubjectRepository subjects,
            CommentRepository comments,
            VoteRepository votes,
            ReportRepository reports,
            PictureStore pictures) {
        this.subjects = subjects;
        this.comments = comments;
        this.votes = votes;
        this.reports = reports;
        this.pictures = pictures;
    }

    public void add(Comment comment, @Nullable ImportRecord imported, UnitOfWork work) {
        comments.insert(comment, imported);
        addToTotals(comment, comment.weight(), work);
    }

    public void replace(Comment before, Comment after, UnitOfWork work) {
        comments.update(before, after);
        addToTotals(after, after.weight().minus(before.weight()), work);
        deleteFiles(before, after.details(), work);
        if (after.revision() != before.revision()
                || after.photos().size() > before.photos().size()) {
            reports.outdateOn(after.id());
        }
        if (before.replies().hidden() != after.replies().hidden()) {
            comments.repliesTo(after).forEach(reply -> replace(reply, reply.in(after.replies()), work));
        }
    }

    /** After a rejection, the author's later comments on that subject wait for approval. An approval ends that hold. */
    public void moderate(Comment comment, Moderation decision, UnitOfWork work) {
        Comment moderated = comment.moderate(decision.status(), decision.reason());
        comments.keepStatus(comment.id());
        if (moderated.equals(comment)) {
            return;
        }
        replace(comment, moderated, work);
        if (comment.details().reportCount() > 0) {
            reports.closeOn(comment.id());
        }
        Author author = comment.author();
        if (author != null && decision.status() != CommentStatus.PENDING) {
            author.holdKeys()
                    .forEach(key -> comments.setOnHold(
                            comment.subject().id(), key, decision.status() == CommentStatus.REJECTED));
        }
        work.record(new CommentModerated(moderated), decision);
    }

    /** Replaces the voter's earlier vote, and gives the comment with its new score. */
    public Comment vote(Comment before, String voterId, Vote vote, UnitOfWork work) {
        Vote earlier = votes.votesOn(List.of(before.id()), voterId).getOrDefault(before.id(), Vote.NONE);
        Comment after = before.revote(earlier, vote);
        if (!vote.equals(earlier)) {
            votes.save(before.id(), voterId, vote);
            replace(before, after, work);
        }
        return after;
    }

    /** Returns the comment unchanged if the reporter has an earlier report that still stands. */
    Comment report(Comment before, Report report, UnitOfWork work) {
        if (!reports.insert(report)) {
            return before;
        }
        Comment after =
                before.with(before.details().withReportCount(before.details().reportCount() + 1));
        replace(before, after, work);
        return after;
    }

    /** Returns everything that was deleted: the comment, and the placeholders above it that had no other reply. */
    public List<Comment> remove(Comment comment, UnitOfWork work) {
        var removed = new ArrayList<>(List.of(comment));
        if (comments.hasReplies(comment.id())) {
            replace(comment, comment.placeholder(), work);
            votes.deleteOn(comment.id());
            reports.deleteOn(comment.id());
            return removed;
        }
        comments.delete(comment.id());
        addToTotals(comment, Tally.ZERO.minus(comment.weight()), work);
        deleteFiles(comment, CommentDetails.NONE, work);
        Optional.ofNullable(comment.thread().parentId())
                .flatMap(comments::find)
                .filter(parent -> parent.status() == CommentStatus.DELETED && !comments.hasReplies(parent.id()))
                .ifPresent(placeholder -> removed.addAll(remove(placeholder, work)));
        return removed;
    }

    private void deleteFiles(Comment before, CommentDetails kept, UnitOfWork work) {
        pictures.delete(
                before.details().photos().stream()
                        .filter(photo -> kept.photos().stream()
                                .noneMatch(other -> other.id().equals(photo.id())))
                        .map(photo -> photo.stored().key())
                        .toList(),
                work);
    }

    private void addToTotals(Comment comment, Tally change, UnitOfWork work) {
        if (!change.equals(Tally.ZERO)) {
            subjects.addToTally(comment.subject().id(), change);
        }
        if (change.halves() != 0) {
            work.recordEffect(new RatingChanged(comment.subject()));
        }
    }
}
