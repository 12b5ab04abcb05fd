package dev.vitrine.application.image;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The images of products. Every change locks the product and sets its {@code updatedAt}. */
@CheckReturnValue
public interface ProductImages {

    <E> Result<ProductImage, E> get(Caller caller, ImageId id, ErrorMapper<E> errors);

    /** Leaves out what is missing or hidden. */
    <E> Result<List<ProductImage>, E> findAll(Caller caller, Set<ImageId> ids, ErrorMapper<E> errors);

    /** The images of each product in order, in one query however many products there are. */
    default <E> Result<Map<SubjectId, List<ProductImage>>, E> galleries(
            Caller caller, Collection<Subject> products, ErrorMapper<E> errors) {
        return galleries(caller, products, Gallery.MAX_IMAGES, errors);
    }

    /** Returns up to {@code first} images of each product. */
    <E> Result<Map<SubjectId, List<ProductImage>>, E> galleries(
            Caller caller, Collection<Subject> products, int first, ErrorMapper<E> errors);

    /**
     * Adds the products' images to a page. If there are too many images for one answer, the page ends early, with a
     * cursor to the rest.
     */
    <E> Result<PageWithGalleries, E> withGalleries(Caller caller, Page<Subject> page, ErrorMapper<E> errors);

    /** With a SKU, this lists the images of that variant and then the images that have no SKU. */
    <E> Result<Page<ProductImage>, E> list(
            Caller caller, ProductId id, @Nullable String sku, PageRequest page, ErrorMapper<E> errors);

    <E> Result<ProductImage, E> add(Caller caller, NewImage input, ErrorMapper<E> errors);

    <E> Result<ProductImage, E> update(Caller caller, ImageEdit edit, ErrorMapper<E> errors);

    /** The order must name each of the product's images once. */
    <E> Result<Subject, E> reorder(Caller caller, NewOrder command, ErrorMapper<E> errors);

    /** Deletes all of them or none. */
    <E> Result<Deleted, E> delete(Caller caller, BulkDeletion command, ErrorMapper<E> errors);

    <E> Result<Deleted, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors);

    /** Some subjects, with the images of those that are products. */
    record PageWithGalleries(Page<Subject> page, Map<SubjectId, List<ProductImage>> galleries) {}

    /** The product after a deletion, and the ids of the deleted images. */
    record Deleted(Subject product, List<ImageId> ids) {}

    /** Puts a product's images in this order. */
    record NewOrder(ProductId productId, List<ImageId> imageIds) implements Command {
        public static NewOrder of(ProductId productId, List<ImageId> imageIds) {
            return new NewOrder(productId, imageIds);
        }

        @Override
        public String mutationName() {
            return "productReorderImages";
        }

        @Override
        public Ability ability() {
            return Ability.REORDER_IMAGES;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("productId", productId).with("imageIds", imageIds);
        }
    }

    /** Deletes several of a product's images. */
    record BulkDeletion(ProductId productId, List<ImageId> imageIds) implements Command {
        public static BulkDeletion of(ProductId productId, List<ImageId> imageIds) {
            return new BulkDeletion(productId, imageIds);
        }

        @Override
        public String mutationName() {
            return "productDeleteImages";
        }

        @Override
        public Ability ability() {
            return Ability.DELETE_IMAGE;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("productId", productId).with("imageIds", imageIds);
        }
    }

    /** Deletes one image. */
    record Deletion(ImageId id) implements Command {
        public static Deletion of(ImageId id) {
            return new Deletion(id);
        }

        @Override
        public String mutationName() {
            return "productDeleteImages";
        }

        @Override
        public Ability ability() {
            return Ability.DELETE_IMAGE;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("imageIds", List.of(id));
        }
    }

    @Deprecated
    default <E> Result<Page<ProductImage>, E> list(
            Caller caller, ProductId id, PageRequest page, ErrorMapper<E> errors) {
        return list(caller, id, null, page, errors);
    }

    @Deprecated
    default <E> Result<Subject, E> reorder(Caller caller, ProductId id, List<ImageId> order, ErrorMapper<E> errors) {
        return reorder(caller, NewOrder.of(id, order), errors);
    }

    @Deprecated
    default <E> Result<Deleted, E> delete(Caller caller, ProductId id, List<ImageId> imageIds, ErrorMapper<E> errors) {
        return delete(caller, BulkDeletion.of(id, imageIds), errors);
    }

    @Deprecated
    default <E> Result<Deleted, E> delete(Caller caller, ImageId id, ErrorMapper<E> errors) {
        return delete(caller, Deletion.of(id), errors);
    }
}
