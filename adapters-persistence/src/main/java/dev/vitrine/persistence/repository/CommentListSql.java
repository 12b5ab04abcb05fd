package dev.vitrine.persistence.repository;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.SearchText;
import dev.vitrine.persistence.database.Where;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * The SQL of a page of comments. A filter or sort by rating or by flags is split into one part for each value that
 * passes, so that each part reads its rows straight from an index. The caller merges the parts. Each ORDER BY names the
 * whole of an index, which H2 needs in order to use it.
 */
record CommentListSql(CommentSelection selection, CommentSort sort, Window<Comment> window) {
    private static final int ALL_FLAGS = 16;
    private static final int ALL_RATINGS = 10;
    private static final Pattern RANKED_KEY = Pattern.compile("[0-9a]comment_.*");

    /** The conditions on the comment itself. They are written so that they do not affect the choice of index. */
    static Where conditions(CommentSelection selection) {
        return conditions(selection, null);
    }

    /** Leaves out the column that each part fixes: with both conditions PostgreSQL expects few rows, and sorts. */
    private static Where conditions(CommentSelection selection, @Nullable String splitColumn) {
        Where where = CommentRows.within(selection.scope())
                .andWords("c.search_text", SearchText.wordsIn(selection.filter().search()));
        List<Integer> halves = selection.filter().halves();
        List<Integer> flags = flagsOf(selection);
        if (halves.size() < ALL_RATINGS && !"c.halves".equals(splitColumn)) {
            where.and(isIn("c.halves + 0", halves));
        }
        if (flags.size() < ALL_FLAGS && !"c.flags".equals(splitColumn)) {
            where.and(isIn("c.flags + 0", flags));
        }
        return where;
    }

    /** The conditions of a list across subjects, for a query that also has the subject as {@code s}. */
    static Where acrossSubjects(CommentSelection selection) {
        return acrossSubjects(selection, null);
    }

    private static Where acrossSubjects(CommentSelection selection, @Nullable String splitColumn) {
        Where where = conditions(selection, splitColumn).and(SubjectRows.within(selection.scope()));
        String leading = leadingColumn(selection);
        equalities(selection).forEach((column, value) -> {
            if (column.equals(leading) && column.equals("c.subject_id")) {
                // Without the bound on the id, H2 takes the foreign key's index, and sorts.
                where.and("c.subject_id = ? AND c.id > ''", value);
            } else if (column.equals(leading)) {
                where.andLeading(column, value);
            } else {
                where.and(column + " || '' = ?", value);
            }
        });
        return where;
    }

    List<Part> acrossSubjects(String select) {
        String leading = leadingColumn(selection);
        return leading == null && splitColumn() != null
                ? split(select, acrossSubjects(selection, splitColumn()), "")
                : List.of(whole(select, acrossSubjects(selection), leading == null ? "" : leading));
    }

    /**
     * The parts of one thread's page.
     *
     * @param maySplit false where there are so many threads that the statement would be too long
     */
    List<Part> ofThread(String anchor, boolean maySplit) {
        String select = "SELECT * FROM comment c";
        return maySplit && splitColumn() != null
                ? split(select, conditions(selection, splitColumn()).and("c.thread_id = ?", anchor), "c.thread_id")
                : List.of(whole(select, conditions(selection).andLeading("c.thread_id", anchor), "c.thread_id"));
    }

    /** The first rows of the parts together, in the order of the page. */
    List<CommentRows.WithoutPhotos> merge(List<CommentRows.WithoutPhotos> rows) {
        Comparator<CommentRows.WithoutPhotos> ascending =
                comparing(row -> window.order().key().apply(row.comment()));
        return rows.stream()
                .sorted(sort == CommentSort.OLDEST ? ascending : ascending.reversed())
                .limit(window.rowsToFetch())
                .toList();
    }

    private @Nullable String splitColumn() {
        if (sort == CommentSort.TOP) {
            return null;
        }
        if (!sort.isByRating() && flagsOf(selection).size() < ALL_FLAGS) {
            return "c.flags";
        }
        return sort.isByRating() || selection.filter().halves().size() < ALL_RATINGS ? "c.halves" : null;
    }

