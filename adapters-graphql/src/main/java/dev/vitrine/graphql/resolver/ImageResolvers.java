package dev.vitrine.graphql.resolver;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.ImageCrop;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageFit;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.value.Change;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A product's images. */
record ImageResolvers(ProductImages images, Media media, Loaders loaders) {

    void wire(Wiring wiring) {
        wiring.mutation("productCreateImage", this::add);
        wiring.mutation("productUpdateImage", this::update);
        wiring.mutation("productReorderImages", this::reorder);
        wiring.mutation("productDeleteImages", this::delete);
        wiring.type("Product", Subject.class)
                .field("images", this::gallery)
                .field(
                        "featuredImage",
                        (product, call) -> call.load(loaders.galleries(1), product)
                                .thenApply(all -> all.stream().findFirst()));
        wiring.type("FocalPoint", FocalPoint.class).components("x", "y");
        wiring.type("ProductImage", ProductImage.class)
                .components("product", "position")
                .property("id", placed -> placed.id().value())
                .property("revision", placed -> placed.image().revision())
                .property("skus", placed -> placed.image().skus())
                .property("alt", placed -> placed.image().alt())
                .property("width", placed -> placed.image().picture().size().width())
                .property("height", placed -> placed.image().picture().size().height())
                .property("focalPoint", placed -> placed.image().focalPoint())
                .property("placeholderColor", placed -> placed.image().picture().placeholderColor())
                .property("createdAt", placed -> placed.image().createdAt())
                .property("originalUrl", placed -> media.originalUrl(placed.image()))
                .field(
                        "url",
                        (placed, call) -> media.url(call.caller(), placed.image(), variant(call.args()), call.errors()))
                .field(
                        "srcset",
                        (placed, call) ->
                                media.srcset(call.caller(), placed.image(), variant(call.args()), call.errors()));
    }

    private CompletableFuture<List<ProductImage>> gallery(Subject product, Call call) {
        Integer first = call.args().optional("first", Integer.class);
        if (first != null && first < 0) {
            throw Reason.TOO_SMALL.at("first", 0).refusal();
        }
        int limit = requireNonNullElse(first, Gallery.MAX_IMAGES);
        String sku = call.args().text("sku");
        return sku == null
                ? call.load(loaders.galleries(limit), product)
                : call.load(loaders.galleries(Gallery.MAX_IMAGES), product)
                        .thenApply(all -> ProductImage.ofVariant(all, sku).stream()
                                .limit(limit)
                                .toList());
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
        return images.reorder(call.caller(), productId(call), call.input().ids("imageIds", ImageId::new), call.errors())
                .map(product -> Map.of("product", product));
    }

    private Result<Map<String, ?>, Rejection> delete(Call call) {
        return images.delete(call.caller(), productId(call), call.input().ids("imageIds", ImageId::new), call.errors())
                .map(deleted -> Map.of(
                        "deletedIds",
                        deleted.ids().stream().map(ImageId::value).toList(),
                        "product",
                        deleted.product()));
    }

    private static ProductId productId(Call call) {
        return new ProductId(call.input().id("productId"));
    }

    static Variant variant(Input args) {
        return new Variant(
                args.optional("width", Integer.class),
                args.optional("crop", ImageCrop.class),
                args.optional("format", ImageFormat.class),
                args.optional("fit", ImageFit.class));
    }
}
