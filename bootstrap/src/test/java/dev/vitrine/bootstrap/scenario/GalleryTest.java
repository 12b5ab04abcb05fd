package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.persistence.repository.SqlSubjects;
import dev.vitrine.persistence.repository.SubjectRevisions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GalleryTest extends Scenario {

    @Test
    void anImageIsInsertedAtItsPosition() {
        String a = editor.newImage(product);
        String b = editor.newImage(product);

        String c = editor.run(Op.PRODUCT_CREATE_IMAGE, "productId", product, "srcImage", Pictures.SMALL, "position", 1)
                .id();

        assertThat(visitor.imagesOf(product, "id")).containsExactly(c, a, b);
    }

    @Test
    void theFirstImageOfANewOrderIsFeatured() {
        String a = editor.newImage(product);
        String b = editor.newImage(product);

        Outcome after = editor.run(Op.PRODUCT_REORDER_IMAGES, "productId", product, "imageIds", List.of(b, a));

        assertThat(after.each("/images", "id")).containsExactly(b, a);
        assertThat(after.text("/featuredImage/id")).isEqualTo(b);
    }

    @Test
    void theImagesAfterADeletedOneMoveUp() {
        String a = editor.newImage(product);
        String b = editor.newImage(product);
        String c = editor.newImage(product);

        Outcome after = editor.run(Op.PRODUCT_DELETE_IMAGES, "productId", product, "imageIds", List.of(a));

        assertThat(after.each("/images", "id")).containsExactly(b, c);
        assertThat(after.each("/images", "position")).containsExactly("1", "2");
        assertThat(after.text("/featuredImage/id")).isEqualTo(b);
    }

    @Test
    void everyImageChangeTouchesTheProduct() {
        var times = new ArrayList<String>();
        Runnable note = () -> times.add(visitor.run(Op.PRODUCT, "id", product).text("/updatedAt"));
        note.run();
        String image = editor.newImage(product);
        note.run();
        editor.run(Op.PRODUCT_UPDATE_IMAGE, "id", image, "alt", "New").ok();
        note.run();
        String other = editor.newImage(product);
        note.run();
        editor.run(Op.PRODUCT_REORDER_IMAGES, "productId", product, "imageIds", List.of(other, image))
                .ok();
        note.run();
        editor.run(Op.PRODUCT_DELETE_IMAGES, "productId", product, "imageIds", List.of(image))
                .ok();
        note.run();

        assertThat(times).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void anUpdateKeepsAnAbsentField() {
        String image = editor.newImage(product);
        editor.run(Op.PRODUCT_UPDATE_IMAGE, "id", image, "alt", "Front").ok();

        assertThat(editor.run(Op.PRODUCT_UPDATE_IMAGE, "id", image, "focalPoint", Map.of("x", 0.1, "y", 1))
                        .text("/alt"))
                .isEqualTo("Front");
    }

    @Test
    void nullClearsOnlyItsOwnField() {
        String image = editor.newImage(product);
        editor.run(Op.PRODUCT_UPDATE_IMAGE, "id", image, "alt", "Front", "focalPoint", Map.of("x", 0.1, "y", 1))
                .ok();

        Outcome cleared = editor.run(Op.PRODUCT_UPDATE_IMAGE, "id", image, "alt", null);

        assertThat(cleared.ok().get("alt").isNull()).isTrue();
        assertThat(cleared.text("/focalPoint/x")).isEqualTo("0.1");
    }

    @Test
    void anUpdatesErrorsComeTogether() {
        editor.run(
                        Op.PRODUCT_UPDATE_IMAGE,
                        "id",
                        editor.newImage(product),
                        "alt",
                        "x".repeat(513),
                        "focalPoint",
                        Map.of("x", 2, "y", 0))
                .refused("TOO_LONG", "INVALID")
                .on("alt", "x");
    }

    @Test
    void aWrongOrderOrDeletionChangesNothing() {
        String a = editor.newImage(product);
        String b = editor.newImage(product);
        String foreign = editor.newImage(editor.newProduct());

        Map.of(
                        List.of(b, b),
                        "INVALID",
                        List.of(b, a, a),
                        "INVALID",
                        List.of(b),
                        "INVALID",
                        List.of(b, foreign),
                        "IMAGE_DOES_NOT_EXIST",
                        List.of(),
                        "BLANK")
                .forEach((order, code) -> editor.run(Op.PRODUCT_REORDER_IMAGES, "productId", product, "imageIds", order)
                        .refused(code)
                        .on("imageIds"));
        editor.run(Op.PRODUCT_DELETE_IMAGES, "productId", product, "imageIds", List.of(a, foreign))
                .refused("IMAGE_DOES_NOT_EXIST");

        assertThat(visitor.imagesOf(product, "id")).containsExactly(a, b);
    }

    @Test
    void uploadsDuringReorderingLeavePositionsOneToN() {
        editor.newImage(product);
        editor.newImage(product);

        Concurrently.run(10, i -> {
            if (i % 2 == 0) {
                return editor.upload(product, Pictures.SMALL).ok();
            }
            var order = new ArrayList<>(editor.imagesOf(product, "id"));
            Collections.reverse(order);
            return assertThat(editor.run(Op.PRODUCT_REORDER_IMAGES, "productId", product, "imageIds", order)
                            .code())
                    .isIn("OK", "INVALID");
        });

        assertThat(visitor.imagesOf(product, "position")).containsExactly("1", "2", "3", "4", "5", "6", "7");
        assertThat(visitor.otherApi().imagesOf(product, "id")).isEqualTo(visitor.imagesOf(product, "id"));
    }

    @Test
    void fortyParallelUploadsAgainstALimitOfTenLeaveTen() {
        use(installation().with(Setting.MAX_IMAGES_PER_PRODUCT, 10).start());

        assertThat(Concurrently.tally(40, i -> editor.upload(product, Pictures.SMALL)))
                .isEqualTo(Map.of("OK", 10L, "PRODUCT_IMAGE_LIMIT_EXCEEDED", 30L));
        assertThat(visitor.imagesOf(product, "id")).hasSize(10);
        assertThat(server.installation().files())
                .as("an original and a default rendition each")
                .hasSize(20);
    }

    @Test
    void theDailyLimitCountsEachCallersSuccessfulUploadsExactly() {
        use(installation().with(Setting.DAILY_IMAGE_LIMIT, 5).start());
        admin.upload(product, new byte[] {1}).refused("IMAGE_UNREADABLE");

        assertThat(Concurrently.tally(12, i -> admin.upload(admin.newProduct(), Pictures.SMALL)))
                .isEqualTo(Map.of("OK", 5L, "IMAGE_THROTTLE_EXCEEDED", 7L));
        editor.upload(product, Pictures.SMALL).ok();
    }

    @Test
    void theDailyLimitHoldsAcrossARestartUntilItsWaitIsOver() {
        use(installation().with(Setting.DAILY_IMAGE_LIMIT, 1).start());
        admin.newImage(product);
        server.close();
        use(server.installation().start());

        long wait = admin.upload(product, Pictures.SMALL)
                .refused("IMAGE_THROTTLE_EXCEEDED")
                .retryAfter();

        assertThat(wait).isBetween(1L, 86_400L);
        server.clock().skip(Duration.ofSeconds(wait));
        admin.upload(product, Pictures.SMALL).ok();
    }

    @Test
    void waitingTooLongForTheProductsLockIsRefused() {
        use(installation().with(Setting.LOCK_TIMEOUT_MS, 200).start());

        Outcome blocked = server.database().run(() -> {
            new SqlSubjects(server.database(), new SubjectRevisions(server.database())).lock(new ProductId(product));
            return editor.upload(product, Pictures.SMALL);
        });

        assertThat(blocked.refused("MEDIA_CANNOT_BE_MODIFIED").retryAfter()).isPositive();
        assertThat(server.installation().files()).isEmpty();
        editor.upload(product, Pictures.SMALL).ok();
    }

    /** H2 has one writer at a time. */
    @Test
    @Tag("slow")
    void onPostgresqlOneProductsLockLeavesTheOthersFree() {
        use(installation().onPostgres().with(Setting.LOCK_TIMEOUT_MS, 200).start());

        Outcome other = server.database().run(() -> {
            new SqlSubjects(server.database(), new SubjectRevisions(server.database())).lock(new ProductId(product));
            return editor.upload(editor.newProduct(), Pictures.SMALL);
        });

        assertThat(other.text("/position")).isEqualTo("1");
    }

    @Test
    void aProductsImageFilesGoWithIt() {
        String url = editor.upload(product, Pictures.file("png", 300, 200)).text("/url");
        visitor.http().get(url + "?width=100");
        assertThat(server.filesOf(url)).hasSize(3);

        editor.run(Op.PRODUCT_DELETE, "id", product).ok();

        assertThat(server.filesOf(url)).isEmpty();
        assertThat(visitor.http().get(url).status()).isEqualTo(404);
    }

    @Test
    void withAPublicUrlNoAnswerNamesTheServersOwnAddress() {
        use(installation()
                .with(Setting.PUBLIC_URL, "https://cdn.example.com/shop/")
                .start());

        Outcome image = editor.upload(product, Pictures.SMALL);

        assertThat(List.of(image.text("/url"), image.text("/srcset"), image.text("/originalUrl")))
                .allMatch(url -> url.matches("https://cdn.example.com/shop/(media|api)/.*"));
        assertThat(editor.run(Op.PRODUCT, "id", product).ok().toString()).doesNotContain("127.0.0.1");
    }
}
