package dev.vitrine.application.spi;

import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Report;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Reports of comments. Writes need the lock of the comment's subject. */
public interface ReportRepository {
    /** Saves the report, in place of an outdated one. False if the reporter has a report on that comment that still stands. */
    boolean insert(Report report);

    /** Returns the comments on which this reporter has a report that is not outdated. */
    Set<CommentId> reportedBy(String reporterId, Collection<CommentId> ids);

    /** Marks the decided reports as outdated, since the comment is no longer what the moderator saw. */
    void outdateOn(CommentId id);

    /** Returns the reports that no moderator has decided on, oldest first. */
    List<Report> openOn(Collection<CommentId> ids);

    List<Report> reportsBy(String reporterId);

    void closeOn(CommentId id);

    void deleteOn(CommentId id);

    void delete(Report report);
}
