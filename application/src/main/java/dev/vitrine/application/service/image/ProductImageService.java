package dev.vitrine.application.service.image;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.event.ImageEvent.ImageChanged;
import dev.vitrine.domain.event.ImageEvent.ImageDeleted;
import dev.vitrine.domain.event.SubjectEvent.ImagesReordered;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.GalleryPages;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads, edits, reorders and deletes the images of products. {@link AddImage} adds them. */
public final class ProductImageService implements ProductImages {
    private static final int MAX_IMAGES_A_PAGE = 5000;
    private static final Failure MISSING = Reason.IMAGE_DOES_NOT_EXIST.at("id");

    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final ImageRepository images;
    private final Galleries galleries;
    private final PictureStore pictures;
    private final AddImage addImage;

    public ProductImageService(
            UseCaseRunner runner,
            Authorizer authorizer,
            ImageRepository images,
            Galleries galleries,
            PictureStore pictures,
            AddImage addImage) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.images = images;
        this.galleries = galleries;
        this.pictures = pictures;
        this.addImage = addImage;
    }

    @Override
    public <E> Result<ProductImage, E> get(Caller caller, ImageId id, ErrorMapper<E> errors) {
        return runner.read(caller, Ability.READ_IMAGE, errors, () -> load(caller, Ability.READ_IMAGE, id));
    }

    @Override
    public <E> Result<List<ProductImage>, E> findAll(Caller caller, Set<ImageId> ids, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> authorizer.visible(caller, images.findAll(ids)));
    }

    @Override
    public <E> Result<Map<SubjectId, List<ProductImage>>, E> galleries(
            Caller caller, Collection<Subject> products, int first, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(
                caller, errors, () -> visible(caller, images.galleriesOf(products, first, Integer.MAX_VALUE)));
    }

    @Override
    public <E> Result<PageWithGalleries, E> withGalleries(Caller caller, Page<Subject> whole, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> {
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
                        gallery -> authorizer.visible(caller, gallery.placed()),
                        (one, same) -> one));
    }

    @Override
    public <E> Result<Page<ProductImage>, E> list(
            Caller caller, ProductId id, @Nullable String sku, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                Ability.READ_IMAGE,
                errors,
                () -> GalleryPages.of(
                        authorizer.visible(
                                caller,
                                ProductImage.ofVariant(
                                        galleries
                                                .read(caller, Ability.READ_PRODUCT, id)
                                                .placed(),
                                        sku)),
                        page));
    }

    @Override
    public <E> Result<ProductImage, E> add(Caller caller, NewImage command, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> addImage.add(caller, command));
    }

    @Override
    public <E> Result<ProductImage, E> update(Caller caller, ImageEdit command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::update);
    }

    @Override
    public <E> Result<Subject, E> reorder(Caller caller, NewOrder command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::reorder);
    }

    @Override
    public <E> Result<Deleted, E> delete(Caller caller, BulkDeletion command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, (bulk, work) -> remove(bulk.productId(), bulk.imageIds(), work));
    }

    @Override
    public <E> Result<Deleted, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::delete);
    }

    private ProductImage update(ImageEdit edit, UnitOfWork work) {
        Subject product = load(work.caller(), edit.ability(), edit.id()).product();
        Gallery before = galleries.lock(work.caller(), Ability.READ_PRODUCT, product.id());
        Image old = before.find(edit.id()).orElseThrow(MISSING::refusal).image();
        Gallery after = before.edit(edit, work.now());
        ProductImage edited = after.find(edit.id()).orElseThrow();
        if (!after.equals(before)) {
            images.save(before, after);
            work.record(new ImageChanged(edited));
        }
        if (!edited.image().focalPoint().equals(old.focalPoint())) {
            pictures.deleteCrops(old.key(), work);
        }
        return edited;
    }

    private Subject reorder(NewOrder command, UnitOfWork work) {
        Gallery before = galleries.lock(work.caller(), command.ability(), command.productId());
        Gallery after = before.reorder(command.imageIds(), work.now());
        if (!after.equals(before)) {
            images.save(before, after);
            work.record(new ImagesReordered(after.product()));
        }
        return after.product();
    }

    private Deleted delete(Deletion command, UnitOfWork work) {
        ProductImage image = load(work.caller(), command.ability(), command.id());
        return remove(image.product().id(), List.of(image.id()), work);
    }

    private Deleted remove(SubjectId productId, List<ImageId> imageIds, UnitOfWork work) {
        Gallery before = galleries.lock(work.caller(), Ability.READ_PRODUCT, productId);
        List<ProductImage> removed = before.select(imageIds);
        removed.forEach(image ->
                authorizer.require(work.caller(), Ability.DELETE_IMAGE, Optional.of(image), MISSING.at("imageIds")));
        Gallery after = before.remove(removed, work.now());
        images.save(before, after);
        pictures.delete(removed.stream().map(placed -> placed.image().key()).toList(), work);
        removed.forEach(image -> work.record(new ImageDeleted(image)));
        return new Deleted(
                after.product(), removed.stream().map(ProductImage::id).toList());
    }

    private ProductImage load(Caller caller, Ability ability, ImageId id) {
        return authorizer.require(caller, ability, images.find(id), MISSING);
    }
}
