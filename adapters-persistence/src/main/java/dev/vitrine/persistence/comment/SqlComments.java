package dev.vitrine.persistence.comment;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Id;
import dev.vitrine.persistence.catalog.SubjectRows;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The comment and vote tables. Each ORDER BY names the whole of an index, which H2 needs in order to use it. */
public record SqlComments(Database database) implements CommentRepository {
    /** An outer join fixes the order of the tables, so that a page of comments is read straight from its index. */
    private static final String SELECT =
            "SELECT " + SubjectRows.COLUMNS + ", c.* FROM comment c LEFT JOIN subject s ON s.id = c.subject_id";

    private static final String INSERT_VOTE = "INSERT INTO vote (comment_id, voter_id, opinion) VALUES (?, ?, ?)";

    /** The voter of the score that a comment was imported with, so that every score is the sum of its rows. */
    private static final String IMPORTED_VOTES = Actor.IMPORTED_PREFIX + "votes";

    private static final int THREADS_AT_ONCE = 100;

    @Override
    public List<Comment> findAll(Collection<CommentId> ids) {
        return database.read(sql -> new Where()
                .andOneOf("c.id", ids)
                .select(sql, SELECT)
                .map(SqlComments::read)
                .list());
    }

    @Override
    public Page<Comment> list(
            Scope scope, @Nullable CommentStatus status, @Nullable String authorEmail, Window<Comment> window) {
        Where where = CommentRows.within(scope)
                .and(SubjectRows.within(scope))
                .andLeading("c.status", status)
                .andLeading("c.search_email", CommentRows.searchable(authorEmail))
                .andIfGiven("c.id < ?", window.afterKey());
        String leading = authorEmail != null ? "c.search_email DESC, " : status != null ? "c.status DESC, " : "";
        return window.pageOf(database.read(sql -> where.page(sql, SELECT, leading + "c.id DESC", window)
                .map(SqlComments::read)
                .list()));
    }

    @Override
    public Map<CommentThread, Page<Comment>> pagesOf(
            Collection<CommentThread> threads, Scope scope, CommentSort sort, Window<Comment> window) {
        Map<String, Subject> subjects = threads.stream()
                .filter(thread -> scope.covers(thread.subject()))
                .collect(toMap(thread -> thread.anchor().value(), CommentThread::subject, (first, same) -> first));
        List<String> anchors = List.copyOf(subjects.keySet());
        var rows = new HashMap<Id, List<Comment>>();

        for (int from = 0; from < anchors.size(); from += THREADS_AT_ONCE) {
            var union = new StringJoiner(") UNION ALL (", "(", ")");
            var values = new ArrayList<Object>();
            for (String anchor : anchors.subList(from, Math.min(anchors.size(), from + THREADS_AT_ONCE))) {
                Where where = CommentRows.within(scope).andLeading("c.thread_id", anchor);
                union.add(pageOfThread(where, sort, window));
                values.addAll(where.values());
            }
            database.read(sql -> sql.select(union.toString(), values.toArray())
                            .map((row, context) ->
                                    CommentRows.read(row, requireNonNull(subjects.get(row.getString("thread_id")))))
                            .list())
                    .forEach(comment -> rows.computeIfAbsent(comment.thread().anchor(), anchor -> new ArrayList<>())
                            .add(comment));
        }
        // SQL does not promise that a union keeps the order of its parts.
        Comparator<Comment> ascending = comparing(window.order().key());
        rows.values().forEach(page -> page.sort(sort == CommentSort.OLDEST ? ascending : ascending.reversed()));
        return threads.stream()
                .collect(toMap(
                        thread -> thread, thread -> window.pageOf(rows.getOrDefault(thread.anchor(), List.of()))));
    }

    @Override
    public boolean hasReplies(CommentId id) {
        return exists("thread_id = ?", id.value());
    }

    @Override
    public boolean hasReview(SubjectId product, String reviewerId) {
        return exists("subject_id = ? AND reviewer_id = ?", product.value(), reviewerId);
    }

    @Override
    public Optional<Comment> findImported(Digest importKey) {
        return database.read(sql -> sql.select(SELECT + " WHERE c.import_key = ?", importKey.hex())
                .map(SqlComments::read)
                .findOne());
    }

    @Override
    public Optional<String> importedAuthorId(String email) {
        return database.read(sql -> sql.select(
                        "SELECT author_id FROM comment WHERE search_email = ? AND POSITION(? IN author_id) = 1 LIMIT 1",
                        CommentRows.searchable(email),
                        Actor.IMPORTED_PREFIX)
                .mapTo(String.class)
                .findOne());
    }

