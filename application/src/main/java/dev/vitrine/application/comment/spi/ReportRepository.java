package dev.vitrine.application.comment.spi;

import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Report;
import java.util.Collection;
import java.util.List;

/** Reports of comments. Writes need the lock of the comment's subject. */
public interface ReportRepository {
    /** False if the reporter has ever reported that comment. */
    boolean insert(Report report);

    /** Those that no moderator has decided on, oldest first. */
    List<Report> openOn(Collection<CommentId> ids);

    List<Report> reportsBy(String reporterId);

    void closeOn(CommentId id);

    void deleteOn(CommentId id);

    void delete(Report report);
}
