package dev.vitrine.persistence.check;

import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.persistence.repository.CommentFlags;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The invariants, ordered so that each repair can rely on the earlier ones. The SQL suits every schema version. */
final class RowRules {
    private static final String RECOUNT = """
            SELECT count(*) AS comments, coalesce(sum(half_stars), 0) AS half_stars,
                   count(*) FILTER (WHERE half_stars <= 2) AS stars_1, count(*) FILTER (WHERE half_stars IN (3, 4)) AS stars_2,
                   count(*) FILTER (WHERE half_stars IN (5, 6)) AS stars_3, count(*) FILTER (WHERE half_stars IN (7, 8)) AS stars_4,
                   count(*) FILTER (WHERE half_stars >= 9) AS stars_5
            """;
    private static final String TOTALS = "comments, half_stars, stars_1, stars_2, stars_3, stars_4, stars_5";
    private static final String SUM_OF_VOTES =
            "(SELECT coalesce(sum(opinion), 0) FROM vote v WHERE v.comment_id = c.id)";

    private static final int HIDES_THREADS = 5;

    private static final int HAS_PHOTOS = 10;

    private final int schemaVersion;

    RowRules(int schemaVersion) {
        this.schemaVersion = schemaVersion;
    }

    List<RowRule> all() {
        return Stream.of(
                        references(),
                        uniqueKeys(),
                        schemaVersion < HIDES_THREADS ? List.<RowRule>of() : hiddenThreads(),
                        derivedValues(),
                        schemaVersion < HAS_PHOTOS ? List.<RowRule>of() : photosAndReports())
                .flatMap(List::stream)
                .toList();
    }

    private static List<RowRule> references() {
        return List.of(
                new RowRule(
                        "owners", "it has comments or images, but no row of its own", """
                        SELECT id FROM (SELECT subject_id AS id FROM comment UNION SELECT product_id FROM image) owner
                        WHERE NOT EXISTS (SELECT 1 FROM subject s WHERE s.id = owner.id)""", RowRules::recoverAsDraft),
                new RowRule("replies", "the comment that it replies to is missing", """
                        SELECT id FROM comment c
                        WHERE depth > 0 AND NOT EXISTS (SELECT 1 FROM comment parent WHERE parent.id = c.thread_id)
                          AND subject_id NOT IN (SELECT id FROM subject WHERE status = 'DELETED')""", null),
                new RowRule(
                        "votes",
                        "it is gone, but its votes are not",
                        "SELECT DISTINCT comment_id FROM vote v WHERE NOT EXISTS (SELECT 1 FROM comment c WHERE c.id = v.comment_id)",
                        (sql, id) -> sql.execute("DELETE FROM vote WHERE comment_id = ?", id)),
                new RowRule(
                        "files to delete",
                        "its files are listed for deletion",
                        "SELECT i.id FROM loose_media l JOIN image i ON i.media_key = l.media_key",
                        (sql, id) -> sql.execute(
                                "DELETE FROM loose_media WHERE media_key IN (SELECT media_key FROM image WHERE id = ?)",
                                id)));
    }

    /** Finds the duplicates that a damaged unique index let in. The newer row loses the key or is dropped. */
    private static List<RowRule> uniqueKeys() {
        return List.of(
                new RowRule(
                        "handles",
                        "its handle is also an older one's",
                        laterDuplicates("subject", "handle", "kind"),
                        (sql, id) -> sql.execute(
                                "UPDATE subject SET handle = left(handle, 240) || '-' || right(id, 6) WHERE id = ?",
                                id)),
                new RowRule(
                        "reviewers",
                        "it is filed as its author's only review, and so is an older one",
                        laterDuplicates("comment", "subject_id", "reviewer_id"),
                        (sql, id) -> sql.execute("UPDATE comment SET reviewer_id = NULL WHERE id = ?", id)),
                new RowRule(
                        "imported comments",
                        "it has the import key of an older comment",
                        laterDuplicates("comment", "import_key"),
                        (sql, id) -> sql.execute("UPDATE comment SET import_key = NULL WHERE id = ?", id)),
                new RowRule(
                        "voters",
                        "one voter has two votes on it",
                        "SELECT DISTINCT comment_id FROM vote GROUP BY comment_id, voter_id HAVING count(*) > 1",
                        RowRules::keepOneVoteEach),
                new RowRule(
                        "throttles",
                        "one throttle is counted twice for this caller",
                        "SELECT DISTINCT actor_id FROM throttle_usage GROUP BY actor_id, throttle HAVING count(*) > 1",
                        (sql, id) -> sql.execute("DELETE FROM throttle_usage WHERE actor_id = ?", id)));
    }

    /** One rule for each depth, from the top, since whether a reply is hidden depends on its parent. */
    private static List<RowRule> hiddenThreads() {
        String hiddenAbove =
                "(SELECT p.hidden OR p.hidden_placeholder OR p.status IN ('PENDING', 'REJECTED') FROM comment p WHERE p.id = c.thread_id)";
        return IntStream.rangeClosed(1, CommentThread.MAX_DEPTH)
                .mapToObj(depth -> new RowRule(
                        "hidden threads",
                        "it is not hidden or shown with the comment that it replies to",
                        "SELECT id FROM comment c WHERE depth = %d AND hidden <> %s".formatted(depth, hiddenAbove),
                        (sql, id) -> {
                            lockSubjectOfComment(sql, id);
                            sql.execute("UPDATE comment c SET hidden = " + hiddenAbove + " WHERE id = ?", id);
                        }))
                .toList();
    }

