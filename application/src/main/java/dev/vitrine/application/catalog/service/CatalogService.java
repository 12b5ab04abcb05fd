package dev.vitrine.application.catalog.service;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Authorizer;
import dev.vitrine.application.call.service.UseCaseRunner;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.picture.service.PictureStore;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.SearchText;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.event.SubjectEvent;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.TextRule;
import java.util.List;
import java.util.Set;

/** One implementation for products and articles. */
public record CatalogService(
        UseCaseRunner runner, Authorizer authorizer, SubjectRepository subjects, PictureStore pictures)
        implements Catalog {
    private static final TextRule SEARCH = new TextRule("search", 255);

    @Override
    public <E> Result<Subject, E> get(Caller caller, SubjectId id, ErrorMapper<E> errors) {
        Ability read = id.kind().toRead();
        return runner.read(
                caller,
                read,
                errors,
                () -> authorizer.require(
                        caller, read, subjects.find(id), id.kind().missing().at("id")));
    }

    @Override
    public <E> Result<List<Subject>, E> findAll(Caller caller, Set<SubjectId> ids, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> authorizer.visible(caller, subjects.findAll(ids)));
    }

    @Override
    public <E> Result<Page<Subject>, E> list(Caller caller, SubjectQuery query, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> {
            if (query.kind() != null) {
                authorizer.verdict(caller, query.kind().toRead()).enforce();
            }
            Window<Subject> window = query.page().in(Subject.OLDEST_FIRST);
            String search =
                    Violations.check(violations -> requireNonNullElse(SEARCH.optional(query.search(), violations), ""));
            Handle handle =
                    query.handle() == null ? null : Handle.parse(query.handle()).orElse(null);
            if (query.handle() != null && handle == null) {
                return window.pageOf(List.of());
            }
            var filter = new SubjectRepository.Filter(
                    authorizer.scope(caller),
                    query.kind(),
                    query.status(),
                    handle,
                    SearchText.of(search).words());
            return authorizer.visible(caller, subjects.list(filter, window));
        });
    }

    @Override
    public <E> Result<Subject, E> create(Caller caller, NewSubject input, ErrorMapper<E> errors) {
        return runner.write(caller, input.kind().toCreate(), errors, work -> {
            Subject wanted = Subject.create(input, work.now());
            Subject subject = wanted;
            while (!subjects.insert(subject)) {
                if (input.handle() != null) {
                    throw taken(wanted);
                }
                subject = wanted.withHandle(
                        wanted.handle().firstFree(subjects.handlesStartingWith(input.kind(), wanted.handle())));
            }
            work.record(new SubjectEvent.Created(subject, input));
            return subject;
        });
    }

    @Override
    public <E> Result<Subject, E> update(Caller caller, SubjectEdit edit, ErrorMapper<E> errors) {
        Ability ability = edit.id().kind().toUpdate();
        return runner.write(caller, ability, errors, work -> {
            Subject before = lock(caller, ability, edit.id());
            Subject after = before.edit(edit, work.now());
            if (!after.equals(before)) {
                if (!subjects.update(after)) {
                    throw taken(after);
                }
                work.record(new SubjectEvent.Updated(after, edit));
            }
            return after;
        });
    }

    @Override
    public <E> Result<SubjectId, E> delete(Caller caller, SubjectId id, ErrorMapper<E> errors) {
        return runner.write(caller, id.kind().toDelete(), errors, work -> {
            Subject subject = lock(caller, id.kind().toDelete(), id);
            pictures.delete(subjects.delete(id), work);
            work.record(new SubjectEvent.Deleted(subject));
            return id;
        });
    }

    private Subject lock(Caller caller, Ability ability, SubjectId id) {
        return authorizer.require(
                caller, ability, subjects.lock(id), id.kind().missing().at("id"));
    }

    private static Refusal taken(Subject subject) {
        return Reason.HANDLE_TAKEN.at("handle", subject.handle().value()).refusal();
    }
}
