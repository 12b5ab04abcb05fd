package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.ProductEntry;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which images an import downloads and adds. The shop allows 3 images on a product, and 5 uploads a day. */
class ImportedImageRulesTest extends ImportTest {
    private static final String SOURCE = "http://a.example/";

    @Test
    void aDryRunDownloadsNothing() {
        assertThat(dryRun(List.of(withImages("cup", "1x1")), List.of()).images())
                .isOne();

        verify(shop.downloader, never()).download(any(), any());
    }

    @Test
    void aDryRunStoresNoProduct() {
        dryRun(List.of(withImages("cup", "1x1")), List.of());

        assertThat(withHandle("cup")).isEmpty();
    }

    @Test
    void aDraftStaysADraft() {
        importRows(new ProductEntry(
                2, new NewSubject(SubjectKind.PRODUCT, "Cup", "cup", PublicationStatus.DRAFT), List.of()));

        assertThat(withHandle("cup")).map(Subject::status).containsExactly(PublicationStatus.DRAFT);
    }

    @Test
    void aProductWithABadHandleIsRefusedAlone() {
        ImportReport report = importRows(withImages("no spaces"), withImages("cup"));

        assertThat(report.problems()).map(ImportReport.Problem::code).containsExactly(ErrorCode.INVALID);
        assertThat(report.products()).isOne();
    }

    @Test
    void theDailyLimitOfUploadsDoesNotApply() {
        assertThat(importRows(withImages("jug", "1x1", "2x2", "3x3"), withImages("cup", "1x1", "2x2", "3x3"))
                        .images())
                .isEqualTo(6);
    }

    @Test
    void theLimitPerProductApplies() {
        ImportReport report = importRows(withImages("jug", "1x1", "2x2", "3x3", "4x4"));

        assertThat(report.images()).isEqualTo(3);
        assertThat(report.problems())
                .map(ImportReport.Problem::code)
                .containsExactly(ErrorCode.PRODUCT_IMAGE_LIMIT_EXCEEDED);
    }

    @Test
    void aDryRunForeseesTheLimitPerProduct() {
        ImportReport report = dryRun(List.of(withImages("cup", "1x1", "2x2", "3x3", "4x4")), List.of());

        assertThat(report.images()).isEqualTo(3);
        assertThat(report.problems())
                .map(ImportReport.Problem::code)
                .containsExactly(ErrorCode.PRODUCT_IMAGE_LIMIT_EXCEEDED);
    }

    @Test
    void aSecondRunDownloadsOnlyWhatFailed() {
        failOnce("2x2", Reason.DOWNLOAD_STATUS.with(404));
        importRows(withImages("jug", "1x1", "2x2", "3x3"));

        assertThat(importRows(withImages("jug", "1x1", "2x2", "3x3")).images()).isOne();
        verify(shop.downloader, times(4)).download(any(), any());
    }

    @Test
    void anImageThatASecondRunAddsTakesItsPlaceInTheFile() {
        failOnce("2x2", Reason.DOWNLOAD_STATUS.with(404));
        importRows(withImages("jug", "1x1", "2x2", "3x3"));

        importRows(withImages("jug", "1x1", "2x2", "3x3"));

        assertThat(ok(useCases.images().list(visitor, product, PAGE, ERRORS)).items())
                .map(placed -> placed.image().alt())
                .containsExactly("1x1", "2x2", "3x3");
    }

    @Test
    void eachImportedProductOrImageHasAnAuditEntry() {
        importRows(withImages("cup", "1x1", "2x2"));

        assertThat(ok(useCases.auditLog()
                                .list(admin, withHandle("cup").get(0).id().value(), PAGE, ERRORS))
                        .items())
                .hasSize(3);
    }

    @Test
    void twoUrlsWithTheSameBytesInOneFileAreTwoImages() {
        assertThat(importRows(withImages("jug", "a/9x9?v=1", "b/9x9?v=1")).images())
                .isEqualTo(2);
    }

    @Test
    void anImageWithANewUrlForTheSameBytesIsNotAddedAgain() {
        importRows(withImages("jug", "a/9x9?v=1", "b/9x9?v=1"));

        assertThat(importRows(withImages("jug", "a/9x9?v=2", "b/9x9?v=2")).images())
                .isZero();
    }

    @Test
    void aNewUrlForTheSameBytesIsDownloadedOnlyOnce() {
        importRows(withImages("jug", "a/9x9?v=1", "b/9x9?v=1"));
        importRows(withImages("jug", "a/9x9?v=2", "b/9x9?v=2"));

        assertThat(importRows(withImages("jug", "a/9x9?v=2", "b/9x9?v=2")).images())
                .isZero();
        verify(shop.downloader, times(4)).download(any(), any());
    }

    @Test
    void aSourceThatAsksForPausesIsWaitedFor() {
        Stream.of("1x1", "2x2", "3x3")
                .forEach(size -> failOnce(size, Reason.DOWNLOAD_STATUS.with(429).retryIn(Duration.ofMillis(1))));

        assertThat(importRows(withImages("jug", "1x1", "2x2", "3x3")).images()).isEqualTo(3);
    }

    private void failOnce(String size, Failure failure) {
        doThrow(failure.refusal())
                .doAnswer(call -> call.<Function<Content, ?>>getArgument(1).apply(picture(size)))
                .when(shop.downloader)
                .download(eq(SOURCE + size), any());
    }

    private ImportReport importRows(ProductEntry... rows) {
        return run(List.of(rows), List.of(), false);
    }

    private List<Subject> withHandle(String handle) {
        return ok(useCases.catalog().list(admin, SubjectQuery.byHandle(SubjectKind.PRODUCT, handle), ERRORS))
                .items();
    }

    /** Each path is also its image's alt text, and ends with the size of the picture that it serves. */
    private static ProductEntry withImages(String handle, String... paths) {
        return product(
                2,
                handle,
                Stream.of(paths)
                        .map(path -> new ProductEntry.ImageEntry(2, SOURCE + path, path))
                        .toArray(ProductEntry.ImageEntry[]::new));
    }
}
