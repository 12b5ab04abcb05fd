package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PhotosTest extends Scenario {
    @Test
    void aPhotoIsPublicOnlyWhileItIsPublishedOnAPublishedComment() {
        String comment = customer.comment(product, "rating", 5).id();
        Outcome photo = customer.addPhoto(comment);
        Supplier<List<String>> seen = () -> Stream.of(visitor, newCustomer(), editor, customer, moderator)
                .map(caller -> caller.http().get(photo.text("/url")))
                .map(answer -> answer.status() == 200 ? answer.header("Cache-Control") : "hidden")
                .toList();
        List<String> restricted = List.of("hidden", "hidden", "hidden", "private, no-store", "private, no-store");

        assertThat(seen.get()).isEqualTo(restricted);
        assertThat(visitor.run(Op.COMMENT, "id", comment).each("/photos", "id")).isEmpty();
        assertThat(moderator
                        .run(Op.COMMENTS, "subjectId", product, "pendingPhotos", true)
                        .ids())
                .containsExactly(comment);
        moderator
                .run(Op.PHOTO_MODERATE, "ids", List.of(photo.id()), "status", "PUBLISHED")
                .ok();
        assertThat(seen.get())
                .containsExactly(
                        "public, no-cache, max-age=0",
                        "private, no-store",
                        "private, no-store",
                        "private, no-store",
                        "private, no-store");
        moderator.moderate("REJECTED", comment).ok();
        assertThat(seen.get()).isEqualTo(restricted);
        moderator.moderate("PUBLISHED", comment).ok();
        moderator
                .run(Op.PHOTO_MODERATE, "ids", List.of(photo.id()), "status", "REJECTED")
                .ok();
        assertThat(seen.get()).isEqualTo(restricted);
    }

    @Test
    void aCustomerCannotHaveAUrlDownloaded() {
        String comment = customer.comment(product).id();
        try (Source source = Source.of(Pictures.SMALL)) {
            customer.run(Op.COMMENT_ADD_PHOTO, "commentId", comment, "url", source.url("/a"))
                    .refused("FORBIDDEN");
            assertThat(source.seen()).isEmpty();
        }
    }

    @Test
    void theLimitIsExactUnderARace() {
        String comment = customer.comment(product).id();

        assertThat(Concurrently.tally(8, i -> customer.addPhoto(comment)))
                .isEqualTo(Map.of("OK", 5L, "PHOTO_LIMIT_EXCEEDED", 3L));
    }

    @Test
    void filesGoWithTheirPhotoCommentOrProduct() {
        List<String> comments =
                Stream.generate(() -> customer.comment(product).id()).limit(4).toList();
        List<Outcome> photos = comments.stream().map(customer::addPhoto).toList();
        moderator.comment(product, "parentId", comments.get(2)).ok();
        Supplier<Stream<Boolean>> kept = () ->
                photos.stream().map(photo -> !server.filesOf(photo.text("/url")).isEmpty());

        customer.run(Op.COMMENT_DELETE_PHOTO, "id", photos.get(0).id()).ok();
        moderator.moderate("DELETED", comments.get(1), comments.get(2)).ok();
        assertThat(kept.get()).containsExactly(false, false, false, true);
        editor.run(Op.PRODUCT_DELETE, "id", product).ok();
        assertThat(kept.get()).containsOnly(false);
    }

    @Test
    void anImportDownloadsEachShownPhotoOnce() {
        try (Source source = Source.of(Pictures.SMALL)) {
            String csv = reviewsWithPhotosAt(source, UUID.randomUUID().toString());

            assertThat(Stream.of(csv, csv).map(file -> admin.importFile(file).text("/photos")))
                    .containsExactly("3", "0");
            assertThat(source.seen()).containsExactlyInAnyOrder("/1", "/2", "/3");
        }
    }

    @Test
    void theOwnExportAddsNoPhotoAgain() {
        String export = exportOfAShopWithPhotos();

        assertThat(admin.importFile(export).text("/photos")).isEqualTo("0");
    }

    @Test
    void anExportIsAudited() {
        admin.http().get("/api/comments/export");

        assertThat(admin.run(Op.AUDIT_LOG).each("/items", "mutationName")).contains("commentExport");
    }

    @Test
    void theOwnExportBringsADeletedReviewBackWithItsMarks() {
        String export = exportOfAShopWithPhotos();
        admin.moderate(
                        "DELETED",
                        visitor.run(Op.PRODUCT_COMMENTS, "id", product, "withPhotos", true)
                                .ids()
                                .get(0))
                .ok();

        admin.importFile(export.replaceAll("http://[^,\"\\r\\n]*", ""));

        assertThat(visitor.run(Op.PRODUCT_COMMENTS, "id", product, "verified", true)
                        .each("/items", "incentivized"))
                .containsExactly("true");
    }

    private String exportOfAShopWithPhotos() {
        use(installation().start());
        try (Source source = Source.of(Pictures.SMALL)) {
            admin.importFile(reviewsWithPhotosAt(source, "7001"));
        }
        return admin.http().get("/api/comments/export").text();
    }

    /** Also gives the product the external id that the file names. */
    private String reviewsWithPhotosAt(Source source, String externalId) {
        editor.run(Op.PRODUCT_UPDATE, "id", product, "externalId", externalId).ok();
        return """
                Review Status,Review Score,Review Content,Published Image URLs,Unpublished Image URLs,Order ID,Product ID,Incentivized Flag
                Published,5,Good,%1$s/1;%1$s/2,%1$s/hidden,9001,%2$s,true
                Rejected,1,Bad,%1$s/3,,,%2$s,
                """.formatted(source.url(""), externalId);
    }
}
