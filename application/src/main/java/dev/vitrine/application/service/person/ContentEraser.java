package dev.vitrine.application.service.person;

import dev.vitrine.application.service.comment.CommentLocks;
import dev.vitrine.application.service.comment.CommentWriter;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.PurchaseRepository;
import dev.vitrine.application.spi.ReportRepository;
import dev.vitrine.application.spi.VoteRepository;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.event.CommentEvent.CommentDeleted;
import java.util.List;
import java.util.stream.Stream;

/** Removes a person's comments, votes, reports and purchases, and keeps scores and totals exact. */
public final class ContentEraser {
    private final CommentRepository comments;
    private final VoteRepository votes;
    private final ReportRepository reports;
    private final PurchaseRepository purchases;
    private final CommentLocks locks;
    private final CommentWriter writer;

    public ContentEraser(
            CommentRepository comments,
            VoteRepository votes,
            ReportRepository reports,
            PurchaseRepository purchases,
            CommentLocks locks,
            CommentWriter writer) {
        this.comments = comments;
        this.votes = votes;
        this.reports = reports;
        this.purchases = purchases;
        this.locks = locks;
        this.writer = writer;
    }

    void lockSubjectsOf(PersonalData data) {
        List<CommentId> reactedTo = Stream.concat(
                        data.votes().stream().map(PersonalData.CastVote::commentId),
                        data.reports().stream().map(Report::commentId))
                .toList();
        locks.lockSubjects(Stream.concat(data.comments().stream(), comments.findAll(reactedTo).stream())
                .map(Comment::subject));
    }

    /** Each comment is read again, since an earlier step may have changed or removed it. */
    void erase(PersonalData data, UnitOfWork work) {
        for (PersonalData.CastVote cast : data.votes()) {
            comments.find(cast.commentId())
                    .ifPresentOrElse(
                            comment -> writer.vote(comment, cast.voterId(), Vote.NONE, work),
                            () -> votes.save(cast.commentId(), cast.voterId(), Vote.NONE));
        }
        for (Report report : data.reports()) {
            reports.delete(report);
            comments.find(report.commentId()).ifPresent(comment -> recountReports(comment, work));
        }
        for (CommentId id : data.commentIds()) {
            comments.find(id).stream()
                    .flatMap(comment -> writer.remove(comment, work).stream())
                    .forEach(removed -> work.recordEffect(new CommentDeleted(removed)));
        }
        data.purchases().forEach(purchase -> purchases.delete(purchase.id()));
    }

    private void recountReports(Comment comment, UnitOfWork work) {
        int open = reports.openOn(List.of(comment.id())).size();
        writer.replace(comment, comment.with(comment.details().withReportCount(open)), work);
    }
}
