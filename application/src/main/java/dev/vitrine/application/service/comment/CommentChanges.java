package dev.vitrine.application.service.comment;

import static java.util.Comparator.comparing;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.event.CommentEvent.CommentCreated;
import dev.vitrine.domain.event.CommentEvent.CommentDeleted;
import dev.vitrine.domain.event.CommentEvent.CommentEdited;
import dev.vitrine.domain.event.CommentEvent.CommentReported;
import dev.vitrine.domain.event.CommentEvent.CommentVoted;
import dev.vitrine.domain.value.Revisions;
import java.util.List;
import java.util.Optional;

/**
 * Carries out the commands on comments. Each one locks the subject, lets the model decide, saves, and records an event. A
 * comment is read again before it is returned, so that it comes with its subject's new totals.
 */
public final class CommentChanges {
    private final Authorizer authorizer;
    private final CommentRepository comments;
    private final CommentLocks locks;
    private final CommentWriter writer;
    private final CustomerLimits limits;
    private final Reviewers reviewers;
    private final String shopName;

    public CommentChanges(
            Authorizer authorizer,
            CommentRepository comments,
            CommentLocks locks,
            CommentWriter writer,
            CustomerLimits limits,
            Reviewers reviewers,
            String shopName) {
        this.authorizer = authorizer;
        this.comments = comments;
        this.locks = locks;
        this.writer = writer;
        this.limits = limits;
        this.reviewers = reviewers;
        this.shopName = shopName;
    }

    Comment create(NewComment command, UnitOfWork work) {
        Caller caller = work.caller();
        CommentThread thread = locks.lockThread(caller, command.subjectId(), command.parentId());
        CommentStatus status =
                limits.mustWait(caller, thread.subject()) ? CommentStatus.PENDING : CommentStatus.PUBLISHED;
        Author author = Author.of(caller.actor()).choosing(command.authorName(), shopName);
        Comment written = Comment.write(thread, author, command.content(), caller.scale(), status, work.now());
        reviewers.requireFirstReview(caller.actor(), written);
        Comment comment = reviewers.markIfPurchased(caller.actor(), written);
        writer.add(comment, null, work);
        limits.countComment(work);
        work.record(new CommentCreated(comment));
        return comments.find(comment.id()).orElseThrow();
    }

    Comment edit(Comments.Edit command, UnitOfWork work) {
        Caller caller = work.caller();
        Comment before = locks.lock(caller, command.ability(), command.id());
        Revisions.require(command.expectedRevision(), before.revision(), before.id(), "expectedRevision");
        boolean mustWait = limits.mustWait(caller, before.subject());
        Author named = before.authorNamedBy(caller.actor().id(), command.authorName(), shopName);
        Comment edited = before.edit(command.content(), named, caller.scale(), mustWait, work.now());
        if (!edited.equals(before)) {
            if (before.reviewerId() == null) {
                reviewers.requireFirstReview(caller.actor(), edited);
            }
            Comment after = reviewers.markIfPurchased(caller.actor(), edited);
            writer.replace(before, after, work);
            limits.countEdit(work);
            work.record(new CommentEdited(after));
        }
        return comments.find(before.id()).orElseThrow();
    }

    CommentId delete(Comments.Deletion command, UnitOfWork work) {
        Comment comment = locks.lock(work.caller(), command.ability(), command.id());
        writer.remove(comment, work).forEach(removed -> work.record(new CommentDeleted(removed)));
        return comment.id();
    }

    Comments.Moderated moderate(Moderation command, UnitOfWork work) {
        command.requireComplete();
        List<CommentId> ids = command.ids().stream().distinct().toList();
        locks.lockAll(work.caller(), command.ability(), ids, "ids").forEach(command::requireSeen);
        boolean deleting = command.status() == CommentStatus.DELETED;
        for (CommentId id : ids) {
            // Each comment is read again, since the change to another may have hidden, shown or removed it.
            Optional<Comment> current = comments.find(id).filter(found -> found.status() != CommentStatus.DELETED);
            current.ifPresent(
                    deleting
                            ? comment -> deleteAmong(ids, comment, work)
                            : comment -> writer.moderate(comment, command, work));
        }
        List<Comment> remaining = comments.findAll(ids).stream()
                .sorted(comparing(comment -> ids.indexOf(comment.id())))
                .toList();
        return new Comments.Moderated(remaining, deleting ? ids : List.of());
    }

    Comment vote(Comments.NewVote command, UnitOfWork work) {
        var vote = new Vote(command.value());
        Comment before = locks.lock(work.caller(), command.ability(), command.id());
        Comment after = writer.vote(before, work.caller().actor().id(), vote, work);
        if (!after.equals(before)) {
            limits.countVote(work);
            work.record(new CommentVoted(after));
        }
        return after;
    }

    Comment report(Comments.NewReport command, UnitOfWork work) {
        Comment before = locks.lock(work.caller(), command.ability(), command.id());
        String reporter = work.caller().actor().id();
        Comment after = writer.report(
                before, Report.create(before.id(), reporter, command.reason(), command.note(), work.now()), work);
        if (!after.equals(before)) {
            limits.countReport(work);
            work.record(new CommentReported(after));
        }
        return after;
    }

    /** A placeholder goes with its last reply. If the moderator named it too, it has had its event already. */
    private void deleteAmong(List<CommentId> named, Comment comment, UnitOfWork work) {
        authorizer.verdict(work.caller(), Ability.DELETE_COMMENT, comment).enforce();
        writer.remove(comment, work).stream()
                .filter(removed -> removed.id().equals(comment.id()) || !named.contains(removed.id()))
                .forEach(removed -> work.record(new CommentDeleted(removed)));
    }
}
