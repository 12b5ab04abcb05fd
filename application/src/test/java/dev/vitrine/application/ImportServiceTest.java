package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.person.People;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.domain.value.Ids;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportServiceTest extends ImportTest {
    @Test
    void productsGetTheirImagesTagsAndEmptyIdsAndASecondRunAddsNothing() {
        Function<String, List<ProductEntry>> file = version -> List.of(
                product(
                        2,
                        "jug",
                        new ProductEntry.ImageEntry(
                                2, "http://a.example/9x9?v=" + version, "a".repeat(600), List.of("S-jug")),
                        new ProductEntry.ImageEntry(3, "http://a.example/busy", null)),
                product(4, "cup", new ProductEntry.ImageEntry(4, "http://a.example/8x8", null)),
                product(5, "no handle"));

        assertThat(summary(dryRun(file.apply("1"), List.of()))).isEqualTo("1 3 0 0, 5 INVALID");
        verify(shop.downloader, never()).download(any(), any());
        assertThat(summary(run(file.apply("1"), List.of(), false)))
                .isEqualTo("1 2 0 0, 3 IMAGE_DOWNLOAD_FAILED, 5 INVALID");
        assertThat(summary(run(file.apply("2"), List.of(), false))).startsWith("0 0 0 0");
        assertThat(current().shopIds().externalId()).isEqualTo("id-jug");
        assertThat(ok(useCases.images().list(visitor, product, PAGE, ERRORS)).items())
                .singleElement()
                .extracting(placed -> placed.image().skus())
                .isEqualTo(List.of("S-jug"));
    }

    @Test
    void reviewsKeepRepliesPhotosAndMarksAndAnUnknownProductIsReportedOnce() {
        List<CommentEntry> file = List.of(
                review(2, "jug", "a@example.com", List.of("http://a.example/9x9", "file.png")),
                review(3, "jug", null, List.of()),
                review(4, "gone", null, List.of()),
                review(5, "gone", null, List.of()));

        assertThat(summary(dryRun(List.of(), file))).isEqualTo("0 0 4 1, 4 PRODUCT_DOES_NOT_EXIST");
        assertThat(run(List.of(), file, false).pending()).isEqualTo(4);
        assertThat(summary(run(List.of(), file, true))).startsWith("0 0 0 0,");
        assertThat(current().tally().comments()).isEqualTo(4);
        assertThat(ok(useCases.comments().list(admin, new CommentQuery(null, "a@example.com", PAGE), ERRORS))
                        .items())
                .singleElement()
                .matches(review ->
                        review.details().verified() && review.photos().get(0).isPublic());

        ok(useCases.people().erase(admin, new People.PersonQuery(null, "A@example.com"), ERRORS));
        assertThat(run(List.of(), file, true).omissions())
                .extracting(ImportReport.Omitted::kind)
                .containsExactly(Omission.ERASED_PEOPLE);
    }

    @Test
    void threadsComeInWhateverTheOrderOfTheirRows() {
        List<CommentId> ids = Stream.generate(() -> new CommentId(Ids.next(CommentId.PREFIX, WRITTEN)))
                .limit(4)
                .toList();
        List<CommentEntry> file = List.of(
                threaded(2, ids.get(1), ids.get(0), CommentStatus.PUBLISHED),
                threaded(3, ids.get(0), null, CommentStatus.DELETED),
                threaded(4, ids.get(2), ids.get(3), CommentStatus.PUBLISHED));

        assertThat(Stream.of(dryRun(List.of(), file), run(List.of(), file, false), run(List.of(), file, false))
                        .map(ImportTest::summary))
                .containsExactly(
                        "0 0 2 0, 4 COMMENT_DOES_NOT_EXIST",
                        "0 0 2 0, 4 COMMENT_DOES_NOT_EXIST",
                        "0 0 0 0, 4 COMMENT_DOES_NOT_EXIST");
        assertThat(current().tally().comments()).isOne();
    }

    @Test
    void aFilePastTheLimitIsRefused() {
        assertThat(outcome(useCases.imports()
                        .start(admin, new ImportFile(Content.of(new byte[101]), null, null, null), ERRORS)))
                .isEqualTo("BODY_TOO_LARGE");
    }

    @Test
    void anOutageOfStorageOrAStoppingServerEndsAnImport() {
        List<ProductEntry> file =
                List.of(product(2, "jug", new ProductEntry.ImageEntry(2, "http://a.example/9x9", null)));
        shop.files.full = true;
        assertThat(summary(finish(fileOf(file, List.of(), false)).report())).isEqualTo("0 0 0 0, 0 UNAVAILABLE");

        shop.files.full = false;
        doAnswer(call -> {
                    CompletableFuture.runAsync(shop.services::close);
                    throw Reason.DOWNLOAD_STATUS
                            .with(429)
                            .retryIn(Duration.ofMillis(60))
                            .refusal();
                })
                .when(shop.downloader)
                .download(any(), any());
        assertThat(finish(fileOf(file, List.of(), false)).status()).isEqualTo(ImportJob.Status.FAILED);
        assertThat(shop.files.temporary).isEmpty();
    }

    @Test
    void aSecondRunAddsTheMarksThatTheFirstLackedAndLeavesOtherPhotosAlone() {
        CommentEntry full = review(2, "jug", "a@example.com", List.of("http://a.example/9x9"));
        run(
                List.of(),
                List.of(new CommentEntry(
                        2,
                        full.kind(),
                        "jug",
                        "Ada",
                        full.authorEmail(),
                        full.content(),
                        CommentStatus.PUBLISHED,
                        WRITTEN,
                        null,
                        null)),
                false);
        Comment review = ok(useCases.comments().list(admin, new CommentQuery(null, null, PAGE), ERRORS))
                .items()
                .get(0);
        ok(addPhoto(admin, review));

        assertThat(summary(run(List.of(), List.of(full), false))).isEqualTo("0 0 1 0");
        assertThat(stored(review).details().verified()).isTrue();
        assertThat(audited()).doesNotContain("purchaseCreate");
    }

    @Test
    void anErasureBlanksTheProblemsThatNameThePersonAndLetsLaterWordsIn() {
        ImportId id = finish(fileOf(
                        List.of(),
                        List.of(review(2, "a@example.com", null, List.of()), review(3, "gone", null, List.of())),
                        false))
                .id();

        ok(useCases.people().erase(admin, new People.PersonQuery("ada", "a@example.com"), ERRORS));

        assertThat(ok(useCases.imports().get(admin, id, ERRORS)).report().problems())
                .extracting(problem -> problem.message().equals("[erased]"))
                .containsExactly(true, false);
        assertThat(summary(run(
                        List.of(),
                        List.of(
                                threaded(
                                        2,
                                        new CommentId(Ids.next(CommentId.PREFIX, WRITTEN)),
                                        null,
                                        CommentStatus.PUBLISHED),
                                new CommentEntry(
                                        3,
                                        SubjectKind.PRODUCT,
                                        "jug",
                                        "Ada",
                                        "a@example.com",
                                        RemarkEdit.of("t".repeat(300), "New", null),
                                        CommentStatus.PUBLISHED,
                                        shop.now().plusSeconds(1),
                                        new CommentEntry.Reply("Thanks", WRITTEN),
                                        null),
                                new CommentEntry(
                                        4,
                                        SubjectKind.ARTICLE,
                                        "jug",
                                        null,
                                        null,
                                        RemarkEdit.of(null, "New", null),
                                        CommentStatus.PUBLISHED,
                                        null,
                                        null,
                                        null)),
                        false)))
                .isEqualTo("0 0 2 0, 4 ARTICLE_DOES_NOT_EXIST");
    }

    @Test
    void theExportIsAuditedAndWritesEveryCommentAPageAtATime() throws IOException {
        run(
                List.of(),
                IntStream.range(0, 251)
                        .mapToObj(row -> review(row, "jug", null, List.of()))
                        .toList(),
                false);

        ok(useCases.imports().exportComments(admin, ERRORS)).writeTo(OutputStream.nullOutputStream());

        verify(shop.exports).write(argThat(page -> page.size() == 500), eq(true), any());
        verify(shop.exports).write(argThat(page -> page.size() == 2), eq(false), any());
        assertThat(audited()).endsWith("commentExport");
    }

    @Test
    void aGuessedHandleNeverJoinsTwoProductsOfOneName() {
        Function<String, List<ProductEntry>> bowl = id -> List.of(new ProductEntry(
                2,
                new NewSubject(
                        SubjectKind.PRODUCT,
                        "Bowl",
                        "bowl",
                        PublicationStatus.PUBLISHED,
                        ShopIds.Edit.NONE.withExternalId(id)),
                List.of(new ProductEntry.ImageEntry(2, "http://a.example/9x" + id, null)),
                null,
                true));

        assertThat(Stream.of("11", "12", "12", "11").map(id -> summary(run(bowl.apply(id), List.of(), false))))
                .containsExactly("1 1 0 0", "1 1 0 0", "0 0 0 0", "0 0 0 0");
    }

    @Test
    void aVariantTagsItsImageWhateverTheVersionInItsUrl() {
        run(
                List.of(product(
                        2,
                        "jug",
                        new ProductEntry.ImageEntry(2, "http://a.example/9x9?v=1", null),
                        new ProductEntry.ImageEntry(2, "http://a.example/9x9?v=2", null, List.of("RED")))),
                List.of(),
                false);

        assertThat(ok(useCases.images().list(visitor, product, PAGE, ERRORS)).items())
                .extracting(placed -> placed.image().skus())
                .containsExactly(List.of("RED"));
    }

    @Test
    void aSecondFileNamesThePhotosThatItCannotPlaceAndWhatItHidesThatIsPublicHere() {
        CommentEntry first = review(2, "jug", "a@example.com", List.of("http://a.example/9x9?v=1"));
        CommentEntry later =
                review(2, "jug", "a@example.com", List.of("http://a.example/9x9?v=2", "http://a.example/8x8"));
        run(List.of(), List.of(first), true);

        assertThat(run(
                                List.of(),
                                List.of(new CommentEntry(
                                        2,
                                        later.kind(),
                                        "jug",
                                        "Ada",
                                        later.authorEmail(),
                                        later.content(),
                                        CommentStatus.REJECTED,
                                        WRITTEN,
                                        null,
                                        null,
                                        later.details())),
                                false)
                        .omissions())
                .extracting(omitted -> omitted.kind() + " " + omitted.count())
                .containsExactly("PHOTOS 2", "HIDDEN_STATUSES 2");
    }
}
