package dev.vitrine.application.spi;

import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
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

/** Products and articles. Handles and external ids are unique within a kind. */
public interface SubjectRepository {

    List<Subject> findAll(Collection<? extends SubjectId> ids);

    default Optional<Subject> find(SubjectId id) {
        return findAll(List.of(id)).stream().findFirst();
    }

    /** Oldest first. The keys are all of one type. */
    List<Subject> findAll(SubjectKind kind, List<SubjectKey> keys);

    default Optional<Subject> find(SubjectKind kind, SubjectKey key) {
        return findAll(kind, List.of(key)).stream().findFirst();
    }

    /**
     * Locks the subject until the transaction ends. Every change to a subject, its images or its comments takes this
     * lock first. That keeps limits, positions and counts exact across servers.
     */
    Optional<Subject> lock(SubjectId id);

    Page<Subject> list(Filter filter, SubjectSort sort, Window<Subject> window);

    int count(Filter filter);

    Set<Handle> handlesStartingWith(SubjectKind kind, Handle prefix);

    /** Returns false if the handle or the external id is taken. The transaction can then go on. */
    boolean insert(Subject subject);

    /** Returns false if the handle or the external id is taken. The transaction must then roll back. */
    boolean update(Subject before, Subject after);

    void addToTally(SubjectId id, Tally change);

    /**
     * Deletes the subject with a bounded number of the rows that belong to it. From the first call on, nothing finds it or
     * its comments, and its handle and external id are free.
     */
    Removal deleteSome(SubjectId id);

    /** The pictures whose rows were deleted, and whether the deletion is complete. */
    record Removal(List<MediaKey> pictures, boolean finished) {}

    /**
     * Which subjects to list.
     *
     * @param keys lists of keys of one type each; a subject must have a key of every list
     * @param words folded; each must be part of the folded title, handle or SKUs
     */
    record Filter(
            Scope scope,
            @Nullable SubjectKind kind,
            @Nullable PublicationStatus status,
            List<List<SubjectKey>> keys,
            @Nullable Boolean hasImages,
            List<String> words) {}
}
