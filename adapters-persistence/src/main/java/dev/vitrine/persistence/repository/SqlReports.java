package dev.vitrine.persistence.repository;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.spi.ReportRepository;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** The report table. */
public record SqlReports(Database database) implements ReportRepository {
    @Override
    public boolean insert(Report report) {
        database.write(sql -> sql.execute(
                "DELETE FROM report WHERE comment_id = ? AND reporter_id = ? AND outdated",
                report.commentId().value(),
                report.reporterId()));
        return database.write(sql -> sql.execute(
                        """
                INSERT INTO report (comment_id, reporter_id, reason, note, decided, created_at)
                VALUES (?, ?, ?, ?, FALSE, ?) ON CONFLICT DO NOTHING
                """,
                        report.commentId().value(),
                        report.reporterId(),
                        report.reason().name(),
                        report.note(),
                        report.createdAt()))
                == 1;
    }

    @Override
    public Set<CommentId> reportedBy(String reporterId, Collection<CommentId> ids) {
        return select(new Where().andOneOf("comment_id", ids).and("reporter_id = ? AND NOT outdated", reporterId))
                .stream()
                .map(Report::commentId)
                .collect(toSet());
    }

    @Override
    public void outdateOn(CommentId id) {
        database.write(
                sql -> sql.execute("UPDATE report SET outdated = TRUE WHERE comment_id = ? AND decided", id.value()));
    }

    @Override
    public List<Report> openOn(Collection<CommentId> ids) {
        return select(new Where().andOneOf("comment_id", ids).and("NOT decided"));
    }

    @Override
    public List<Report> reportsBy(String reporterId) {
        return select(new Where().and("reporter_id = ?", reporterId));
    }

    @Override
    public void closeOn(CommentId id) {
        database.write(sql -> sql.execute("UPDATE report SET decided = TRUE WHERE comment_id = ?", id.value()));
    }

    @Override
    public void deleteOn(CommentId id) {
        database.write(sql -> sql.execute("DELETE FROM report WHERE comment_id = ?", id.value()));
    }

    @Override
    public void delete(Report report) {
        database.write(sql -> sql.execute(
                "DELETE FROM report WHERE comment_id = ? AND reporter_id = ?",
                report.commentId().value(),
                report.reporterId()));
    }

    private List<Report> select(Where where) {
        return database.read(sql -> where.select(
                        sql,
                        "SELECT comment_id, reporter_id, reason, note, created_at FROM report",
                        "ORDER BY created_at")
                .map((row, context) -> new Report(
                        new CommentId(row.getString(1)),
                        row.getString(2),
                        RejectionReason.valueOf(row.getString(3)),
                        row.getString(4),
                        SqlTimes.read(row, 5)))
                .list());
    }
}
