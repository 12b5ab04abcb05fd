package dev.vitrine.rest.route;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.PermissionFields;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.Skus;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.page.Page;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.ImagePresenter;
import dev.vitrine.rest.json.PermissionJson;

/** A product's images. */
public record ImageRoutes(ProductImages images, Access access, ImagePresenter presenter) {

    public void mount(Router router) {
        router.get("/api/products/{id}/images", AccessRule.requires(Ability.READ_IMAGE), this::list);
        router.post("/api/products/{id}/images", AccessRule.requires(Ability.ADD_IMAGE), this::add);
        router.get(
                "/api/images/{id}",
                AccessRule.requires(Ability.READ_IMAGE),
                call -> Reply.ok(presenter.present(call, find(call))));
        router.patch("/api/images/{id}", AccessRule.requires(Ability.UPDATE_IMAGE), this::update);
        router.delete("/api/images/{id}", AccessRule.requires(Ability.DELETE_IMAGE), this::delete);
        router.get(
                "/api/images/{id}/permissions",
                AccessRule.requires(Ability.READ_IMAGE),
                call -> Reply.ok(PermissionJson.on(find(call), PermissionFields.IMAGE, access, call.caller())));
    }

    private ProductImage find(Call call) {
        return call.value(images.get(call.caller(), new ImageId(call.id()), call.errors()));
    }

    private Reply list(Call call) {
        Page<ProductImage> page = call.value(images.list(
                call.caller(),
                new ProductId(call.id()),
                call.query().text("sku"),
                call.query().page(),
                call.errors()));
        return Reply.page(call, page, image -> presenter.present(call, image));
    }

    private Reply add(Call call) {
        ProductImage added = call.value(images.add(call.caller(), newImage(call), call.errors()));
        return Reply.created(call.link("/api/images/" + added.id().value()), presenter.present(call, added));
    }

    private Reply update(Call call) {
        ImageEdit edit = call.json(body -> new ImageEdit(
                new ImageId(call.id()),
                body.change("alt", ValueType.TEXT),
                body.changeObject(
                        "focalPoint",
                        point -> new FocalPoint(
                                point.required("x", ValueType.NUMBER, 0.0),
                                point.required("y", ValueType.NUMBER, 0.0))),
                body.optional("expectedRevision", ValueType.INTEGER),
                body.changeList("skus", ValueType.TEXT, Skus.LENGTH)));
        return Reply.ok(presenter.present(call, call.value(images.update(call.caller(), edit, call.errors()))));
    }

    private Reply delete(Call call) {
        call.value(images.delete(call.caller(), ProductImages.Deletion.of(new ImageId(call.id())), call.errors()));
        return Reply.NO_CONTENT;
    }

    private static NewImage newImage(Call call) {
        Upload upload = Upload.of(call);
        return new NewImage(
                new ProductId(call.id()), upload.srcImage(), upload.url(), upload.file(), upload.placement());
    }
}
