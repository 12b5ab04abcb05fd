package dev.vitrine.persistence.repository;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Id;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** Reads and counts pages of comments. */
record CommentPages(Handle sql, CommentSelection selection) {
    private static final int PARTS_AT_ONCE = 100;

    /** A thread has at most sixteen parts. */
    private static final int MAX_THREADS_TO_SPLIT = 6;

    Page<Comment> acrossSubjects(CommentSort sort, Window<Comment> window) {
        var listing = new CommentListSql(selection, sort, window);
        List<CommentListSql.Part> parts = listing.acrossSubjects(SqlComments.SELECT);
        List<CommentRows.WithoutPhotos> rows = parts.isEmpty()
                ? List.of()
                : CommentListSql.Part.union(sql, parts)
                        .map((row, context) -> CommentRows.read(row, SubjectRows.read(row)))
                        .list();
        return window.pageOf(PhotoRows.complete(sql, listing.merge(rows)));
    }

    Map<CommentThread, Page<Comment>> ofThreads(
            Collection<CommentThread> threads, CommentSort sort, Window<Comment> window) {
        var listing = new CommentListSql(selection, sort, window);
        Map<String, Subject> subjects = subjectsByAnchor(threads);
        List<CommentListSql.Part> parts = subjects.keySet().stream()
                .flatMap(anchor -> listing.ofThread(anchor, subjects.size() <= MAX_THREADS_TO_SPLIT).stream())
                .toList();
        var rows = new ArrayList<CommentRows.WithoutPhotos>();
        for (int from = 0; from < parts.size(); from += PARTS_AT_ONCE) {
            CommentListSql.Part.union(sql, parts.subList(from, Math.min(parts.size(), from + PARTS_AT_ONCE)))
                    .map((row, context) ->
                            CommentRows.read(row, requireNonNull(subjects.get(row.getString("thread_id")))))
                    .forEach(rows::add);
        }
        List<CommentRows.WithoutPhotos> kept =
                rows.stream().collect(groupingBy(row -> row.comment().thread().anchor())).values().stream()
                        .flatMap(ofOneThread -> listing.merge(ofOneThread).stream())
                        .toList();
        Map<Id, List<Comment>> byAnchor = PhotoRows.complete(sql, kept).stream()
                .collect(groupingBy(comment -> comment.thread().anchor()));
        return threads.stream()
                .collect(toMap(
                        thread -> thread, thread -> window.pageOf(byAnchor.getOrDefault(thread.anchor(), List.of()))));
    }

    int countAcrossSubjects() {
        return CommentListSql.acrossSubjects(selection)
                .select(sql, "SELECT count(*) FROM comment c LEFT JOIN subject s ON s.id = c.subject_id")
                .mapTo(int.class)
                .one();
    }

    Map<String, Integer> countThreads(Collection<CommentThread> threads) {
        return CommentListSql.conditions(selection)
                .andAnyOf("c.thread_id = %s", subjectsByAnchor(threads).keySet())
                .select(sql, "SELECT c.thread_id, count(*) FROM comment c", "GROUP BY c.thread_id")
                .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Map<String, Subject> subjectsByAnchor(Collection<CommentThread> threads) {
        return threads.stream()
                .filter(thread -> selection.scope().covers(thread.subject()))
                .collect(toMap(thread -> thread.anchor().value(), CommentThread::subject, (first, same) -> first));
    }
}
