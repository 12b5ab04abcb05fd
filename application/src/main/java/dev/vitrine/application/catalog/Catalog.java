package dev.vitrine.application.catalog;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.page.Page;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Products and articles. */
@CheckReturnValue
public interface Catalog {

    <E> Result<Subject, E> get(Caller caller, SubjectId id, ErrorMapper<E> errors);

    /** Leaves out what is missing or hidden. */
    <E> Result<List<Subject>, E> findAll(Caller caller, Set<SubjectId> ids, ErrorMapper<E> errors);

    /** Leaves out what is missing or hidden. This runs one query for each type of key. */
    <E> Result<Map<SubjectKey, Subject>, E> findByKeys(
            Caller caller, SubjectKind kind, Set<SubjectKey> keys, ErrorMapper<E> errors);

    <E> Result<Page<Subject>, E> list(Caller caller, SubjectQuery query, ErrorMapper<E> errors);

    /**
     * A handle that the caller gives must be free. A handle that is made from the title gets a number if it is taken.
     */
    <E> Result<Subject, E> create(Caller caller, NewSubject input, ErrorMapper<E> errors);

    <E> Result<Subject, E> update(Caller caller, SubjectEdit edit, ErrorMapper<E> errors);

    /** Updates the product with the external id, or else the one with the handle and no external id, or else creates it. */
    <E> Result<SetResult, E> set(Caller caller, ProductSet input, ErrorMapper<E> errors);

    /** Deletes its images and comments too. */
    <E> Result<SubjectId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors);

    /** The product as it now is, and whether it is new. */
    record SetResult(Subject product, boolean created) {}

    /** Deletes a product or an article. */
    record Deletion(SubjectId id) implements Command {
        public static Deletion of(SubjectId id) {
            return new Deletion(id);
        }

        @Override
        public String mutationName() {
            return id.kind().noun() + "Delete";
        }

        @Override
        public Ability ability() {
            return id.kind().toDelete();
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id);
        }
    }

    @Deprecated
    default <E> Result<SubjectId, E> delete(Caller caller, SubjectId id, ErrorMapper<E> errors) {
        return delete(caller, Deletion.of(id), errors);
    }
}
