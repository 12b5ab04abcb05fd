package dev.vitrine.persistence.repository;

import static java.util.Comparator.comparing;

import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Where;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The comment table. {@link CommentPages} reads its lists. */
public record SqlComments(Database database) implements CommentRepository {
    /** An outer join fixes the order of the tables, so that a page of comments is read straight from its index. */
    static final String SELECT =
            "SELECT " + SubjectRows.COLUMNS + ", c.* FROM comment c LEFT JOIN subject s ON s.id = c.subject_id";

    /** The voter of the score that a comment was imported with, so that every score is the sum of its rows. */
    private static final String IMPORTED_VOTES = Actor.IMPORTED_PREFIX + "votes";

    @Override
    public List<Comment> findAll(Collection<CommentId> ids) {
        return select(new Where().andOneOf("c.id", ids));
    }

    @Override
    public Page<Comment> list(CommentSelection selection, CommentSort sort, Window<Comment> window) {
        return database.read(sql -> new CommentPages(sql, selection).acrossSubjects(sort, window));
    }

    @Override
    public int count(CommentSelection selection) {
        return database.read(sql -> new CommentPages(sql, selection).countAcrossSubjects());
    }

    @Override
    public Map<CommentThread, Page<Comment>> pagesOf(
            Collection<CommentThread> threads, CommentSelection selection, CommentSort sort, Window<Comment> window) {
        return database.read(sql -> new CommentPages(sql, selection).ofThreads(threads, sort, window));
    }

    @Override
    public Map<String, Integer> countsOf(Collection<CommentThread> threads, CommentSelection selection) {
        return database.read(sql -> new CommentPages(sql, selection).countThreads(threads));
    }

    @Override
    public List<Comment> findByPhotos(Collection<PhotoId> ids) {
        return select(new Where()
                .andAnyOf(
                        "c.id IN (SELECT comment_id FROM photo WHERE id = %s)",
                        ids.stream().map(PhotoId::value).toList()));
    }

    @Override
    public List<Comment> commentsOf(Person person, int limit) {
        return Stream.concat(
                        Stream.of(new Where().andAnyOf("c.author_id = %s", person.authorIds())),
                        Stream.ofNullable(person.email())
                                .map(email -> new Where().and("c.search_email = ?", email.value())))
                .flatMap(where -> select(where, "LIMIT " + limit).stream())
                .distinct()
                .sorted(comparing(comment -> comment.id().value()))
                .limit(limit)
                .toList();
    }

    @Override
    public List<Comment> reviewsBy(Collection<? extends SubjectId> products, String authorId) {
        return select(reviewsOf(products).and("c.author_id = ?", authorId));
    }

    @Override
    public List<Comment> reviewsBy(Collection<? extends SubjectId> products, EmailAddress email) {
        return select(reviewsOf(products).and("c.search_email = ?", email.value()));
    }

    @Override
    public boolean hasReplies(CommentId id) {
        return exists("comment WHERE thread_id = ?", id.value());
    }

    @Override
    public List<Comment> repliesTo(Comment parent) {
        return select(new Where().and("c.thread_id = ?", parent.id().value()));
    }

    @Override
    public void keepStatus(CommentId id) {
        database.write(sql -> sql.execute(
                "UPDATE comment SET source_status = NULL WHERE id = ? AND source_status IS NOT NULL", id.value()));
    }

