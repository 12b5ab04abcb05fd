package dev.vitrine.application.person;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Timestamps;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A person's data. Both APIs send it as it is, so the component names never change.
 *
 * @param names every name on the rows, so that an admin sees who would be erased
 */
public record PersonExport(
        List<String> authorIds,
        List<String> emails,
        List<CommentData> comments,
        List<VoteData> votes,
        List<ReportData> reports,
        List<PurchaseData> purchases,
        List<AuditData> auditEntries,
        List<String> names) {

    /** A comment, whatever its status. */
    public record CommentData(
            String id,
            String subjectId,
            String subjectTitle,
            @Nullable String authorName,
            @Nullable String authorEmail,
            @Nullable String title,
            String body,
            @Nullable Double rating,
            CommentStatus status,
            @Nullable RejectionReason rejectionReason,
            boolean verified,
            boolean incentivized,
            String createdAt,
            List<PhotoData> photos) {
        public static CommentData of(Comment comment, MediaUrls urls) {
            Author author = requireNonNull(comment.author());
            Remark remark = comment.remark();
            CommentDetails details = comment.details();
            return new CommentData(
                    comment.id().value(),
                    comment.subject().id().value(),
                    comment.subject().title(),
                    author.name(),
                    author.email(),
                    remark.title(),
                    remark.body(),
                    remark.rating() == null
                            ? null
                            : Double.valueOf(remark.rating().stars()),
                    comment.status(),
                    details.rejectionReason(),
                    details.verified(),
                    details.incentivized(),
                    Timestamps.format(comment.createdAt()),
                    details.photos().stream()
                            .map(photo -> new PhotoData(
                                    photo.id().value(),
                                    urls.url(photo.stored(), Variant.LARGEST),
                                    photo.alt(),
                                    photo.status()))
                            .toList());
        }
    }

    /** A photo. Unless it is public, its URL needs a moderator's token. */
    public record PhotoData(String id, String url, @Nullable String alt, CommentStatus status) {}

    /** A vote. */
    public record VoteData(String commentId, int value) {}

    /** A report that they made. */
    public record ReportData(
            String commentId,
            RejectionReason reason,
            @Nullable String note,
            String createdAt) {
        public static ReportData of(Report report) {
            return new ReportData(
                    report.commentId().value(), report.reason(), report.note(), Timestamps.format(report.createdAt()));
        }
    }

    /** A purchase. */
    public record PurchaseData(
            String id,
            String reference,
            @Nullable String email,
            @Nullable String name,
            @Nullable String customerId,
            List<String> productIds,
            boolean incentivized,
            String createdAt,
            String expiresAt) {
        public static PurchaseData of(Purchase purchase) {
            return new PurchaseData(
                    purchase.id().value(),
                    purchase.reference(),
                    purchase.email(),
                    purchase.name(),
                    purchase.customerId(),
                    purchase.productIds().stream().map(ProductId::value).toList(),
                    purchase.incentivized(),
                    Timestamps.format(purchase.createdAt()),
                    Timestamps.format(purchase.expiresAt()));
        }
    }

    /** An audit entry by them or about them. */
    public record AuditData(
            String mutationName, String changedId, Map<String, @Nullable Object> params, String createdAt) {
        public static AuditData of(AuditEntry entry) {
            return new AuditData(
                    entry.mutationName(),
                    entry.changedId(),
                    entry.params().values(),
                    Timestamps.format(entry.createdAt()));
        }
    }

    @Deprecated
    public PersonExport(
            List<String> authorIds,
            List<String> emails,
            List<CommentData> comments,
            List<VoteData> votes,
            List<ReportData> reports,
            List<PurchaseData> purchases,
            List<AuditData> auditEntries) {
        this(authorIds, emails, comments, votes, reports, purchases, auditEntries, List.of());
    }
}
