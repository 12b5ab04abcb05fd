package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.ProductEntry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProductImportTest extends ImportTest {

    @Test
    void aDryRunCountsWhatWouldBeAdded() {
        ImportReport report = dryRun(catalogue("1"), List.of());

        assertThat(report.products()).isOne();
        assertThat(report.images()).isEqualTo(3);
        assertThat(problemRowsOf(report)).containsExactly(tuple(5, ErrorCode.INVALID));
    }

    @Test
    void aDryRunDownloadsNothing() {
        dryRun(catalogue("1"), List.of());

        verify(shop.downloader, never()).download(any(), any());
    }

    @Test
    void badRowsDoNotStopTheOthers() {
        ImportReport report = run(catalogue("1"), List.of(), false);

        assertThat(problemRowsOf(report))
                .containsExactly(tuple(3, ErrorCode.IMAGE_DOWNLOAD_FAILED), tuple(5, ErrorCode.INVALID));
        assertThat(report.products()).isOne();
        assertThat(report.images()).isEqualTo(2);
        assertThat(report.comments()).isZero();
        assertThat(report.photos()).isZero();
    }

    @Test
    void aSecondRunAddsNothingEvenIfTheUrlsHaveANewVersion() {
        run(catalogue("1"), List.of(), false);

        assertAddsNothing(run(catalogue("2"), List.of(), false));
        assertThat(skusOfImages()).containsExactly(List.of("S-jug"));
    }

    @Test
    void aProductThatIsHereGetsTheExternalIdThatItLacks() {
        importProducts(product(2, "jug"));

        assertThat(current().shopIds().externalId()).isEqualTo("id-jug");
    }

    @Test
    void aGuessedHandleNeverJoinsTwoProductsOfOneName() {
        assertThat(List.of(importProducts(bowl("11")), importProducts(bowl("12"))))
                .allSatisfy(report -> {
                    assertThat(report.products()).isOne();
                    assertThat(report.images()).isOne();
                    assertThat(report.problems()).isEmpty();
                });
    }

    @Test
    void productsOfOneNameAreToldApartOnALaterRun() {
        Stream.of("11", "12").forEach(id -> importProducts(bowl(id)));

        assertThat(List.of(importProducts(bowl("12")), importProducts(bowl("11"))))
                .allSatisfy(report -> {
                    assertAddsNothing(report);
                    assertThat(report.problems()).isEmpty();
                });
    }

    @Test
    void aVariantTagsItsImageWhateverTheVersionInItsUrl() {
        importProducts(product(
                2,
                "jug",
                image(2, "9x9?v=1"),
                new ProductEntry.ImageEntry(2, "http://a.example/9x9?v=2", null, List.of("RED"))));

        assertThat(skusOfImages()).containsExactly(List.of("RED"));
    }

    @Test
    void aFilePastTheLimitIsRefused() {
        assertRefused(
                useCases.imports().start(admin, ImportFile.of(Content.of(new byte[101])), ERRORS),
                Reason.BODY_TOO_LARGE);
    }

    @Test
    void anOutageOfStorageEndsAnImport() {
        shop.files.full = true;

        ImportReport report = finish(fileWithOneImage()).report();

        assertAddsNothing(report);
        assertThat(problemRowsOf(report)).containsExactly(tuple(0, ErrorCode.UNAVAILABLE));
    }

    @Test
    void aStoppingServerEndsItsImportCleanly() {
        doAnswer(call -> {
                    CompletableFuture.runAsync(shop.services::close);
                    throw Reason.DOWNLOAD_STATUS
                            .with(429)
                            .retryIn(Duration.ofMillis(60))
                            .refusal();
                })
                .when(shop.downloader)
                .download(any(), any());

        assertThat(finish(fileWithOneImage()).status()).isEqualTo(ImportJob.Status.FAILED);
        assertThat(shop.files.temporary).isEmpty();
    }

    /** The jug is already here. Row 3 cannot be downloaded, and row 5 has a malformed handle. */
    private static List<ProductEntry> catalogue(String version) {
        var tagged =
                new ProductEntry.ImageEntry(2, "http://a.example/9x9?v=" + version, "a".repeat(600), List.of("S-jug"));
        return List.of(
                product(2, "jug", tagged, image(3, "busy")),
                product(4, "cup", image(4, "8x8")),
                product(5, "no handle"));
    }

    private static ProductEntry bowl(String id) {
        return new ProductEntry(
                2,
                new NewSubject(
                        SubjectKind.PRODUCT,
                        "Bowl",
                        "bowl",
                        PublicationStatus.PUBLISHED,
                        ShopIds.Edit.NONE.withExternalId(id)),
                List.of(image(2, "9x" + id)),
                null,
                true);
    }

    private static ProductEntry.ImageEntry image(int row, String file) {
        return new ProductEntry.ImageEntry(row, "http://a.example/" + file, null);
    }

    private ImportFile fileWithOneImage() {
        return fileOf(List.of(product(2, "jug", image(2, "9x9"))), List.of(), false);
    }

    private Stream<List<String>> skusOfImages() {
        return ok(useCases.images().list(visitor, product, PAGE, ERRORS)).items().stream()
                .map(placed -> placed.image().skus());
    }
}
