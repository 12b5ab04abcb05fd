package dev.vitrine.application.service.imports;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.domain.value.Change;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the product that a file describes and fills in its empty ids, or creates it. */
public final class FindOrCreateProduct {
    private final Catalog catalog;
    private final Clock clock;

    public FindOrCreateProduct(Catalog catalog, Clock clock) {
        this.catalog = catalog;
        this.clock = clock;
    }

    Subject findOrCreate(ImportRun run, ProductEntry entry, Set<String> handlesInFile) {
        NewSubject wanted = entry.product();
        Optional<Subject> existing = find(
                        run,
                        SubjectKey.Type.EXTERNAL_ID,
                        wanted.shopIds().externalId().value())
                .or(() -> findByHandle(run, entry, handlesInFile));
        if (existing.isPresent()) {
            run.skipped.incrementAndGet();
            run.attempt(entry.row(), () -> fillIn(run, existing.get(), wanted.shopIds()));
            return existing.get();
        }
        NewSubject input = entry.handleIsGuessed()
                        && find(run, SubjectKey.Type.HANDLE, wanted.handle()).isPresent()
                ? new NewSubject(wanted.kind(), wanted.title(), null, wanted.status(), wanted.shopIds())
                : wanted;
        Subject created = run.dry
                ? Subject.create(input, clock.instant())
                : run.retryWhileBusy(() ->
                        catalog.create(run.caller, input, ErrorMapper.REFUSAL).orElseThrow(refusal -> refusal));
        run.products.incrementAndGet();
        return created;
    }

    /**
     * An earlier release may have given this product a handle that now belongs to another product in the file. The
     * title then decides.
     */
    private Optional<Subject> findByHandle(ImportRun run, ProductEntry entry, Set<String> handlesInFile) {
        return Optional.ofNullable(entry.formerName())
                .flatMap(former -> find(run, SubjectKey.Type.HANDLE, former.handle())
                        .filter(found ->
                                found.title().equals(former.title()) || !handlesInFile.contains(former.handle())))
                .filter(entry::mayBe)
                .or(() -> find(run, SubjectKey.Type.HANDLE, entry.product().handle())
                        .filter(entry::mayBe));
    }

    private Subject fillIn(ImportRun run, Subject product, ShopIds.Edit ids) {
        var edit = new SubjectEdit(
                product.id(),
                Change.keep(),
                Change.keep(),
                Change.keep(),
                null,
                product.shopIds().gapsFilledBy(ids));
        return product.edit(edit, clock.instant()).equals(product) || run.dry
                ? product
                : run.retryWhileBusy(() ->
                        catalog.update(run.caller, edit, ErrorMapper.REFUSAL).orElseThrow(refusal -> refusal));
    }

    private Optional<Subject> find(ImportRun run, SubjectKey.Type type, @Nullable String value) {
        return Optional.ofNullable(value)
                .map(given -> new SubjectKey(type, given))
                .map(key -> catalog.findByKeys(run.caller, SubjectKind.PRODUCT, Set.of(key), ErrorMapper.REFUSAL)
                        .orElseThrow(refusal -> refusal)
                        .get(key));
    }
}
