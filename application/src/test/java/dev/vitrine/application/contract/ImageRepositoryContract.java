package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.value.Change;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class ImageRepositoryContract extends PortContract {
    private Gallery gallery;

    @BeforeEach
    void insertGallery() {
        gallery = addImages(insertProduct("Jug"), 3);
    }

    @Test
    void anImageIsFoundInItsPlace() {
        ProductImage second = gallery.placed().get(1);

        assertThat(ports.images().find(second.id())).contains(second);
    }

    @Test
    void aNewOrderIsStored() {
        Gallery after = save(gallery.reorder(List.of(idAt(2), idAt(0), idAt(1)), LATER));

        assertThat(ports.images().galleryOf(after.product())).isEqualTo(after);
    }

    @Test
    void anEditIsStored() {
        Gallery after = save(gallery.edit(
                new ImageEdit(
                        idAt(0),
                        Change.to("Other"),
                        Change.to(new FocalPoint(0.25, 1)),
                        null,
                        Change.to(List.of("S-1"))),
                LATER));

        assertThat(ports.images().galleryOf(after.product())).isEqualTo(after);
    }

    @Test
    void aRemovedImageIsGone() {
        Gallery after = save(gallery.remove(gallery.placed().subList(0, 1), LATER));

        assertThat(ports.images().find(idAt(0))).isEmpty();
        assertThat(ports.images().findAll(List.of(idAt(1), idAt(2))))
                .containsExactlyInAnyOrderElementsOf(after.placed());
    }

    @Test
    void savingAGalleryStoresWhenItsProductWasUpdated() {
        assertThat(ports.subjects().find(gallery.product().id()).map(Subject::updatedAt))
                .contains(LATER);
    }

    @Test
    void galleriesComeInTheOrderOfTheirProducts() {
        Subject bare = insertProduct("Vase");

        assertThat(ports.images().galleriesOf(List.of(bare, gallery.product()), 9, 9))
                .containsExactly(new Gallery(bare, List.of()), gallery);
    }

    @Test
    void aGalleryCanBeLimitedToItsFirstImages() {
        assertThat(ports.images()
                        .galleriesOf(List.of(gallery.product()), 2, 9)
                        .get(0)
                        .images())
                .isEqualTo(gallery.images().subList(0, 2));
    }

    @Test
    void allGalleriesTogetherKeepToTheLimit() {
        Gallery other = addImages(insertProduct("Vase"), 3);

        assertThat(ports.images().galleriesOf(List.of(gallery.product(), other.product()), 9, 4))
                .flatExtracting(Gallery::images)
                .hasSize(4);
    }

    private ImageId idAt(int index) {
        return gallery.images().get(index).id();
    }

    private Gallery save(Gallery after) {
        write(() -> ports.images().save(gallery, after));
        return after;
    }
}
