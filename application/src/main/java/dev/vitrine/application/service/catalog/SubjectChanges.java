package dev.vitrine.application.service.catalog;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.event.SubjectEvent.SubjectCreated;
import dev.vitrine.domain.event.SubjectEvent.SubjectDeleted;
import dev.vitrine.domain.event.SubjectEvent.SubjectEdited;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.util.Objects;
import java.util.Optional;

/**
 * Carries out the commands on products and articles. Each one locks, lets the model decide, saves, and records an
 * event.
 */
public final class SubjectChanges {
    private final Authorizer authorizer;
    private final SubjectRepository subjects;
    private final Transactions transactions;
    private final SubjectDeletion deletion;

    public SubjectChanges(
            Authorizer authorizer, SubjectRepository subjects, Transactions transactions, SubjectDeletion deletion) {
        this.authorizer = authorizer;
        this.subjects = subjects;
        this.transactions = transactions;
        this.deletion = deletion;
    }

    Subject create(NewSubject input, UnitOfWork work) {
        Subject wanted = Subject.create(input, work.now());
        reserveExternalId(wanted);
        Subject subject = wanted;
        while (!subjects.insert(subject)) {
            if (input.handle() != null) {
                throw handleTaken(wanted);
            }
            subject = wanted.withHandle(
                    wanted.handle().firstFree(subjects.handlesStartingWith(input.kind(), wanted.handle())));
        }
        work.record(new SubjectCreated(subject));
        return subject;
    }

    Subject update(SubjectEdit edit, UnitOfWork work) {
        // The name is always locked before the row, so that no two writes can wait for each other.
        Optional.ofNullable(edit.shopIds().externalId().value()).ifPresent(this::lockExternalId);
        return save(lock(work.caller(), edit.ability(), edit.id()), edit, work);
    }

    Catalog.SetResult set(ProductSet input, UnitOfWork work) {
        var externalId = new SubjectKey(SubjectKey.Type.EXTERNAL_ID, input.requireExternalId());
        lockExternalId(externalId.value());
        Optional<Subject> existing = lock(externalId)
                .or(() -> Optional.ofNullable(input.handle().value())
                        .flatMap(handle -> lock(new SubjectKey(SubjectKey.Type.HANDLE, handle)))
                        .filter(product -> product.shopIds().externalId() == null));
        if (existing.isEmpty()) {
            authorizer.verdict(work.caller(), Ability.CREATE_PRODUCT).enforce();
            return new Catalog.SetResult(create(input.asNew(), work), true);
        }
        Subject before = authorizer.require(
                work.caller(), Ability.UPDATE_PRODUCT, existing, Reason.PRODUCT_DOES_NOT_EXIST.at("externalId"));
        return new Catalog.SetResult(save(before, input.asEditOf(before.id()), work), false);
    }

    SubjectId delete(Catalog.Deletion command, UnitOfWork work) {
        Subject subject = lock(work.caller(), command.ability(), command.id());
        deletion.begin(subject.id(), work);
        work.record(new SubjectDeleted(subject));
        return subject.id();
    }

    private Subject save(Subject before, SubjectEdit edit, UnitOfWork work) {
        Subject after = before.edit(edit, work.now());
        if (!Objects.equals(after.shopIds().externalId(), before.shopIds().externalId())) {
            reserveExternalId(after);
        }
        if (!after.equals(before)) {
            if (!subjects.update(before, after)) {
                throw handleTaken(after);
            }
            work.record(new SubjectEdited(after));
        }
        return after;
    }

    private void reserveExternalId(Subject subject) {
        String externalId = subject.shopIds().externalId();
        if (externalId != null) {
            lockExternalId(externalId);
            if (subjects.find(subject.kind(), new SubjectKey(SubjectKey.Type.EXTERNAL_ID, externalId))
                    .isPresent()) {
                throw Reason.EXTERNAL_ID_TAKEN.at("externalId", externalId).refusal();
            }
        }
    }

    private void lockExternalId(String externalId) {
        transactions.lock("external id " + externalId);
    }

    /**
     * Locks the product that has this key. The key is checked again, since it may have changed during the wait for the
     * lock.
     */
    private Optional<Subject> lock(SubjectKey key) {
        return subjects.find(SubjectKind.PRODUCT, key)
                .flatMap(found -> subjects.lock(found.id()))
                .filter(key::names);
    }

    private Subject lock(Caller caller, Ability ability, SubjectId id) {
        return authorizer.require(
                caller, ability, subjects.lock(id), id.kind().missing().at("id"));
    }

    private static Refusal handleTaken(Subject subject) {
        return Reason.HANDLE_TAKEN.at("handle", subject.handle().value()).refusal();
    }
}