    private List<RowRule> derivedValues() {
        // Schema 1 stores an imported score without votes, so that score cannot be recounted.
        String recountable = schemaVersion == 1 ? " AND import_key IS NULL" : "";
        return List.of(
                new RowRule("positions", "the positions of its images are not 1 to n", """
                        SELECT product_id FROM image GROUP BY product_id
                        HAVING min(place) <> 1 OR max(place) <> count(*) OR count(DISTINCT place) <> count(*)""", RowRules::renumber),
                new RowRule(
                        "totals",
                        "its totals differ from a recount",
                        """
                        SELECT DISTINCT id FROM (
                          SELECT %1$s, id FROM subject WHERE (%1$s) <> (0, 0, 0, 0, 0, 0, 0)
                          UNION ALL %2$s, subject_id FROM comment WHERE %3$s GROUP BY subject_id) both_counts
                            WHERE id NOT IN (SELECT id FROM subject WHERE status = 'DELETED')
                            GROUP BY id, %1$s HAVING count(*) = 1""".formatted(TOTALS, RECOUNT, counted()),
                        this::recount),
                new RowRule(
                        "scores",
                        "its score differs from the sum of its votes",
                        "SELECT id FROM comment c WHERE score <> " + SUM_OF_VOTES + recountable,
                        RowRules::rescore));
    }

    private static List<RowRule> photosAndReports() {
        String counted = """
            ((SELECT count(*) FROM photo p WHERE p.comment_id = c.id),
             (SELECT count(*) FROM report r WHERE r.comment_id = c.id AND NOT decided),
             mod(c.flags, 2)
             + CASE WHEN EXISTS (SELECT 1 FROM photo p WHERE p.comment_id = c.id AND p.status = 'PUBLISHED') THEN %d ELSE 0 END
             + CASE WHEN EXISTS (SELECT 1 FROM report r WHERE r.comment_id = c.id AND NOT decided) THEN %d ELSE 0 END
             + CASE WHEN EXISTS (SELECT 1 FROM photo p WHERE p.comment_id = c.id AND p.status = 'PENDING') THEN %d ELSE 0 END)""".formatted(CommentFlags.APPROVED_PHOTO, CommentFlags.REPORTED, CommentFlags.PENDING_PHOTO);
        return List.of(new RowRule(
                "photos and reports",
                "its counts of photos and reports differ from a recount",
                "SELECT id FROM comment c WHERE (photo_count, open_reports, flags) <> " + counted,
                (sql, id) -> {
                    lockSubjectOfComment(sql, id);
                    sql.execute(
                            "UPDATE comment c SET (photo_count, open_reports, flags) = " + counted + " WHERE id = ?",
                            id);
                }));
    }

    /** The condition that a comment counts in its subject's totals. */
    private String counted() {
        return "status = 'PUBLISHED'" + (schemaVersion < HIDES_THREADS ? "" : " AND NOT hidden");
    }

    private static String laterDuplicates(String table, String... key) {
        String sameKey = Arrays.stream(key)
                .map(column -> "older.%s = t.%s".formatted(column, column))
                .collect(joining(" AND "));
        return "SELECT id FROM %1$s t WHERE EXISTS (SELECT 1 FROM %1$s older WHERE %2$s AND older.id < t.id)"
                .formatted(table, sameKey);
    }

    private static void recoverAsDraft(Handle sql, String id) {
        sql.execute("""
                INSERT INTO subject (id, kind, handle, title, search_title, status, created_at, updated_at)
                VALUES (?, ?, ?, 'Recovered', 'recovered', 'DRAFT', CURRENT_TIMESTAMP, CURRENT_TIMESTAMP)
                """, id, SubjectId.of(id).kind().name(), id);
    }

    private static void keepOneVoteEach(Handle sql, String id) {
        var votes = new HashMap<String, Integer>();
        sql.select("SELECT voter_id, opinion FROM vote WHERE comment_id = ?", id)
                .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
                .forEach(vote -> votes.put(vote.getKey(), vote.getValue()));
        sql.execute("DELETE FROM vote WHERE comment_id = ?", id);
        votes.forEach((voter, opinion) ->
                sql.execute("INSERT INTO vote (comment_id, voter_id, opinion) VALUES (?, ?, ?)", id, voter, opinion));
    }

    private static void renumber(Handle sql, String id) {
        lockSubject(sql, id);
        List<String> images = sql.select("SELECT id FROM image WHERE product_id = ? ORDER BY place, id", id)
                .mapTo(String.class)
                .list();
        for (int i = 0; i < images.size(); i++) {
            sql.execute("UPDATE image SET place = ? WHERE id = ?", i + 1, images.get(i));
        }
    }

    private void recount(Handle sql, String id) {
        lockSubject(sql, id);
        sql.execute(
                "UPDATE subject SET (%s) = (%s FROM comment WHERE subject_id = ? AND %s) WHERE id = ?"
                        .formatted(TOTALS, RECOUNT, counted()),
                id,
                id);
    }

    private static void rescore(Handle sql, String id) {
        lockSubjectOfComment(sql, id);
        int score = sql.select("SELECT coalesce(sum(opinion), 0) FROM vote WHERE comment_id = ?", id)
                .mapTo(int.class)
                .one();
        sql.execute(
                "UPDATE comment SET score = ?, top_key = ? WHERE id = ?",
                score,
                Comment.topKey(score, new CommentId(id)),
                id);
    }

    private static void lockSubjectOfComment(Handle sql, String id) {
        sql.select("SELECT subject_id FROM comment WHERE id = ?", id)
                .mapTo(String.class)
                .findOne()
                .ifPresent(subject -> lockSubject(sql, subject));
    }

    private static void lockSubject(Handle sql, String id) {
        sql.select("SELECT id FROM subject WHERE id = ? FOR UPDATE", id)
                .mapTo(String.class)
                .findOne();
    }
}
