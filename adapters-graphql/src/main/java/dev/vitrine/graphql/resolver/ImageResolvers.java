package dev.vitrine.graphql.resolver;

import dev.vitrine.application.access.PermissionFields;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.ImageCrop;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageFit;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.value.Change;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;
import java.util.function.Function;

/** A product's images. */
record ImageResolvers(ProductImages images, Media media, PermissionResolvers permissions) {

    void wire(Wiring wiring) {
        wiring.mutation("productCreateImage", this::add);
        wiring.mutation("productUpdateImage", this::update);
        wiring.mutation("productReorderImages", this::reorder);
        wiring.mutation("productDeleteImages", this::delete);
        wiring.type("FocalPoint", FocalPoint.class).components("x", "y");
        Wiring.Fields<ProductImage> type = wiring.type("ProductImage", ProductImage.class)
                .components("product", "position")
                .property("id", placed -> placed.id().value())
                .property("revision", placed -> placed.image().revision())
                .property("skus", placed -> placed.image().skus())
                .property("alt", placed -> placed.image().alt())
                .property("focalPoint", placed -> placed.image().focalPoint())
                .property("createdAt", placed -> placed.image().createdAt())
                .property("originalUrl", placed -> media.originalUrl(placed.image()));
        addPictureFields(type, placed -> placed.image().stored(), media);
        permissions.addTo(type, PermissionFields.IMAGE);
    }

    /** Adds the fields that a product's image and a comment's photo share. */
    static <S> void addPictureFields(Wiring.Fields<S> type, Function<S, StoredPicture> stored, Media media) {
        type.property("width", source -> stored.apply(source).picture().size().width())
                .property(
                        "height",
                        source -> stored.apply(source).picture().size().height())
                .property(
                        "placeholderColor",
                        source -> stored.apply(source).picture().placeholderColor())
                .field(
                        "url",
                        (source, call) -> media.url(call.caller(), stored.apply(source), variant(call), call.errors()))
                .field(
                        "srcset",
                        (source, call) ->
                                media.srcset(call.caller(), stored.apply(source), variant(call), call.errors()));
    }

    private Result<Map<String, ?>, Rejection> add(Call call) {
        Input image = call.input().required("image", Input.class);
        var input = new NewImage(
                productId(call),
                image.text("srcImage"),
                image.text("url"),
                image.optional("file", Content.class),
                new Placement(image.text("alt"), image.optional("position", Integer.class)));
        return images.add(call.caller(), input, call.errors())
                .map(added -> Map.of("image", added, "product", added.product()));
    }

    private Result<Map<String, ?>, Rejection> update(Call call) {
        Input input = call.input();
        Change<FocalPoint> focalPoint = input.change("focalPoint", Input.class)
                .map(point -> new FocalPoint(point.required("x", Double.class), point.required("y", Double.class)));
        var edit = new ImageEdit(
                new ImageId(input.id("id")),
                input.change("alt", String.class),
                focalPoint,
                input.optional("expectedRevision", Integer.class),
                input.changeList("skus", String.class));
        return images.update(call.caller(), edit, call.errors()).map(updated -> Map.of("image", updated));
    }

    private Result<Map<String, ?>, Rejection> reorder(Call call) {
        var command = ProductImages.NewOrder.of(productId(call), call.input().ids("imageIds", ImageId::new));
        return images.reorder(call.caller(), command, call.errors()).map(product -> Map.of("product", product));
    }

    private Result<Map<String, ?>, Rejection> delete(Call call) {
        var command =
                ProductImages.BulkDeletion.of(productId(call), call.input().ids("imageIds", ImageId::new));
        return images.delete(call.caller(), command, call.errors())
                .map(deleted -> Map.of(
                        "deletedIds",
                        deleted.ids().stream().map(ImageId::value).toList(),
                        "product",
                        deleted.product()));
    }

    private static ProductId productId(Call call) {
        return new ProductId(call.input().id("productId"));
    }

    private static Variant variant(Call call) {
        Input args = call.args();
        return new Variant(
                args.optional("width", Integer.class),
                args.optional("crop", ImageCrop.class),
                args.optional("format", ImageFormat.class),
                args.optional("fit", ImageFit.class));
    }
}
