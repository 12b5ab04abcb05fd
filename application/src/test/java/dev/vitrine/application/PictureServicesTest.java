package dev.vitrine.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.EntityTags;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.Job;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageCrop;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageFit;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.value.Change;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PictureServicesTest extends ServiceTest {
    @Test
    void aRefusedUploadLeavesNoRowNoFileAndNoDownload() {
        List<NewImage> bad = List.of(
                new NewImage(product, " ", "", null, new Placement(null, 0)),
                new NewImage(product, "QQ", "http://a.example", null, new Placement(null, null)),
                new NewImage(product, "!", null, null, new Placement(null, null)));

        assertThat(bad.stream().map(input -> outcome(useCases.images().add(editor, input, ERRORS))))
                .containsExactly("SRC_IMAGE_REQUIRED TOO_SMALL", "SEVERAL_SOURCES", "NOT_BASE64");
        assertThat(Stream.of("words", "9000x9000", "1x1 ".repeat(30), "4400x4400")
                        .map(file -> outcome(addImage(editor, file))))
                .containsExactly("NOT_AN_IMAGE", "IMAGE_TOO_MANY_PIXELS", "IMAGE_TOO_MANY_BYTES", "IMAGE_TOO_COSTLY");
        assertThat(outcome(useCases.photos()
                        .add(
                                customer,
                                new NewPhoto(ok(write(customer, null)).id(), null, "http://a.example", null, null),
                                ERRORS)))
                .isEqualTo("PHOTO_BY_URL");
        shop.files.full = true;
        assertThat(outcome(addImage(editor, "40x20"))).isEqualTo("STORAGE_UNAVAILABLE");
        assertThat(shop.files.blobs).isEmpty();
        assertThat(shop.files.temporary).isEmpty();
        verifyNoInteractions(shop.downloader);
    }

    @Test
    void aGalleryHasItsLimitOrderAndVariants() {
        ImageId first = ok(useCases.images()
                        .add(
                                editor,
                                new NewImage(
                                        product,
                                        "data:image/png;base64, NDB4\nMjA",
                                        null,
                                        null,
                                        new Placement(null, null)),
                                ERRORS))
                .id();
        ImageId second = ok(addImage(editor, "30x30")).id();
        ImageId third = ok(addImage(editor, "20x30")).id();
        Function<String, List<ImageId>> shown =
                sku -> ok(useCases.images().list(visitor, product, sku, PAGE, ERRORS)).items().stream()
                        .map(ProductImage::id)
                        .toList();

        assertThat(outcome(addImage(editor, "1x1"))).isEqualTo("PRODUCT_IMAGE_LIMIT_EXCEEDED");
        Stream.of(1, 2).forEach(twice -> {
            ok(useCases.images().reorder(editor, product, List.of(third, second, first), ERRORS));
            ok(useCases.images()
                    .update(
                            editor,
                            new ImageEdit(first, Change.keep(), Change.keep(), null, Change.to(List.of("A"))),
                            ERRORS));
        });
        assertThat(shown.apply("A")).containsExactly(first, third, second);
        ok(useCases.images().delete(editor, second, ERRORS));
        assertThat(shown.apply("B")).containsExactly(third);
        assertThat(audited()).containsOnlyOnce("productReorderImages", "productUpdateImage", "productDeleteImages");
        assertThat(ok(useCases.images()
                                .withGalleries(
                                        visitor,
                                        ok(useCases.catalog()
                                                .list(visitor, new SubjectQuery(null, null, null, null, PAGE), ERRORS)),
                                        ERRORS))
                        .galleries()
                        .get(product))
                .hasSize(2);
    }

    @Test
    void aRenditionIsMadeOnceAndACropGoesWhenTheFocalPointMoves() {
        Image image = ok(addImage(editor, "2000x1000")).image();
        var crop = new Variant(150, ImageCrop.SQUARE, ImageFormat.WEBP);
        var padded = new Variant(2000, ImageCrop.SQUARE, null, ImageFit.PAD);

        assertThat(ok(useCases.media().url(visitor, image, crop, ERRORS)))
                .endsWith("?width=200&crop=SQUARE&focus=50000x50000&format=WEBP");
        assertThat(ok(useCases.media().srcset(visitor, image, padded, ERRORS)))
                .endsWith("?width=2000&crop=SQUARE&fit=PAD 2000w");
        assertThat(Stream.of(crop, padded, Variant.DEFAULT)
                        .map(variant -> new String(
                                ok(serve(visitor, image.key(), variant)).bytes().array(), UTF_8)))
                .containsExactly("200x200", "2000x2000", "1600x800");
        assertThat(outcome(serve(visitor, image.key(), new Variant(null, null, ImageFormat.AVIF))))
                .isEqualTo("IMAGE_FORMAT_NEEDS_VIPS");
        assertThat(Stream.of("image/webp,*/*", "*/*", null)
                        .map(accept -> useCases.media()
                                .negotiate(crop.withFormat(ImageFormat.AUTO), accept)
                                .format()))
                .containsExactly(ImageFormat.WEBP, null, null);
        ok(useCases.images()
                .update(editor, new ImageEdit(image.id(), Change.keep(), Change.to(new FocalPoint(0, 0))), ERRORS));
        assertThat(shop.files.blobs.keySet()).hasSize(3).noneMatch(name -> name.contains("crop"));
    }

    @Test
    void aCustomersPhotoWaitsAndIsServedOnlyToThemAndModerators() {
        Comment comment = ok(write(customer, 5.0));
        Photo photo = ok(addPhoto(customer, comment)).photo();
        Supplier<Stream<String>> served = () -> Stream.of(customer, moderator, editor, visitor)
                .map(caller -> serve(caller, photo.stored().key(), Variant.DEFAULT)
                        .fold(found -> found.restricted() ? "private" : "public", refusal -> "hidden"));

        assertThat(served.get()).containsExactly("private", "private", "hidden", "hidden");
        assertThat(useCases.comments().detailsOf(visitor, stored(comment)).photos())
                .isEmpty();
        Stream.of(1, 2)
                .forEach(twice -> ok(
                        useCases.photos().moderate(moderator, List.of(photo.id()), CommentStatus.PUBLISHED, ERRORS)));
        assertThat(served.get()).containsOnly("public");
        assertThat(Stream.of(admin, customer).map(caller -> outcome(addPhoto(caller, comment))))
                .containsExactly("OK", "PHOTO_LIMIT_EXCEEDED");
        assertThat(Stream.of(someone(Role.CUSTOMER), customer, customer)
                        .map(caller -> outcome(useCases.photos().delete(caller, photo.id(), ERRORS))))
                .containsExactly("NOT_THE_AUTHOR", "OK", "PHOTO_DOES_NOT_EXIST");
        assertThat(audited()).containsOnlyOnce("photoModerate", "commentDeletePhoto");
    }

    @Test
    void aGarbledPictureIsRepairedByAJobThatIsTriedAgainAfterAFailure() {
        List<ImageId> images = Stream.of("40x20 alpha", "40x20")
                .map(file -> ok(addImage(editor, file)).id())
                .toList();
        images.forEach(id -> shop.ports.jobs().schedule(Job.of(Job.Kind.CHECK_PICTURE, id.value()), shop.now()));

        shop.files.full = true;
        shop.runDueJobs();
        assertThat(shop.ports.jobs().keysOf(Job.Kind.CHECK_PICTURE))
                .containsExactly(images.get(0).value());
        shop.files.full = false;
        shop.skip(Duration.ofSeconds(5));
        shop.runDueJobs();

        assertThat(shop.ports.jobs().keysOf(Job.Kind.CHECK_PICTURE)).isEmpty();
        assertThat(images.stream()
                        .map(id -> ok(useCases.images().get(editor, id, ERRORS))
                                .image()
                                .picture()
                                .renderVersion()))
                .containsExactly(1, 0);
    }

    @Test
    void theSweepRemovesWhatACrashLeftAndOldAuditEntriesButNoFileThatHasARow() {
        ok(addImage(editor, "40x20"));
        MediaKey abandoned = MediaKey.random();
        shop.ports.ledger().reserve(abandoned, shop.now());
        shop.files.put(abandoned, "original", picture("1x1"));
        shop.services.scheduleSweep();
        shop.skip(Duration.ofDays(401));

        shop.runDueJobs();
        assertThat(shop.files.blobs.keySet()).hasSize(2).noneMatch(name -> name.startsWith(abandoned.value()));
        assertThat(audited()).isEmpty();
    }

    @Test
    void aSmallRenditionIsMadeOfTheDefaultOneWhichNeedsNoOriginal() {
        ProductImage placed = ok(addImage(editor, "2000x1000"));
        MediaKey key = placed.image().key();
        assertThat(ok(useCases.media().original(editor, placed.id(), ERRORS)).stream())
                .hasContent("2000x1000");
        shop.files.delete(key, BlobStore.ORIGINAL::equals);

        ByteBuffer small = ok(serve(visitor, key, new Variant(400, null, null))).bytes();
        assertThat(Stream.of(null, "W/" + EntityTags.of(small), "*", "\"other\"")
                        .map(header -> EntityTags.matches(header, EntityTags.of(small))))
                .containsExactly(false, true, true, false);
        assertThatThrownBy(() -> serve(visitor, key, new Variant(2000, null, null)))
                .hasMessageContaining("no original");
    }

    @Test
    void photosAreThrottledForCustomersAndWaitOnlyForThem() {
        List<Comment> comments =
                Stream.generate(() -> ok(write(customer, null))).limit(3).toList();

        assertThat(IntStream.range(0, 5).mapToObj(i -> outcome(addPhoto(customer, comments.get(i / 2)))))
                .containsExactly("OK", "OK", "OK", "OK", "PHOTO_THROTTLE_EXCEEDED");
        when(shop.downloader.download(any(), any()))
                .thenAnswer(call -> call.<Function<Content, ?>>getArgument(1).apply(picture("9x9")));
        assertThat(ok(useCases.photos()
                                .add(
                                        moderator,
                                        new NewPhoto(
                                                ok(write(moderator, null)).id(), null, "http://a.example", null, null),
                                        ERRORS))
                        .isPublic())
                .isTrue();
        assertThat(outcome(useCases.photos().moderate(moderator, List.of(), CommentStatus.PUBLISHED, ERRORS)))
                .isEqualTo("BLANK");
        assertThat(outcome(addPhoto(moderator, comments.get(2)))).isEqualTo("NOT_THE_AUTHOR");
    }

    private Result<Media.Served, Refusal> serve(Caller caller, MediaKey key, Variant variant) {
        return useCases.media().rendition(caller, key.value(), variant, "50000x50000", ERRORS);
    }
}
