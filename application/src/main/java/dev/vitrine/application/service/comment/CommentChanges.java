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
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.event.CommentEvent;
import dev.vitrine.domain.value.Revisions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes to comments, each of which locks, decides, saves and records. They give comments with their subjects' new totals. */
public record CommentChanges(
        Authorizer authorizer,
        CommentRepository comments,
        CommentLocks locks,
        CommentWriter writer,
        CustomerLimits limits,
        Reviewers reviewers) {
    Comment create(NewComment input, UnitOfWork work) {
        Caller caller = work.caller();
        CommentThread thread = locks.lockThread(caller, input.subjectId(), input.parentId());
        CommentStatus status =
                limits.mustWait(caller, thread.subject()) ? CommentStatus.PENDING : CommentStatus.PUBLISHED;
        Comment written =
                Comment.write(thread, Author.of(caller.actor()), input.content(), caller.scale(), status, work.now());
        Comment comment = reviewers.checkAndMark(caller.actor(), written, false);
        writer.add(comment, null, work);
        limits.countComment(work);
        work.record(new CommentEvent.Created(comment, input.content()));
        return comments.find(comment.id()).orElseThrow();
    }

    Comment edit(CommentId id, RemarkEdit content, @Nullable Integer expectedRevision, UnitOfWork work) {
        Caller caller = work.caller();
        Comment before = locks.lock(caller, Ability.UPDATE_COMMENT, id);
        Revisions.require(expectedRevision, before.revision(), id, "expectedRevision");
        Comment edited = before.edit(content, caller.scale(), limits.mustWait(caller, before.subject()), work.now());
        if (!edited.equals(before)) {
            Comment after = reviewers.checkAndMark(caller.actor(), edited, before.reviewerId() != null);
            writer.replace(before, after, work);
            limits.countEdit(work);
            work.record(new CommentEvent.Edited(after, content));
        }
        return comments.find(id).orElseThrow();
    }

    CommentId delete(CommentId id, UnitOfWork work) {
        writer.remove(locks.lock(work.caller(), Ability.DELETE_COMMENT, id), work)
                .forEach(removed -> work.record(new CommentEvent.Deleted(removed, List.of(id), false)));
        return id;
    }

    Comments.Moderated moderate(Moderation decision, UnitOfWork work) {
        decision.requireComplete();
        List<CommentId> ids = decision.ids().stream().distinct().toList();
        locks.lockAll(work.caller(), Ability.MODERATE_COMMENT, ids, "ids").forEach(decision::requireSeen);
        boolean deleting = decision.status() == CommentStatus.DELETED;
        // Each is read again, since a change to one may have hidden, shown or removed another.
        ids.forEach(id -> comments.find(id)
                .filter(comment -> comment.status() != CommentStatus.DELETED)
                .ifPresent(comment -> {
                    if (deleting) {
                        authorizer
                                .verdict(work.caller(), Ability.DELETE_COMMENT, comment)
                                .enforce();
                        writer.remove(comment, work).stream()
                                .filter(removed -> removed.id().equals(id) || !ids.contains(removed.id()))
                                .forEach(removed ->
                                        work.record(new CommentEvent.Deleted(removed, decision.ids(), true)));
                    } else {
                        writer.moderate(comment, decision, work);
                    }
                }));
        List<Comment> remaining = comments.findAll(ids).stream()
                .sorted(comparing(comment -> ids.indexOf(comment.id())))
                .toList();
        return new Comments.Moderated(remaining, deleting ? ids : List.of());
    }

    Comment vote(CommentId id, Vote vote, UnitOfWork work) {
        Comment before = locks.lock(work.caller(), Ability.VOTE_ON_COMMENT, id);
        Comment after = writer.vote(before, work.caller().actor().id(), vote, work);
        if (!after.equals(before)) {
            limits.countVote(work);
            work.record(new CommentEvent.Voted(after, vote));
        }
        return after;
    }

    Comment report(CommentId id, RejectionReason reason, @Nullable String note, UnitOfWork work) {
        Comment before = locks.lock(work.caller(), Ability.REPORT_COMMENT, id);
        Report report = Report.create(id, work.caller().actor().id(), reason, note, work.now());
        if (!writer.reports().insert(report)) {
            return before;
        }
        Comment after =
                before.with(before.details().withReportCount(before.details().reportCount() + 1));
        writer.replace(before, after, work);
        limits.countReport(work);
        work.record(new CommentEvent.Reported(after, report));
        return after;
    }
}
