package dev.vitrine.application.catalog.service;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.image.service.ImageFiles;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.SearchText;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.TextRule;
import java.util.List;
import java.util.Set;

/** One implementation for products and articles. */
public final class CatalogService implements Catalog {
    private static final TextRule SEARCH = new TextRule("search", 255);

    private final Frame frame;
    private final Guard guard;
    private final SubjectRepository subjects;
    private final ImageRepository images;
    private final ImageFiles files;

    public CatalogService(
            Frame frame, Guard guard, SubjectRepository subjects, ImageRepository images, ImageFiles files) {
        this.frame = frame;
        this.guard = guard;
        this.subjects = subjects;
        this.images = images;
        this.files = files;
    }

    @Override
    public <E> Result<Subject, E> get(Caller caller, SubjectId id, ErrorMapper<E> errors) {
        Ability read = id.kind().toRead();
        return frame.run(
                caller,
                read,
                errors,
                () -> guard.require(
                        caller, read, subjects.find(id), id.kind().missing().at("id")));
    }

    @Override
    public <E> Result<List<Subject>, E> findAll(Caller caller, Set<SubjectId> ids, ErrorMapper<E> errors) {
        return Frame.answer(caller, errors, () -> guard.visible(caller, subjects.findAll(ids)));
    }

    @Override
    public <E> Result<Page<Subject>, E> list(Caller caller, SubjectQuery query, ErrorMapper<E> errors) {
        return Frame.answer(caller, errors, () -> {
            if (query.kind() != null) {
                guard.verdict(caller, query.kind().toRead()).enforce();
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
                    guard.scope(caller),
                    query.kind(),
                    query.status(),
                    handle,
                    SearchText.of(search).words());
            return guard.visible(caller, subjects.list(filter, window));
        });
    }

    @Override
    public <E> Result<Subject, E> create(Caller caller, NewSubject input, ErrorMapper<E> errors) {
        Params params = Params.NONE
                .with("title", input.title())
                .with("handle", input.handle())
                .with("status", input.status());
        return frame.write(
                caller,
                new Mutation(input.kind().noun() + "Create", input.kind().toCreate(), params),
                errors,
                () -> {
                    Subject wanted = Subject.create(input, frame.now());
                    Subject subject = wanted;
                    while (!subjects.insert(subject)) {
                        if (input.handle() != null) {
                            throw taken(wanted);
                        }
                        subject = wanted.withHandle(
                                wanted.handle().firstFree(subjects.handlesStartingWith(input.kind(), wanted.handle())));
                    }
                    return Changed.of(subject);
                });
    }

    @Override
    public <E> Result<Subject, E> update(Caller caller, SubjectEdit edit, ErrorMapper<E> errors) {
        SubjectKind kind = edit.id().kind();
        Params params = Params.NONE
                .with("id", edit.id())
                .with("title", edit.title())
                .with("handle", edit.handle())
                .with("status", edit.status());
        return frame.write(caller, new Mutation(kind.noun() + "Update", kind.toUpdate(), params), errors, () -> {
            Subject before = lock(caller, kind.toUpdate(), edit.id());
            Subject subject = before.edit(edit, frame.now());
            if (subject.equals(before)) {
                return Changed.of(subject, List.of());
            }
            if (!subjects.update(subject)) {
                throw taken(subject);
            }
            return Changed.of(subject);
        });
    }

    @Override
    public <E> Result<SubjectId, E> delete(Caller caller, SubjectId id, ErrorMapper<E> errors) {
        var mutation = new Mutation(id.kind().noun() + "Delete", id.kind().toDelete(), Params.NONE.with("id", id));
        return frame.run(caller, mutation.ability(), errors, () -> {
            files.purge(frame.commit(caller, mutation, () -> {
                List<MediaKey> released = files.release(
                        images.galleryOf(lock(caller, mutation.ability(), id)).placed());
                subjects.delete(id);
                return Changed.of(released, List.of(id));
            }));
            return id;
        });
    }

    private Subject lock(Caller caller, Ability ability, SubjectId id) {
        return guard.require(
                caller, ability, subjects.lock(id), id.kind().missing().at("id"));
    }

    private static Refusal taken(Subject subject) {
        return Reason.HANDLE_TAKEN.at("handle", subject.handle().value()).refusal();
    }
}
