package dev.vitrine.application.service.catalog;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.ProductFilter;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.ListRule;
import dev.vitrine.domain.value.SearchText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads products and articles, and runs the commands of {@link SubjectChanges}. */
public final class CatalogService implements Catalog {
    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final SubjectRepository subjects;
    private final SubjectChanges changes;

    public CatalogService(
            UseCaseRunner runner, Authorizer authorizer, SubjectRepository subjects, SubjectChanges changes) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.subjects = subjects;
        this.changes = changes;
    }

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
            SubjectSort sort = requireNonNullElse(query.sort(), SubjectSort.OLDEST);
            Window<Subject> window = query.page().in(sort.order());
            var filter = new SubjectRepository.Filter(
                    authorizer.scope(caller),
                    query.kind(),
                    query.status(),
                    keysIn(query),
                    query.products().hasImages(),
                    SearchText.wordsIn(query.search()));
            return authorizer
                    .visible(caller, subjects.list(filter, sort, window))
                    .countedBy(() -> subjects.count(filter));
        });
    }

    @Override
    public <E> Result<Map<SubjectKey, Subject>, E> findByKeys(
            Caller caller, SubjectKind kind, Set<SubjectKey> keys, ErrorMapper<E> errors) {
        return runner.read(caller, kind.toRead(), errors, () -> {
            var found = new HashMap<SubjectKey, Subject>();
            for (List<SubjectKey> ofOneType :
                    keys.stream().collect(groupingBy(SubjectKey::type)).values()) {
                for (Subject subject : authorizer.visible(caller, subjects.findAll(kind, ofOneType))) {
                    ofOneType.stream()
                            .filter(key -> key.names(subject))
                            .forEach(key -> found.putIfAbsent(key, subject));
                }
            }
            return found;
        });
    }

    @Override
    public <E> Result<Subject, E> create(Caller caller, NewSubject command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::create);
    }

    @Override
    public <E> Result<Subject, E> update(Caller caller, SubjectEdit command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::update);
    }

    @Override
    public <E> Result<SetResult, E> set(Caller caller, ProductSet command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::set);
    }

    @Override
    public <E> Result<SubjectId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, changes::delete);
    }

    private static List<List<SubjectKey>> keysIn(SubjectQuery query) {
        ProductFilter filter = query.products();
        return Stream.of(
                        keys("handle", SubjectKey.Type.HANDLE, query.handle() == null ? null : List.of(query.handle())),
                        keys("handles", SubjectKey.Type.HANDLE, filter.handles()),
                        keys("externalIds", SubjectKey.Type.EXTERNAL_ID, filter.externalIds()),
                        keys("skus", SubjectKey.Type.SKU, filter.skus()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<List<SubjectKey>> keys(String field, SubjectKey.Type type, @Nullable List<String> values) {
        return Optional.ofNullable(values).map(given -> {
            ListRule.DEFAULT.enforce(field, given.size());
            return given.stream().map(value -> new SubjectKey(type, value)).toList();
        });
    }
}
