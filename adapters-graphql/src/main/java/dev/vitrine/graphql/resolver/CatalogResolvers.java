package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.ProductFilter;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The queries and mutations of products, or those of articles. {@link SubjectTypes} has their fields. */
record CatalogResolvers(SubjectKind kind, Catalog catalog, Loaders loaders) {

    private static final Map<String, SubjectKey.Type> KEYS = Map.of(
            "handle", SubjectKey.Type.HANDLE, "externalId", SubjectKey.Type.EXTERNAL_ID, "sku", SubjectKey.Type.SKU);

    void wire(Wiring wiring) {
        wiring.query(kind.noun(), this::find);
        wiring.query(kind.noun() + "s", call -> list(catalog, kind, call));
        wiring.mutation(kind.noun() + "Create", this::create);
        wiring.mutation(kind.noun() + "Update", this::update);
        wiring.mutation(kind.noun() + "Delete", this::delete);
        if (kind == SubjectKind.PRODUCT) {
            wiring.mutation("productSet", this::set);
        }
    }

    private CompletableFuture<Subject> find(Call call) {
        String id = call.args().text("id");
        List<SubjectKey> keys = KEYS.entrySet().stream()
                .flatMap(argument -> Stream.ofNullable(call.args().text(argument.getKey()))
                        .map(value -> new SubjectKey(argument.getValue(), value)))
                .toList();
        if (keys.size() != (id == null ? 1 : 0)) {
            throw (kind == SubjectKind.PRODUCT ? Reason.ONE_PRODUCT_KEY : Reason.ID_OR_HANDLE)
                    .at("id")
                    .refusal();
        }
        CompletableFuture<Subject> found =
                id != null ? call.load(loaders.subjects, kind.id(id)) : call.load(loaders.byKey(kind), keys.get(0));
        // A SKU is not unique, so a change to another product can change which one it names.
        return id == null && keys.get(0).type() == SubjectKey.Type.SKU
                ? found
                : found.thenApply(subject -> {
                    if (subject != null) {
                        call.dependsOnlyOn(subject.id());
                    }
                    return subject;
                });
    }

    /** With no kind, products and articles together. */
    static Result<Page<Subject>, Rejection> list(Catalog catalog, @Nullable SubjectKind kind, Call call) {
        Input args = call.args();
        var query = new SubjectQuery(
                kind,
                null,
                args.optional("status", PublicationStatus.class),
                args.text("search"),
                args.page(),
                new ProductFilter(
                        args.optionalList("handles", String.class),
                        args.optionalList("externalIds", String.class),
                        args.optionalList("skus", String.class),
                        args.optional("hasImages", Boolean.class)),
                args.optional("sort", SubjectSort.class));
        return catalog.list(call.caller(), query, call.errors());
    }

    private Result<Map<String, ?>, Rejection> create(Call call) {
        Input input = call.input();
        var subject = new NewSubject(
                kind,
                input.text("title"),
                input.text("handle"),
                input.optional("status", PublicationStatus.class),
                shopIds(input));
        return catalog.create(call.caller(), subject, call.errors()).map(created -> Map.of(kind.noun(), created));
    }

    private Result<Map<String, ?>, Rejection> update(Call call) {
        Input input = call.input();
        var edit = new SubjectEdit(
                kind.id(input.id("id")),
                input.change("title", String.class),
                input.change("handle", String.class),
                input.change("status", PublicationStatus.class),
                input.optional("expectedRevision", Integer.class),
                shopIds(input));
        return catalog.update(call.caller(), edit, call.errors()).map(updated -> Map.of(kind.noun(), updated));
    }

    private Result<Map<String, ?>, Rejection> delete(Call call) {
        var command = Catalog.Deletion.of(kind.id(call.input().id("id")));
        return catalog.delete(call.caller(), command, call.errors()).map(id -> Map.of("deletedId", id.value()));
    }

    private Result<Map<String, ?>, Rejection> set(Call call) {
        Input input = call.input();
        var command = new ProductSet(
                input.change("title", String.class),
                input.change("handle", String.class),
                input.change("status", PublicationStatus.class),
                shopIds(input));
        return catalog.set(call.caller(), command, call.errors())
                .map(done -> Map.of("product", done.product(), "created", done.created()));
    }

    private static ShopIds.Edit shopIds(Input input) {
        return new ShopIds.Edit(
                input.change("externalId", String.class),
                input.change("url", String.class),
                input.changeList("skus", String.class));
    }
}
