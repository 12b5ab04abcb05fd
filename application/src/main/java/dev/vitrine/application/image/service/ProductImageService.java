package dev.vitrine.application.image.service;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.GalleryPages;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads galleries and rearranges them. Adding, which has more to it, is {@link AddImage}. */
public final class ProductImageService implements ProductImages {
    private static final int MAX_IMAGES_A_PAGE = 5000;
    private static final Failure MISSING = Reason.IMAGE_DOES_NOT_EXIST.at("id");

    private final Frame frame;
    private final Guard guard;
    private final ImageRepository images;
    private final Galleries galleries;
    private final ImageFiles files;
    private final AddImage addImage;

    public ProductImageService(
            Frame frame,
            Guard guard,
            ImageRepository images,
            Galleries galleries,
            ImageFiles files,
            AddImage addImage) {
        this.frame = frame;
        this.guard = guard;
        this.images = images;
        this.galleries = galleries;
        this.files = files;
        this.addImage = addImage;
    }

    @Override
    public <E> Result<ProductImage, E> get(Caller caller, ImageId id, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.READ_IMAGE, errors, () -> load(caller, Ability.READ_IMAGE, id));
    }

    @Override
    public <E> Result<List<ProductImage>, E> findAll(Caller caller, Set<ImageId> ids, ErrorMapper<E> errors) {
        return Frame.answer(caller, errors, () -> guard.visible(caller, images.findAll(ids)));
    }

    @Override
    public <E> Result<Map<SubjectId, List<ProductImage>>, E> galleries(
            Caller caller, Collection<Subject> products, int first, ErrorMapper<E> errors) {
        return Frame.answer(
                caller, errors, () -> visible(caller, images.galleriesOf(products, first, Integer.MAX_VALUE)));
    }

    @Override
    public <E> Result<PageWithGalleries, E> withGalleries(Caller caller, Page<Subject> whole, ErrorMapper<E> errors) {
        return Frame.answer(caller, errors, () -> {
            for (Page<Subject> page = whole; ; page = page.firstHalf()) {
                List<Subject> products = page.items().stream()
                        .filter(subject -> subject.kind() == SubjectKind.PRODUCT)
                        .toList();
                List<Gallery> found = products.isEmpty()
                        ? List.of()
                        : images.galleriesOf(products, Gallery.MAX_IMAGES, MAX_IMAGES_A_PAGE + 1);
                if (found.stream().mapToInt(gallery -> gallery.images().size()).sum() <= MAX_IMAGES_A_PAGE) {
                    return new PageWithGalleries(page, visible(caller, found));
                }
            }
        });
    }

    private Map<SubjectId, List<ProductImage>> visible(Caller caller, List<Gallery> found) {
        return found.stream()
                .collect(toMap(
                        gallery -> gallery.product().id(),
                        gallery -> guard.visible(caller, gallery.placed()),
                        (one, same) -> one));
    }

    @Override
    public <E> Result<Page<ProductImage>, E> list(
            Caller caller, ProductId id, PageRequest page, ErrorMapper<E> errors) {
        return frame.run(
                caller,
                Ability.READ_IMAGE,
                errors,
                () -> GalleryPages.of(
                        guard.visible(
                                caller,
                                galleries.read(caller, Ability.READ_PRODUCT, id).placed()),
                        page));
    }

    @Override
    public <E> Result<ProductImage, E> add(Caller caller, NewImage input, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.ADD_IMAGE, errors, () -> addImage.add(caller, input));
    }

    @Override
    public <E> Result<ProductImage, E> update(Caller caller, ImageEdit edit, ErrorMapper<E> errors) {
        Params params = Params.NONE
                .with("id", edit.id())
                .with("alt", edit.alt())
                .with(
                        "focalPoint",
                        edit.focalPoint()
                                .map(point -> Params.NONE.with("x", point.x()).with("y", point.y())));
        var mutation = new Mutation("productUpdateImage", Ability.UPDATE_IMAGE, params);
        return frame.run(caller, mutation.ability(), errors, () -> {
            ProductImage before = load(caller, mutation.ability(), edit.id());
            SubjectId productId = before.product().id();
            ProductImage after = commit(caller, mutation, () -> {
                Gallery gallery = galleries.change(
                        caller, Ability.READ_PRODUCT, productId, current -> current.edit(edit, frame.now()));
                ProductImage edited = gallery.find(edit.id()).orElseThrow(MISSING::refusal);
                return Changed.of(
                                edited,
                                edited.image().revision() == before.image().revision() ? List.of() : List.of(edit.id()))
                        .filedUnder(productId);
            });
            if (!after.image().focalPoint().equals(before.image().focalPoint())) {
                files.purgeCrops(after.image());
            }
            return after;
        });
    }

    @Override
    public <E> Result<Subject, E> reorder(Caller caller, ProductId id, List<ImageId> order, ErrorMapper<E> errors) {
        var mutation = new Mutation(
                "productReorderImages",
                Ability.REORDER_IMAGES,
                Params.NONE.with("productId", id).with("imageIds", order));
        return frame.run(
                caller,
                mutation.ability(),
                errors,
                () -> commit(caller, mutation, () -> {
                    var moved = new ArrayList<ProductId>();
                    Gallery gallery = galleries.change(caller, mutation.ability(), id, current -> {
                        Gallery reordered = current.reorder(order, frame.now());
                        moved.addAll(reordered.equals(current) ? List.of() : List.of(id));
                        return reordered;
                    });
                    return Changed.of(gallery.product(), moved);
                }));
    }

    @Override
    public <E> Result<Deleted, E> delete(Caller caller, ProductId id, List<ImageId> imageIds, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.DELETE_IMAGE, errors, () -> remove(caller, id, imageIds));
    }

    @Override
    public <E> Result<Deleted, E> delete(Caller caller, ImageId id, ErrorMapper<E> errors) {
        return frame.run(
                caller,
                Ability.DELETE_IMAGE,
                errors,
                () -> remove(
                        caller, load(caller, Ability.DELETE_IMAGE, id).product().id(), List.of(id)));
    }

    private Deleted remove(Caller caller, SubjectId productId, List<ImageId> imageIds) {
        var mutation = new Mutation(
                "productDeleteImages",
                Ability.DELETE_IMAGE,
                Params.NONE.with("productId", productId).with("imageIds", imageIds));
        List<ImageId> ids = imageIds.stream().distinct().toList();
        var released = new ArrayList<MediaKey>();
        Deleted deleted = commit(caller, mutation, () -> {
            Gallery gallery = galleries.change(caller, Ability.READ_PRODUCT, productId, current -> {
                List<ProductImage> doomed = current.select(imageIds);
                doomed.forEach(
                        image -> guard.require(caller, mutation.ability(), Optional.of(image), MISSING.at("imageIds")));
                released.addAll(files.release(doomed));
                return current.remove(doomed, frame.now());
            });
            return Changed.of(new Deleted(gallery.product(), ids), ids).filedUnder(productId);
        });
        files.purge(released);
        return deleted;
    }

    private ProductImage load(Caller caller, Ability ability, ImageId id) {
        return guard.require(caller, ability, images.find(id), MISSING);
    }

    private <T> T commit(Caller caller, Mutation mutation, Supplier<Changed<T>> work) {
        return Galleries.reportingLockTimeout(() -> frame.commit(caller, mutation, work));
    }
}