    @Override
    public void insert(Comment comment, @Nullable ImportRecord imported) {
        Optional<ImportRecord> record = Optional.ofNullable(imported);
        database.write(sql -> CommentRows.bind(sql.createUpdate("""
                INSERT INTO comment (id, subject_id, thread_id, depth, author_id, author_name, author_email,
                                     search_email, reviewer_id, title, body, half_stars, status, score, top_key,
                                     created_at, edited_at, import_key, revision, hidden, hidden_placeholder, author_staff,
                                     halves, flags, incentivized, rejection_reason, open_reports, photo_count, search_text, author_origin,
                                     source_id, source_content, source_status)
                VALUES (:id, :subjectId, :threadId, :depth, :authorId, :authorName, :authorEmail,
                        :searchEmail, :reviewerId, :title, :body, :halfStars, :status, :score, :topKey,
                        :createdAt, :editedAt, :importKey, :revision, :hidden, :hiddenPlaceholder, :authorStaff,
                        :halves, :flags, :incentivized, :rejectionReason, :openReports, :photoCount, :searchText, :authorOrigin,
                        :sourceId, :sourceContent, :sourceStatus)
                """), comment)
                .bind("subjectId", comment.subject().id().value())
                .bind("threadId", comment.thread().anchor().value())
                .bind(
                        "importKey",
                        record.map(ImportRecord::key).map(Digest::hex).orElse(null))
                .bind(
                        "sourceId",
                        record.map(ImportRecord::sourceId).map(Digest::hex).orElse(null))
                .bind(
                        "sourceContent",
                        record.map(ImportRecord::content).map(Digest::hex).orElse(null))
                .bind(
                        "sourceStatus",
                        record.map(ImportRecord::status)
                                .map(CommentStatus::name)
                                .orElse(null))
                .bind(
                        "authorOrigin",
                        comment.author() == null
                                ? Author.Origin.IMPORT
                                : comment.author().origin())
                .bind("depth", comment.thread().depth())
                .bind("createdAt", comment.createdAt())
                .execute());
        if (comment.score() != 0) {
            database.write(sql -> sql.execute(SqlVotes.INSERT, comment.id().value(), IMPORTED_VOTES, comment.score()));
        }
    }

    /** A review that stays one keeps its {@code reviewer_id}, since the repair of a damaged index may have cleared that. */
    @Override
    public void update(Comment before, Comment after) {
        database.write(sql -> {
            if (!before.details().photos().equals(after.details().photos())) {
                PhotoRows.replace(sql, after);
            }
            return CommentRows.bind(sql.createUpdate("""
                UPDATE comment
                SET author_id = :authorId, author_name = :authorName, author_email = :authorEmail,
                    search_email = :searchEmail, title = :title,
                    reviewer_id = CASE WHEN half_stars IS NULL OR CAST(:halfStars AS INTEGER) IS NULL
                                       THEN :reviewerId ELSE reviewer_id END, body = :body,
                    half_stars = :halfStars, status = :status, score = :score, top_key = :topKey, edited_at = :editedAt,
                    revision = :revision, hidden = :hidden, hidden_placeholder = :hiddenPlaceholder,
                    author_staff = :authorStaff, halves = :halves, flags = :flags, incentivized = :incentivized,
                    rejection_reason = :rejectionReason, open_reports = :openReports, photo_count = :photoCount,
                    search_text = :searchText
                WHERE id = :id
                    """), after).execute();
        });
    }

    @Override
    public void delete(CommentId id) {
        database.write(sql -> sql.execute("DELETE FROM comment WHERE id = ?", id.value()));
    }

    @Override
    public boolean isOnHold(SubjectId subject, String key) {
        return exists("held_author WHERE subject_id = ? AND author_id = ?", subject.value(), key);
    }

    @Override
    public void setOnHold(SubjectId subject, String key, boolean held) {
        database.write(sql -> sql.execute(
                held
                        ? "INSERT INTO held_author (subject_id, author_id) VALUES (?, ?) ON CONFLICT DO NOTHING"
                        : "DELETE FROM held_author WHERE subject_id = ? AND author_id = ?",
                subject.value(),
                key));
    }

    @Override
    public void deleteHolds(Collection<String> keys) {
        database.write(sql -> new Where().andAnyOf("author_id = %s", keys).delete(sql, "held_author"));
    }

    private List<Comment> select(Where where) {
        return select(where, "");
    }

    /** Oldest first. */
    private List<Comment> select(Where where, String ending) {
        return database
                .read(sql -> PhotoRows.complete(
                        sql,
                        where.and(SubjectRows.EXISTS)
                                .select(sql, SELECT, ending)
                                .map((row, context) -> CommentRows.read(row, SubjectRows.read(row)))
                                .list()))
                .stream()
                .sorted(comparing(comment -> comment.id().value()))
                .toList();
    }

    private boolean exists(String tableAndCondition, Object... values) {
        return database.read(sql -> sql.select("SELECT 1 FROM " + tableAndCondition + " LIMIT 1", values)
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
    }

    /** Written so that it uses no index, which leaves the database to use the index on the author. */
    private static Where reviewsOf(Collection<? extends SubjectId> products) {
        return new Where().and("c.half_stars IS NOT NULL").andOneOf("c.subject_id || ''", products);
    }
}
