package dev.vitrine.persistence.retry;

import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.person.People;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.ArticleId;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.imports.DateOrder;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The digest of a write's input, by which a repeat is told from another use of the same idempotency key.
 *
 * <p>A retry can cross an upgrade, so the digest of a released input never changes. The text that is hashed labels the
 * released types with the fixed strings below, and leaves out each component that was added later and is not set.
 */
final class Fingerprints {
    private static final Map<Class<?>, Released> RELEASED = Map.ofEntries(
            released(Moderation.class, "application.comment.Moderation", 4),
            released(NewComment.class, "application.comment.NewComment", 3),
            released(People.PersonQuery.class, "application.person.People$PersonQuery", 2),
            released(ApiKeyId.class, "domain.access.ApiKeyId", 1),
            released(Role.class, "domain.access.Role", 0),
            released(ArticleId.class, "domain.catalog.ArticleId", 1),
            released(NewSubject.class, "domain.catalog.NewSubject", 5),
            released(ProductId.class, "domain.catalog.ProductId", 1),
            released(ProductSet.class, "domain.catalog.ProductSet", 4),
            released(PublicationStatus.class, "domain.catalog.PublicationStatus", 0),
            released(ShopIds.Edit.class, "domain.catalog.ShopIds$Edit", 3),
            released(SubjectEdit.class, "domain.catalog.SubjectEdit", 6),
            released(SubjectKind.class, "domain.catalog.SubjectKind", 0),
            released(CommentId.class, "domain.comment.CommentId", 1),
            released(CommentStatus.class, "domain.comment.CommentStatus", 0),
            released(PhotoId.class, "domain.comment.PhotoId", 1),
            released(RejectionReason.class, "domain.comment.RejectionReason", 0),
            released(RemarkEdit.class, "domain.comment.RemarkEdit", 3),
            released(FocalPoint.class, "domain.image.FocalPoint", 2),
            released(ImageEdit.class, "domain.image.ImageEdit", 5),
            released(ImageId.class, "domain.image.ImageId", 1),
            released(Placement.class, "domain.image.Placement", 2),
            released(DateOrder.class, "domain.imports.DateOrder", 0),
            released(NewPurchase.class, "domain.purchase.NewPurchase", 6),
            released(PurchaseId.class, "domain.purchase.PurchaseId", 1),
            released(Change.class, "domain.value.Change", 2),
            released(Digest.class, "domain.value.Digest", 1),
            released(DeliveryId.class, "domain.webhook.DeliveryId", 1),
            released(WebhookEdit.class, "domain.webhook.WebhookEdit", 3),
            released(WebhookId.class, "domain.webhook.WebhookId", 1));

    private static final TaggedJson JSON = new TaggedJson(Fingerprints::labelOf, Fingerprints::counts);

    private Fingerprints() {}

    static Digest of(List<@Nullable Object> input) {
        return Digest.of(JSON.write(input));
    }

    private static String labelOf(Class<?> type) {
        Released released = RELEASED.get(type);
        return released == null ? "" : "dev.vitrine." + released.label();
    }

    private static boolean counts(Class<?> type, int index, @Nullable Object value) {
        Released released = RELEASED.get(type);
        boolean isSet =
                value != null && !value.equals(false) && !value.equals(List.of()) && !value.equals(Change.keep());
        return isSet || (released != null && index < released.components());
    }

    private static Map.Entry<Class<?>, Released> released(Class<?> type, String label, int components) {
        return Map.entry(type, new Released(label, components));
    }

    private record Released(String label, int components) {}
}
