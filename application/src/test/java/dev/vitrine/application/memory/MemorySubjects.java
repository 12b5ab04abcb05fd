package dev.vitrine.application.memory;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.SearchText;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

record MemorySubjects(MemoryTables tables) implements SubjectRepository {
    @Override
    public List<Subject> findAll(Collection<? extends SubjectId> ids) {
        return all().filter(subject -> ids.contains(subject.id())).toList();
    }

    @Override
    public List<Subject> findAll(SubjectKind kind, List<SubjectKey> keys) {
        return all().filter(subject -> subject.kind() == kind && keys.stream().anyMatch(key -> key.names(subject)))
                .toList();
    }

    @Override
    public Optional<Subject> lock(SubjectId id) {
        return find(id);
    }

    @Override
    public Page<Subject> list(Filter filter, SubjectSort sort, Window<Subject> window) {
        return MemoryDatabase.pageOf(matching(filter), window, sort == SubjectSort.NEWEST);
    }

    @Override
    public int count(Filter filter) {
        return (int) matching(filter).count();
    }

    @Override
    public Set<Handle> handlesStartingWith(SubjectKind kind, Handle prefix) {
        return all().filter(subject ->
                        subject.kind() == kind && subject.handle().value().startsWith(prefix.value()))
                .map(Subject::handle)
                .collect(toSet());
    }

    @Override
    public boolean insert(Subject subject) {
        String externalId = subject.shopIds().externalId();
        boolean free = all().noneMatch(other -> !other.id().equals(subject.id())
                && other.kind() == subject.kind()
                && (other.handle().equals(subject.handle())
                        || (externalId != null
                                && externalId.equals(other.shopIds().externalId()))));
        if (free) {
            tables.subjects.put(subject.id().value(), subject);
        }
        return free;
    }

    @Override
    public boolean update(Subject before, Subject after) {
        return insert(after);
    }

    @Override
    public void addToTally(SubjectId id, Tally change) {
        tables.subjects.compute(
                id.value(),
                (key, old) -> new Subject(
                        id,
                        old.handle(),
                        old.title(),
                        old.status(),
                        old.createdAt(),
                        old.updatedAt(),
                        old.tally().minus(Tally.ZERO.minus(change)),
                        old.revision(),
                        old.shopIds()));
    }

    @Override
    public Removal deleteSome(SubjectId id) {
        List<Comment> comments = tables.comments.values().stream()
                .filter(comment -> comment.subject().id().equals(id))
                .toList();
        List<Image> images = requireNonNullElse(tables.galleries.remove(id.value()), List.of());
        comments.forEach(comment -> new MemoryComments(tables).delete(comment.id()));
        tables.subjects.remove(id.value());
        return new Removal(
                Stream.concat(
                                images.stream().map(Image::key),
                                comments.stream()
                                        .flatMap(comment -> comment.details().photos().stream())
                                        .map(photo -> photo.stored().key()))
                        .toList(),
                true);
    }

    private Stream<Subject> all() {
        return tables.subjects.values().stream();
    }

    private Stream<Subject> matching(Filter filter) {
        return all().filter(filter.scope()::covers)
                .filter(subject -> MemoryDatabase.passes(filter.kind(), subject.kind())
                        && MemoryDatabase.passes(filter.status(), subject.status()))
                .filter(subject -> MemoryDatabase.passes(
                        filter.hasImages(),
                        !tables.galleries
                                .getOrDefault(subject.id().value(), List.of())
                                .isEmpty()))
                .filter(subject ->
                        filter.keys().stream().allMatch(keys -> keys.stream().anyMatch(key -> key.names(subject))))
                .filter(subject -> filter.words().stream()
                        .allMatch(SearchText.of(subject.title() + " "
                                        + subject.handle().value() + " "
                                        + String.join(" ", subject.shopIds().skus()))
                                .folded()::contains));
    }
}
