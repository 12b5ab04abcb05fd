package dev.vitrine.persistence.repository;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.rating.Rating;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.SearchText;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.Update;

/** Turns a row of the comment table into a comment, and back. */
final class CommentRows {

    private CommentRows() {}

    /** The photos are in a table of their own. */
    static WithoutPhotos read(ResultSet row, Subject subject) throws SQLException {
        int depth = row.getInt("depth");
        var thread = new CommentThread(
                subject,
                depth == 0 ? null : new CommentId(row.getString("thread_id")),
                depth,
                row.getBoolean("hidden"));
        String authorId = row.getString("author_id");
        int halves = row.getInt("half_stars");
        String reason = row.getString("rejection_reason");
        var comment = new Comment(
                new CommentId(row.getString("id")),
                thread,
                authorId == null
                        ? null
                        : new Author(
                                authorId,
                                row.getString("author_name"),
                                row.getString("author_email"),
                                row.getBoolean("author_staff"),
                                Author.Origin.valueOf(row.getString("author_origin"))),
                new Remark(row.getString("title"), row.getString("body"), halves == 0 ? null : new Rating(halves)),
                CommentStatus.valueOf(row.getString("status")),
                row.getInt("score"),
                SqlTimes.read(row, "created_at"),
                SqlTimes.readIfSet(row, "edited_at"),
                row.getInt("revision"),
                row.getBoolean("hidden_placeholder"),
                new CommentDetails(
                        (row.getInt("flags") & CommentFlags.VERIFIED) != 0,
                        row.getBoolean("incentivized"),
                        reason == null ? null : RejectionReason.valueOf(reason),
                        row.getInt("open_reports"),
                        List.of()));
        return new WithoutPhotos(comment, row.getInt("photo_count") > 0);
    }

    /** Binds the id and every column that can change. */
    static Update bind(Update statement, Comment comment) {
        Optional<Author> author = Optional.ofNullable(comment.author());
        String email = author.map(Author::email).orElse(null);
        Rating rating = comment.remark().rating();
        CommentDetails details = comment.details();
        return statement
                .bind("id", comment.id().value())
                .bind("authorId", author.map(Author::id).orElse(null))
                .bind("authorName", author.map(Author::name).orElse(null))
                .bind("authorEmail", email)
                .bind(
                        "searchEmail",
                        EmailAddress.of(email).map(EmailAddress::value).orElse(null))
                .bind("reviewerId", comment.uniqueReviewerId())
                .bind("title", comment.remark().title())
                .bind("body", comment.remark().body())
                .bind("halfStars", rating == null ? null : Integer.valueOf(rating.halves()))
                .bind("status", comment.status().name())
                .bind("revision", comment.revision())
                .bind("hidden", comment.thread().hidden())
                .bind("hiddenPlaceholder", comment.hiddenPlaceholder())
                .bind("authorStaff", author.map(Author::staff).orElse(false))
                .bind("halves", comment.halves())
                .bind("flags", flagsOf(details))
                .bind("incentivized", details.incentivized())
                .bind(
                        "rejectionReason",
                        details.rejectionReason() == null
                                ? null
                                : details.rejectionReason().name())
                .bind("openReports", details.reportCount())
                .bind("photoCount", details.photos().size())
                .bind(
                        "searchText",
                        SearchText.of(requireNonNullElse(comment.remark().title(), "") + " "
                                        + comment.remark().body())
                                .folded())
                .bind("score", comment.score())
                .bind("topKey", comment.topKey())
                .bindByType("editedAt", comment.editedAt(), Instant.class);
    }

    private static int flagsOf(CommentDetails details) {
        return (details.verified() ? CommentFlags.VERIFIED : 0)
                + (details.hasPhotoThatIs(CommentStatus.PUBLISHED) ? CommentFlags.APPROVED_PHOTO : 0)
                + (details.reportCount() > 0 ? CommentFlags.REPORTED : 0)
                + (details.hasPhotoThatIs(CommentStatus.PENDING) ? CommentFlags.PENDING_PHOTO : 0);
    }

    /** The comments in scope, in a query that has the table as {@code c}. Their subjects are not looked at. */
    static Where within(Scope scope) {
        String byStatus = Where.oneOf("c.status", scope.comments())
                + (scope.coversHiddenThreads() ? "" : " AND NOT c.hidden AND NOT c.hidden_placeholder");
        // The CASE keeps planners off the status index, which does not give the rows in the order of the page.
        String condition = "CASE WHEN " + byStatus + " THEN TRUE ELSE c.author_id = ? %s END";
        String authorId = requireNonNullElse(scope.authorId(), "");
        return scope.link() == null
                ? new Where().and(condition.formatted(""), authorId)
                : new Where()
                        .and(
                                condition.formatted(
                                        "AND c.halves > 0 AND NOT c.author_staff AND c.subject_id = ANY(?)"),
                                authorId,
                                Where.array(scope.link().productIds()));
    }

    /** A comment as yet without its photos. */
    record WithoutPhotos(Comment comment, boolean hasPhotos) {}
}
