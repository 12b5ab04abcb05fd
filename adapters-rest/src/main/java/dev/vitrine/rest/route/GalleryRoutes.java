package dev.vitrine.rest.route;

import dev.vitrine.application.image.ProductImages;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.value.ListRule;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.SubjectPresenter;
import java.util.List;

/** Changes to several of a product's images at once, which answer with the product. */
public record GalleryRoutes(ProductImages images, SubjectPresenter presenter) {

    private static final ValueType<ImageId> IMAGE_ID = ValueType.TEXT.map(ImageId::new);

    public void mount(Router router) {
        router.put("/api/products/{id}/images/order", AccessRule.requires(Ability.REORDER_IMAGES), this::reorder);
        router.post("/api/products/{id}/images/deletion", AccessRule.requires(Ability.DELETE_IMAGE), this::delete);
    }

    private Reply reorder(Call call) {
        List<ImageId> order = call.json(body -> body.list("imageIds", IMAGE_ID, new ListRule(0, Gallery.MAX_IMAGES)));
        var command = ProductImages.NewOrder.of(new ProductId(call.id()), order);
        return Reply.ok(presenter.present(call, call.value(images.reorder(call.caller(), command, call.errors()))));
    }

    private Reply delete(Call call) {
        List<ImageId> ids = call.json(body -> body.list("imageIds", IMAGE_ID));
        var command = ProductImages.BulkDeletion.of(new ProductId(call.id()), ids);
        return Reply.ok(presenter.present(
                call,
                call.value(images.delete(call.caller(), command, call.errors())).product()));
    }
}