    private List<Part> split(String select, Where where, String leading) {
        String column = requireNonNull(splitColumn());
        var parts = new ArrayList<Part>();
        for (int value : column.equals("c.flags")
                ? flagsOf(selection)
                : selection.filter().halves()) {
            // Above 0, the cursor has not reached this part; below 0, it is past it.
            int ahead = sort.isByRating() ? Integer.compare(cursorRank(), sort.rankOf(value)) : 0;
            if (ahead >= 0) {
                Where part =
                        where.copy().and(column + " = " + value).andIfGiven(afterId(), ahead == 0 ? cursorId() : null);
                parts.add(new Part(part.page(select, orderBy(leading, column, "c.id"), window), part.values()));
            }
        }
        return parts;
    }

    private Part whole(String select, Where where, String leading) {
        String order;
        if (sort.isByRating()) {
            String rank =
                    sort == CommentSort.HIGHEST ? "c.halves + 0" : "CASE c.halves WHEN 0 THEN 0 ELSE 12 - c.halves END";
            where.andIfGiven("(%1$s < %2$d OR %1$s = %2$d AND c.id < ?)".formatted(rank, cursorRank()), cursorId());
            order = orderBy(rank, "c.id");
        } else if (sort == CommentSort.TOP) {
            where.andIfGiven("c.top_key < ?", window.afterKey());
            order = orderBy(leading, "c.top_key");
        } else {
            where.andIfGiven(afterId(), window.afterKey());
            order = orderBy(leading, "c.id");
        }
        return new Part(where.page(select, order, window), where.values());
    }

    private String orderBy(String... columns) {
        return Stream.of(columns)
                .filter(column -> !column.isEmpty())
                .map(column -> sort == CommentSort.OLDEST ? column : column + " DESC")
                .collect(joining(", "));
    }

    private String afterId() {
        return sort == CommentSort.OLDEST ? "c.id > ?" : "c.id < ?";
    }

    private @Nullable String cursorId() {
        String key = window.afterKey();
        return key != null && sort.isByRating() ? key.substring(1) : key;
    }

    private int cursorRank() {
        String key = window.afterKey();
        if (key != null && !RANKED_KEY.matcher(key).matches()) {
            throw Reason.CURSOR_INVALID.at("after").refusal();
        }
        return key == null ? Integer.MAX_VALUE : Character.digit(key.charAt(0), 16);
    }

    /** The narrowest first. */
    private static Map<String, String> equalities(CommentSelection selection) {
        var columns = new LinkedHashMap<String, String>();
        Optional.ofNullable(selection.authorEmail()).ifPresent(email -> columns.put("c.search_email", email.value()));
        Optional.ofNullable(selection.authorId()).ifPresent(id -> columns.put("c.author_id", id));
        Optional.ofNullable(selection.subjectId()).ifPresent(id -> columns.put("c.subject_id", id.value()));
        Optional.ofNullable(selection.status()).ifPresent(status -> columns.put("c.status", status.name()));
        return columns;
    }

    /** Most comments are published, so that status narrows nothing. */
    private static @Nullable String leadingColumn(CommentSelection selection) {
        return equalities(selection).keySet().stream()
                .filter(column -> !column.equals("c.status") || selection.status() != CommentStatus.PUBLISHED)
                .findFirst()
                .orElse(null);
    }

    private static List<Integer> flagsOf(CommentSelection selection) {
        int photos = CommentFlags.APPROVED_PHOTO + (selection.countsPendingPhotos() ? CommentFlags.PENDING_PHOTO : 0);
        return IntStream.range(0, ALL_FLAGS)
                .filter(flags ->
                        passes(flags & CommentFlags.VERIFIED, selection.filter().verified())
                                && passes(flags & photos, selection.filter().withPhotos())
                                && passes(flags & CommentFlags.REPORTED, selection.reported())
                                && passes(flags & CommentFlags.PENDING_PHOTO, selection.pendingPhotos()))
                .boxed()
                .toList();
    }

    private static boolean passes(int bits, @Nullable Boolean wanted) {
        return wanted == null || wanted == (bits != 0);
    }

    private static String isIn(String expression, List<Integer> numbers) {
        return numbers.isEmpty()
                ? "FALSE"
                : numbers.stream().map(String::valueOf).collect(joining(", ", expression + " IN (", ")"));
    }

    /** One SELECT with its values. */
    record Part(String sql, List<Object> values) {
        static Query union(Handle handle, List<Part> parts) {
            return Where.query(
                    handle,
                    parts.stream().map(Part::sql).collect(joining(") UNION ALL (", "(", ")")),
                    parts.stream().flatMap(part -> part.values().stream()).toList());
        }
    }
}
