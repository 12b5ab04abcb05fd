package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.verifyNoInteractions;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.spi.Job;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.value.Change;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductImagesTest extends ServiceTest {

    @Test
    void aRefusalNamesEveryFaultOfTheInput() {
        assertRefused(add(" ", "", 0), Reason.SRC_IMAGE_REQUIRED, Reason.TOO_SMALL);
    }

    @Test
    void anImageWithTwoSourcesIsRefusedWithoutADownload() {
        assertRefused(add("QQ", "http://a.example", null), Reason.SEVERAL_SOURCES);
        verifyNoInteractions(shop.downloader);
    }

    @Test
    void anAttachmentMustBeBase64() {
        assertRefused(add("!", null, null), Reason.NOT_BASE64);
    }

    @Test
    void anAttachmentMayBeADataUrlWithLineBreaks() {
        assertThat(ok(add("data:image/png;base64, NDB4\nMjA", null, null))
                        .image()
                        .picture()
                        .size())
                .isEqualTo(new Size(40, 20));
    }

    @ParameterizedTest
    @CsvSource({
        "words, 1, NOT_AN_IMAGE",
        "9000x9000, 1, IMAGE_TOO_MANY_PIXELS",
        "'1x1 ', 30, IMAGE_TOO_MANY_BYTES",
        "4400x4400, 1, IMAGE_TOO_COSTLY"
    })
    void aRefusedUploadLeavesNoFile(String text, int repeats, Reason reason) {
        assertRefused(addImage(editor, text.repeat(repeats)), reason);
        assertThat(shop.files.blobs).isEmpty();
        assertThat(shop.files.temporary).isEmpty();
    }

    @Test
    void anOutageOfStorageLeavesNoTemporaryFile() {
        shop.files.full = true;

        assertRefused(addImage(editor, "40x20"), Reason.STORAGE_UNAVAILABLE);
        assertThat(shop.files.temporary).isEmpty();
    }

    @Test
    void aGalleryStopsAtItsLimit() {
        addThreeImages();

        assertRefused(addImage(editor, "1x1"), Reason.PRODUCT_IMAGE_LIMIT_EXCEEDED);
    }

    @Test
    void aVariantShowsItsOwnImagesBeforeTheUntaggedOnes() {
        List<ImageId> ids = addThreeImages();
        reverseAndTagFirst(ids);

        assertThat(shownFor("A")).containsExactly(ids.get(0), ids.get(2), ids.get(1));
    }

    @Test
    void anotherVariantShowsOnlyTheUntaggedImagesThatAreLeft() {
        List<ImageId> ids = addThreeImages();
        reverseAndTagFirst(ids);
        ok(useCases.images().delete(editor, ids.get(1), ERRORS));

        assertThat(shownFor("B")).containsExactly(ids.get(2));
    }

    @Test
    void onlyARealChangeIsAudited() {
        List<ImageId> ids = addThreeImages();
        reverseAndTagFirst(ids);
        reverseAndTagFirst(ids);
        ok(useCases.images().delete(editor, ids.get(1), ERRORS));

        assertThat(audited()).containsOnlyOnce("productReorderImages", "productUpdateImage", "productDeleteImages");
    }

    @Test
    void aPageOfProductsComesWithItsGalleries() {
        addThreeImages();
        Page<Subject> page =
                ok(useCases.catalog().list(visitor, new SubjectQuery(null, null, null, null, PAGE), ERRORS));

        assertThat(ok(useCases.images().withGalleries(visitor, page, ERRORS))
                        .galleries()
                        .get(product))
                .hasSize(3);
    }

    @Test
    void aJobRepairsOnlyAGarbledPicture() {
        ImageId garbled = addToBeChecked("40x20 alpha");
        ImageId sound = addToBeChecked("40x20");

        shop.runDueJobs();

        assertThat(renderVersionOf(garbled)).isOne();
        assertThat(renderVersionOf(sound)).isZero();
    }

    @Test
    void aFailedRepairIsTriedAgain() {
        ImageId garbled = addToBeChecked("40x20 alpha");
        addToBeChecked("40x20");
        shop.files.full = true;
        shop.runDueJobs();
        assertThat(shop.ports.jobs().keysOf(Job.Kind.CHECK_PICTURE)).containsExactly(garbled.value());

        shop.files.full = false;
        shop.skip(Duration.ofSeconds(5));
        shop.runDueJobs();

        assertThat(shop.ports.jobs().keysOf(Job.Kind.CHECK_PICTURE)).isEmpty();
        assertThat(renderVersionOf(garbled)).isOne();
    }

    @Test
    void theSweepRemovesOnlyTheFilesThatNoRowOwns() {
        ok(addImage(editor, "40x20"));
        MediaKey abandoned = MediaKey.random();
        shop.ports.ledger().reserve(abandoned, shop.now());
        shop.files.put(abandoned, "original", picture("1x1"));

        sweepAfter(Duration.ofDays(401));

        assertThat(shop.files.blobs.keySet()).hasSize(2).noneMatch(name -> name.startsWith(abandoned.value()));
    }

    @Test
    void theSweepRemovesOldAuditEntries() {
        sweepAfter(Duration.ofDays(401));

        assertThat(audited()).isEmpty();
    }

    private Result<ProductImage, Refusal> add(String attachment, String url, Integer position) {
        return useCases.images()
                .add(editor, new NewImage(product, attachment, url, null, new Placement(null, position)), ERRORS);
    }

    private List<ImageId> addThreeImages() {
        return Stream.of("40x20", "30x30", "20x30")
                .map(size -> ok(addImage(editor, size)).id())
                .toList();
    }

    private void reverseAndTagFirst(List<ImageId> ids) {
        ok(useCases.images().reorder(editor, product, List.of(ids.get(2), ids.get(1), ids.get(0)), ERRORS));
        ok(useCases.images()
                .update(
                        editor,
                        new ImageEdit(ids.get(0), Change.keep(), Change.keep(), null, Change.to(List.of("A"))),
                        ERRORS));
    }

    private Stream<ImageId> shownFor(String sku) {
        return ok(useCases.images().list(visitor, product, sku, PAGE, ERRORS)).items().stream()
                .map(ProductImage::id);
    }

    private ImageId addToBeChecked(String file) {
        ImageId id = ok(addImage(editor, file)).id();
        shop.ports.jobs().schedule(Job.of(Job.Kind.CHECK_PICTURE, id.value()), shop.now());
        return id;
    }

    private int renderVersionOf(ImageId id) {
        return ok(useCases.images().get(editor, id, ERRORS)).image().picture().renderVersion();
    }

    private void sweepAfter(Duration time) {
        shop.services.scheduleSweep();
        shop.skip(time);
        shop.runDueJobs();
    }
}
