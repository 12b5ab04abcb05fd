package dev.vitrine.application.catalog.spi;

import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.rating.Tally;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Products and articles. Handles are unique within a kind. */
public interface SubjectRepository {

    List<Subject> findAll(Collection<? extends SubjectId> ids);

    default Optional<Subject> find(SubjectId id) {
        return findAll(List.of(id)).stream().findFirst();
    }

    Optional<Subject> find(SubjectKind kind, Handle handle);

    /**
     * Holds the subject until the transaction ends. Every change to a subject or to what belongs to it takes this lock
     * first, which is what keeps limits, positions and counts exact across servers.
     */
    Optional<Subject> lock(SubjectId id);

    Page<Subject> list(Filter filter, Window<Subject> window);

    Set<Handle> handlesStartingWith(SubjectKind kind, Handle prefix);

    /** False if the handle is taken; the transaction can go on. */
    boolean insert(Subject subject);

    /** False if the handle is taken; the transaction must then roll back. */
    boolean update(Subject subject);

    void addToTally(SubjectId id, Tally change);

    /** Deletes the rows that belong to it too, and gives the keys of their pictures. */
    List<MediaKey> delete(SubjectId id);

    /** Which subjects to list. The words are folded, and each must be part of the folded title. */
    record Filter(
            Scope scope,
            @Nullable SubjectKind kind,
            @Nullable PublicationStatus status,
            @Nullable Handle handle,
            List<String> words) {}
}