    @Override
    public void insert(Comment comment, @Nullable Digest importKey) {
        String reviewer = comment.reviewerId();
        boolean repeat = importKey != null
                && reviewer != null
                && hasReview(comment.subject().id(), reviewer);
        database.write(sql -> CommentRows.bind(sql.createUpdate("""
                INSERT INTO comment (id, subject_id, thread_id, depth, author_id, author_name, author_email,
                    search_email, reviewer_id, title, body, half_stars, status, score, top_key, created_at, edited_at, import_key,
                    revision, hidden, hidden_placeholder, author_staff)
                VALUES (:id, :subjectId, :threadId, :depth, :authorId, :authorName, :authorEmail,
                    :searchEmail, :reviewerId, :title, :body, :halves, :status, :score, :topKey, :createdAt, :editedAt, :importKey,
                    :revision, :hidden, :hiddenPlaceholder, :authorStaff)
                """), comment)
                .bind("subjectId", comment.subject().id().value())
                .bind("threadId", comment.thread().anchor().value())
                .bind("importKey", importKey == null ? null : importKey.hex())
                .bind("reviewerId", repeat ? null : reviewer)
                .bind("depth", comment.thread().depth())
                .bind("createdAt", comment.createdAt())
                .execute());
        if (comment.score() != 0) {
            database.write(sql -> sql.execute(INSERT_VOTE, comment.id().value(), IMPORTED_VOTES, comment.score()));
        }
    }

    /** A review that stays one keeps its {@code reviewer_id}, which is null if its author has an earlier review. */
    @Override
    public void update(Comment comment) {
        database.write(sql -> CommentRows.bind(sql.createUpdate("""
                UPDATE comment SET author_id = :authorId, author_name = :authorName, author_email = :authorEmail,
                    search_email = :searchEmail, title = :title,
                    reviewer_id = CASE WHEN half_stars IS NULL OR CAST(:halves AS INTEGER) IS NULL THEN :reviewerId ELSE reviewer_id END, body = :body,
                    half_stars = :halves, status = :status, score = :score, top_key = :topKey, edited_at = :editedAt,
                    revision = :revision, hidden = :hidden, hidden_placeholder = :hiddenPlaceholder, author_staff = :authorStaff
                WHERE id = :id
                """), comment).execute());
    }

    @Override
    public void deleteVotes(CommentId id) {
        database.write(sql -> sql.execute("DELETE FROM vote WHERE comment_id = ?", id.value()));
    }

    @Override
    public void delete(CommentId id) {
        database.write(sql -> sql.execute("DELETE FROM comment WHERE id = ?", id.value()));
    }

    @Override
    public Vote voteOf(CommentId id, String voterId) {
        return database.read(
                sql -> sql.select("SELECT opinion FROM vote WHERE comment_id = ? AND voter_id = ?", id.value(), voterId)
                        .map((row, context) -> new Vote(row.getInt(1)))
                        .findOne()
                        .orElse(Vote.NONE));
    }

    @Override
    public void saveVote(CommentId id, String voterId, Vote vote) {
        database.write(sql -> sql.execute("DELETE FROM vote WHERE comment_id = ? AND voter_id = ?", id.value(), voterId)
                + (vote.equals(Vote.NONE) ? 0 : sql.execute(INSERT_VOTE, id.value(), voterId, vote.value())));
    }

    @Override
    public List<Comment> repliesTo(Comment parent) {
        return database.read(sql -> sql.select(
                        "SELECT * FROM comment WHERE thread_id = ?", parent.id().value())
                .map((row, context) -> CommentRows.read(row, parent.subject()))
                .list());
    }

    @Override
    public boolean isHeld(SubjectId subject, String authorId) {
        return database.read(sql -> sql.select(
                                "SELECT count(*) FROM held_author WHERE subject_id = ? AND author_id = ?",
                                subject.value(),
                                authorId)
                        .mapTo(int.class)
                        .one())
                > 0;
    }

    @Override
    public void setHeld(SubjectId subject, String authorId, boolean held) {
        database.write(sql -> sql.execute(
                held
                        ? "INSERT INTO held_author (subject_id, author_id) VALUES (?, ?) ON CONFLICT DO NOTHING"
                        : "DELETE FROM held_author WHERE subject_id = ? AND author_id = ?",
                subject.value(),
                authorId));
    }

    private static String pageOfThread(Where where, CommentSort sort, Window<Comment> window) {
        String select = "SELECT * FROM comment c";
        String after = window.afterKey();
        return switch (sort) {
            case OLDEST -> where.andIfGiven("c.id > ?", after).page(select, "c.thread_id, c.id", window);
            case NEWEST -> where.andIfGiven("c.id < ?", after).page(select, "c.thread_id DESC, c.id DESC", window);
            case TOP ->
                where.andIfGiven("c.top_key < ?", after).page(select, "c.thread_id DESC, c.top_key DESC", window);
        };
    }

    private boolean exists(String condition, Object... values) {
        return database.read(sql -> sql.select("SELECT 1 FROM comment WHERE " + condition + " LIMIT 1", values)
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
    }

    private static Comment read(ResultSet row, StatementContext context) throws SQLException {
        return CommentRows.read(row, SubjectRows.read(row));
    }
}
