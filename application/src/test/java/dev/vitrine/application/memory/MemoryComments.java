package dev.vitrine.application.memory;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.SearchText;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

record MemoryComments(MemoryTables tables) implements CommentRepository {
    @Override
    public List<Comment> findAll(Collection<CommentId> ids) {
        return where(comment -> ids.contains(comment.id()));
    }

    @Override
    public Page<Comment> list(CommentSelection selection, CommentSort sort, Window<Comment> window) {
        return MemoryDatabase.pageOf(matching(selection), window, sort != CommentSort.OLDEST);
    }

    @Override
    public int count(CommentSelection selection) {
        return (int) matching(selection).count();
    }

    @Override
    public Map<CommentThread, Page<Comment>> pagesOf(
            Collection<CommentThread> threads, CommentSelection selection, CommentSort sort, Window<Comment> window) {
        return threads.stream()
                .collect(toMap(
                        thread -> thread,
                        thread -> MemoryDatabase.pageOf(
                                matching(selection)
                                        .filter(comment ->
                                                comment.thread().anchor().equals(thread.anchor())),
                                window,
                                sort != CommentSort.OLDEST)));
    }

    @Override
    public Map<String, Integer> countsOf(Collection<CommentThread> threads, CommentSelection selection) {
        return matching(selection)
                .map(comment -> comment.thread().anchor())
                .filter(anchor ->
                        threads.stream().anyMatch(thread -> thread.anchor().equals(anchor)))
                .collect(toMap(Id::value, anchor -> 1, Integer::sum));
    }

    @Override
    public List<Comment> findByPhotos(Collection<PhotoId> ids) {
        return where(comment -> comment.photos().stream().anyMatch(photo -> ids.contains(photo.id())));
    }

    @Override
    public List<Comment> commentsOf(Person person, int limit) {
        return where(comment ->
                        comment.author() != null && person.owns(comment.author().asOwner()))
                .stream()
                .limit(limit)
                .toList();
    }

    @Override
    public List<Comment> reviewsBy(Collection<? extends SubjectId> products, String authorId) {
        return reviewsAmong(where(comment -> comment.isBy(authorId)), products);
    }

    @Override
    public List<Comment> reviewsBy(Collection<? extends SubjectId> products, EmailAddress email) {
        return reviewsAmong(where(comment -> email.equals(emailOf(comment))), products);
    }

    @Override
    public boolean hasReplies(CommentId id) {
        return !where(comment -> id.equals(comment.thread().parentId())).isEmpty();
    }

    @Override
    public List<Comment> repliesTo(Comment parent) {
        return where(comment -> parent.id().equals(comment.thread().parentId()));
    }

    @Override
    public boolean isOnHold(SubjectId subject, String authorId) {
        return tables.held.getOrDefault(subject.value() + " " + authorId, false);
    }

    @Override
    public void setOnHold(SubjectId subject, String authorId, boolean held) {
        tables.held.put(subject.value() + " " + authorId, held);
    }

    @Override
    public void deleteHolds(Collection<String> keys) {
        tables.held.keySet().removeIf(held -> keys.contains(held.substring(held.indexOf(' ') + 1)));
    }

    @Override
    public void keepStatus(CommentId id) {
        tables.importRecords.computeIfPresent(
                id.value(), (key, old) -> new ImportRecord(id, old.key(), old.sourceId(), old.content(), null));
    }

    @Override
    public void insert(Comment comment, ImportRecord imported) {
        tables.comments.put(comment.id().value(), comment);
        if (imported != null) {
            tables.importRecords.put(comment.id().value(), imported);
        }
    }

    @Override
    public void update(Comment before, Comment after) {
        insert(after, null);
    }

    @Override
    public void delete(CommentId id) {
        tables.comments.remove(id.value());
        tables.importRecords.remove(id.value());
        new MemoryVotes(tables).deleteOn(id);
        new MemoryReports(tables).deleteOn(id);
    }

    private List<Comment> where(Predicate<Comment> condition) {
        return tables.comments.values().stream()
                .map(comment -> comment.in(new CommentThread(
                        tables.subjects.get(comment.subject().id().value()),
                        comment.thread().parentId(),
                        comment.thread().depth(),
                        comment.thread().hidden())))
                .filter(condition)
                .toList();
    }

    private Stream<Comment> matching(CommentSelection wanted) {
        CommentFilter filter = wanted.filter();
        return where(wanted.scope()::covers).stream()
                .filter(comment -> MemoryDatabase.passes(wanted.status(), comment.status())
                        && MemoryDatabase.passes(
                                wanted.subjectId(), comment.subject().id()))
                .filter(comment -> MemoryDatabase.passes(wanted.authorEmail(), emailOf(comment))
                        && (wanted.authorId() == null || comment.isBy(wanted.authorId())))
                .filter(comment -> filter.halves().contains(comment.halves())
                        && MemoryDatabase.passes(
                                filter.verified(), comment.details().verified()))
                .filter(comment -> MemoryDatabase.passes(
                                wanted.reported(), comment.details().reportCount() > 0)
                        && MemoryDatabase.passes(
                                wanted.pendingPhotos(), comment.details().hasPhotoThatIs(CommentStatus.PENDING)))
                .filter(comment -> MemoryDatabase.passes(
                        filter.withPhotos(),
                        comment.details().hasPhotoThatIs(CommentStatus.PUBLISHED)
                                || (wanted.countsPendingPhotos()
                                        && comment.details().hasPhotoThatIs(CommentStatus.PENDING))))
                .filter(comment -> SearchText.wordsIn(filter.search()).stream()
                        .allMatch(SearchText.of(
                                        requireNonNullElse(comment.remark().title(), "") + " "
                                                + comment.remark().body())
                                .folded()::contains));
    }

    private static List<Comment> reviewsAmong(List<Comment> comments, Collection<? extends SubjectId> products) {
        return comments.stream()
                .filter(comment -> comment.halves() > 0
                        && products.contains(comment.subject().id()))
                .toList();
    }

    private static EmailAddress emailOf(Comment comment) {
        return Optional.ofNullable(comment.author())
                .flatMap(author -> EmailAddress.of(author.email()))
                .orElse(null);
    }
}
