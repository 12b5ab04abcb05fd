package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Products, or articles. */
record CatalogResolvers(SubjectKind kind, Catalog catalog, Loaders loaders) {

    static String typeName(SubjectKind kind) {
        return kind == SubjectKind.PRODUCT ? "Product" : "Article";
    }

    void wire(Wiring wiring) {
        wiring.query(kind.noun(), this::find);
        wiring.query(kind.noun() + "s", call -> list(catalog, kind, call));
        wiring.mutation(kind.noun() + "Create", this::create);
        wiring.mutation(kind.noun() + "Update", this::update);
        wiring.mutation(kind.noun() + "Delete", this::delete);
        wiring.connection(typeName(kind));
        wiring.type(typeName(kind), Subject.class, subject -> subject.kind() == kind)
                .property("id", subject -> subject.id().value())
                .property("handle", subject -> subject.handle().value())
                .property("title", Subject::title)
                .components("status", "createdAt", "updatedAt", "revision");
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The engine awaits a future, whatever the declared type.
    private Object find(Call call) {
        String id = call.args().text("id");
        String handle = call.args().text("handle");
        if (id != null && handle == null) {
            return call.load(loaders.subjects, kind.id(id));
        }
        if (handle != null && id == null) {
            return catalog.list(call.caller(), SubjectQuery.byHandle(kind, handle), call.errors())
                    .map(page -> page.items().stream().findFirst());
        }
        throw Reason.ID_OR_HANDLE.at("id").refusal();
    }

    /** With no kind, products and articles together. */
    static Result<Page<Subject>, Rejection> list(Catalog catalog, @Nullable SubjectKind kind, Call call) {
        Input args = call.args();
        var query = new SubjectQuery(
                kind, null, args.optional("status", PublicationStatus.class), args.text("search"), args.page());
        return catalog.list(call.caller(), query, call.errors());
    }

    private Result<Map<String, ?>, Rejection> create(Call call) {
        Input input = call.input();
        var subject = new NewSubject(
                kind, input.text("title"), input.text("handle"), input.optional("status", PublicationStatus.class));
        return catalog.create(call.caller(), subject, call.errors()).map(created -> Map.of(kind.noun(), created));
    }

    private Result<Map<String, ?>, Rejection> update(Call call) {
        Input input = call.input();
        var edit = new SubjectEdit(
                kind.id(input.id("id")),
                input.change("title", String.class),
                input.change("handle", String.class),
                input.change("status", PublicationStatus.class),
                input.optional("expectedRevision", Integer.class));
        return catalog.update(call.caller(), edit, call.errors()).map(updated -> Map.of(kind.noun(), updated));
    }

    private Result<Map<String, ?>, Rejection> delete(Call call) {
        return catalog.delete(call.caller(), kind.id(call.input().id("id")), call.errors())
                .map(id -> Map.of("deletedId", id.value()));
    }
}
