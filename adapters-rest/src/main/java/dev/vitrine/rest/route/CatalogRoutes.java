package dev.vitrine.rest.route;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.PermissionFields;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Skus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.JsonFields;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.PermissionJson;
import dev.vitrine.rest.json.SubjectJson;
import dev.vitrine.rest.json.SubjectPresenter;
import java.util.List;
import java.util.TreeMap;

/** Products, or articles. */
public record CatalogRoutes(SubjectKind kind, Catalog catalog, Access access, SubjectPresenter presenter) {
    static final ValueType<PublicationStatus> STATUS = ValueType.oneOf(PublicationStatus.class);

    public void mount(Router router) {
        if (kind == SubjectKind.PRODUCT) {
            router.put(path() + "/external/{externalId}", AccessRule.requires(kind.toUpdate()), this::set);
        }
        router.post(path(), AccessRule.requires(kind.toCreate()), this::create);
        router.get(
                path() + "/{id}",
                AccessRule.requires(kind.toRead()),
                call -> Reply.ok(presenter.present(call, find(call))));
        router.patch(path() + "/{id}", AccessRule.requires(kind.toUpdate()), this::update);
        router.delete(path() + "/{id}", AccessRule.requires(kind.toDelete()), this::delete);
        router.get(path() + "/{id}/permissions", AccessRule.requires(kind.toRead()), this::permissions);
    }

    private Subject find(Call call) {
        return call.value(catalog.get(call.caller(), kind.id(call.id()), call.errors()));
    }

    private Reply create(Call call) {
        NewSubject input = call.json(body -> new NewSubject(
                kind, body.text("title"), body.text("handle"), body.optional("status", STATUS), shopIds(body)));
        Subject created = call.value(catalog.create(call.caller(), input, call.errors()));
        return Reply.created(call.link(path() + "/" + created.id().value()), presenter.present(call, created));
    }

    private Reply update(Call call) {
        SubjectEdit edit = call.json(body -> new SubjectEdit(
                kind.id(call.id()),
                body.change("title", ValueType.TEXT),
                body.change("handle", ValueType.TEXT),
                body.change("status", STATUS),
                body.optional("expectedRevision", ValueType.INTEGER),
                shopIds(body)));
        return Reply.ok(presenter.present(call, call.value(catalog.update(call.caller(), edit, call.errors()))));
    }

    private Reply set(Call call) {
        ProductSet input = call.json(body -> new ProductSet(
                body.change("title", ValueType.TEXT),
                body.change("handle", ValueType.TEXT),
                body.change("status", STATUS),
                shopIds(body).withExternalId(call.pathParam("externalId"))));
        Catalog.SetResult done = call.value(catalog.set(call.caller(), input, call.errors()));
        SubjectJson product = presenter.present(call, done.product());
        return done.created() ? Reply.created(call.link(path() + "/" + product.id()), product) : Reply.ok(product);
    }

    private Reply delete(Call call) {
        call.value(catalog.delete(call.caller(), Catalog.Deletion.of(kind.id(call.id())), call.errors()));
        return Reply.NO_CONTENT;
    }

    private Reply permissions(Call call) {
        Subject subject = find(call);
        var permissions = new TreeMap<>(PermissionJson.on(subject, PermissionFields.of(kind), access, call.caller()));
        if (kind == SubjectKind.PRODUCT) {
            call.value(presenter.comments().ownReviews(call.caller(), List.of(subject), call.errors()))
                    .values()
                    .forEach(own -> permissions.put(
                            "canReview",
                            PermissionJson.of(own.canReview(), call.caller().messages())));
        }
        return Reply.ok(permissions);
    }

    private ShopIds.Edit shopIds(JsonFields body) {
        return kind == SubjectKind.ARTICLE
                ? ShopIds.Edit.NONE
                : new ShopIds.Edit(
                        body.change("externalId", ValueType.TEXT),
                        body.change("url", ValueType.TEXT),
                        body.changeList("skus", ValueType.TEXT, Skus.LENGTH));
    }

    private String path() {
        return "/api/" + kind.noun() + "s";
    }
}
