package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.ProductEntry;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.assertj.core.groups.Tuple;

/** Runs imports of rows that are given as entries. */
abstract class ImportTest extends ServiceTest {
    static final Instant WRITTEN = Instant.parse("2025-01-02T00:00:00Z");

    ImportReport dryRun(List<ProductEntry> products, List<CommentEntry> comments) {
        return ok(useCases.imports().dryRun(admin, fileOf(products, comments, false), ERRORS));
    }

    ImportReport run(List<ProductEntry> products, List<CommentEntry> comments, boolean publishPending) {
        ImportJob job = finish(fileOf(products, comments, publishPending));
        assertThat(job.status()).isEqualTo(ImportJob.Status.DONE);
        return job.report();
    }

    ImportJob finish(ImportFile file) {
        ImportId id = ok(useCases.imports().start(admin, file, ERRORS)).id();
        Supplier<ImportJob> job = () -> ok(useCases.imports().get(admin, id, ERRORS));
        for (int i = 0; i < 6000 && job.get().status() == ImportJob.Status.RUNNING; i++) {
            LockSupport.parkNanos(5_000_000);
        }
        return job.get();
    }

    ImportFile fileOf(List<ProductEntry> products, List<CommentEntry> comments, boolean publishPending) {
        return new ImportFile(shop.exports.fileOf(products, comments), null, null, null, publishPending);
    }

    ImportReport importProducts(ProductEntry... products) {
        return run(List.of(products), List.of(), false);
    }

    ImportReport importComments(CommentEntry... comments) {
        return run(List.of(), List.of(comments), false);
    }

    static void assertAddsNothing(ImportReport report) {
        assertThat(List.of(report.products(), report.images(), report.comments(), report.photos()))
                .containsOnly(0);
    }

    /** The row and the code of each problem. */
    static List<Tuple> problemRowsOf(ImportReport report) {
        return report.problems().stream()
                .map(problem -> tuple(problem.row(), problem.code()))
                .toList();
    }

    static ProductEntry product(int row, String handle, ProductEntry.ImageEntry... images) {
        return new ProductEntry(
                row,
                new NewSubject(
                        SubjectKind.PRODUCT,
                        handle,
                        handle,
                        PublicationStatus.PUBLISHED,
                        ShopIds.Edit.NONE.withExternalId("id-" + handle)),
                List.of(images));
    }

    static CommentEntry review(int row, String handle, String email, List<String> photos) {
        return new CommentEntry(
                row,
                SubjectKind.PRODUCT,
                handle,
                "Ada",
                email,
                RemarkEdit.of(null, "Good", 5.0),
                CommentStatus.PENDING,
                WRITTEN,
                new CommentEntry.Reply("Thanks", null),
                null,
                new CommentEntry.Details(null, null, true, false, 2, photos, true));
    }

    static CommentEntry threaded(int row, CommentId id, CommentId parent, CommentStatus status) {
        return new CommentEntry(
                row,
                SubjectKind.PRODUCT,
                "jug",
                "Ada",
                null,
                RemarkEdit.of(null, "Good", null),
                status,
                WRITTEN,
                null,
                new CommentEntry.Original(id, parent, "ada", 0, null));
    }
}
