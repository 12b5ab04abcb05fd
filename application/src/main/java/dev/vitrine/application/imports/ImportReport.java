package dev.vitrine.application.imports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.domain.value.Timestamps;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an import added, or would add.
 *
 * @param skipped the products, images and comments that were already here
 * @param problems the first 10,000 of {@code problemCount}, by row
 * @param preview the first records as they were read; empty but in a dry run
 * @param pending the comments added that wait for a moderator
 * @param publishable those in the file that the option {@code publishPending} publishes, or would publish
 * @param omissions what was left out of rows that have no fault
 * @param ignoredColumns those that hold something that Vitrine does not read
 * @param updated the comments that were already here, and took over a change from the file
 * @param verifiable the reviews in the file that the option {@code verifyRequested} marks as verified, or would mark
 */
public record ImportReport(
        Layout format,
        int products,
        int images,
        int comments,
        int skipped,
        int problemCount,
        List<Problem> problems,
        List<Preview> preview,
        int pending,
        int publishable,
        List<Omitted> omissions,
        List<String> ignoredColumns,
        int photos,
        int updated,
        int verifiable) {

    /** A report that an earlier release stored has neither list. */
    public ImportReport {
        omissions = requireNonNullElse(omissions, List.of());
        ignoredColumns = requireNonNullElse(ignoredColumns, List.of());
    }

    /** The same counts with other problems listed. */
    public ImportReport withProblems(List<Problem> other) {
        return new ImportReport(
                format,
                products,
                images,
                comments,
                skipped,
                problemCount,
                other,
                preview,
                pending,
                publishable,
                omissions,
                ignoredColumns,
                photos,
                updated,
                verifiable);
    }

    /** One kind of thing that was left out, with the first rows that had it. */
    public record Omitted(Omission kind, int count, List<Integer> rows, String message) {}

    /** Why a row was not imported. Row 0 says why the whole import stopped. */
    public record Problem(int row, ErrorCode code, String message) {}

    /** A product or a comment, as it was read. The fields of the other kind are null or empty. */
    public record Preview(
            @Nullable String handle,
            @Nullable String title,
            @Nullable String status,
            List<String> imageUrls,
            List<String> imageAlts,
            @Nullable String author,
            @Nullable String email,
            @Nullable Double rating,
            @Nullable String body,
            @Nullable String createdAt,
            @Nullable String reply,
            @Nullable String repliedAt) {

        public static Preview of(ProductEntry entry) {
            NewSubject product = entry.product();
            return new Preview(
                    product.handle(),
                    product.title(),
                    product.status() == null ? null : product.status().name(),
                    entry.images().stream().map(ProductEntry.ImageEntry::url).toList(),
                    entry.images().stream()
                            .map(image -> requireNonNullElse(image.alt(), ""))
                            .toList(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }

        public static Preview of(CommentEntry entry) {
            Optional<CommentEntry.Reply> reply = Optional.ofNullable(entry.reply());
            RemarkEdit content = entry.content();
            return new Preview(
                    entry.handle(),
                    content.title().value(),
                    entry.status().name(),
                    List.of(),
                    List.of(),
                    entry.authorName(),
                    entry.authorEmail(),
                    content.rating().value(),
                    content.body().value(),
                    entry.createdAt() == null ? null : Timestamps.format(entry.createdAt()),
                    reply.map(CommentEntry.Reply::body).orElse(null),
                    reply.map(CommentEntry.Reply::createdAt)
                            .map(Timestamps::format)
                            .orElse(null));
        }
    }

    @Deprecated
    public ImportReport(
            Layout format,
            int products,
            int images,
            int comments,
            int skipped,
            int problemCount,
            List<Problem> problems,
            List<Preview> preview) {
        this(
                format,
                products,
                images,
                comments,
                skipped,
                problemCount,
                problems,
                preview,
                0,
                0,
                List.of(),
                List.of(),
                0,
                0,
                0);
    }

    @Deprecated
    public ImportReport(
            Layout format,
            int products,
            int images,
            int comments,
            int skipped,
            int problemCount,
            List<Problem> problems,
            List<Preview> preview,
            int pending,
            int publishable,
            List<Omitted> omissions,
            List<String> ignoredColumns,
            int photos) {
        this(
                format,
                products,
                images,
                comments,
                skipped,
                problemCount,
                problems,
                preview,
                pending,
                publishable,
                omissions,
                ignoredColumns,
                photos,
                0,
                0);
    }
}
