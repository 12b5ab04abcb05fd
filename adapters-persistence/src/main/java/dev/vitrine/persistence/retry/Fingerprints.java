package dev.vitrine.persistence.retry;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.comment.Photos;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.person.People;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.webhook.Webhooks;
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
import dev.vitrine.domain.command.Command;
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
import dev.vitrine.domain.value.Records;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.ArrayList;
import java.util.Arrays;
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

    /** Release b9c6610 hashed these as so many separate arguments, under these names. */
    private static final Map<Class<?>, Released> AS_ARGUMENTS = Map.ofEntries(
            released(ApiKeys.NewKey.class, "apiKeyCreate", 2),
            released(ApiKeys.Revocation.class, "apiKeyRevoke", 1),
            released(Catalog.Deletion.class, "subjectDelete", 1),
            released(Comments.Edit.class, "commentUpdate", 3),
            released(Comments.Deletion.class, "commentDelete", 1),
            released(Comments.NewVote.class, "commentVote", 2),
            released(Comments.NewReport.class, "commentReport", 3),
            released(Photos.Deletion.class, "commentDeletePhoto", 1),
            released(Photos.Decision.class, "photoModerate", 2),
            released(ProductImages.NewOrder.class, "imagesReorder", 2),
            released(ProductImages.BulkDeletion.class, "imagesDelete", 2),
            released(ProductImages.Deletion.class, "imageDelete", 1),
            released(People.Erasure.class, "personErase", 1),
            released(Purchases.Deletion.class, "purchaseDelete", 1),
            released(Webhooks.NewWebhook.class, "webhookCreate", 1),
            released(Webhooks.Update.class, "webhookUpdate", 2),
            released(Webhooks.Rotation.class, "webhookRotateSecret", 1),
            released(Webhooks.Deletion.class, "webhookDelete", 1),
            released(Webhooks.Redelivery.class, "webhookRedeliver", 1));

    private static final Map<Class<?>, String> FORMER_NAMES = Map.of(
            NewSubject.class,
            "subjectCreate",
            SubjectEdit.class,
            "subjectUpdate",
            ImageEdit.class,
            "imageUpdate",
            NewImage.class,
            "imageAdd");

    private static final TaggedJson JSON = new TaggedJson(Fingerprints::labelOf, Fingerprints::counts);

    private Fingerprints() {}

    static Digest of(Command command, Object file) {
        Released asArguments = AS_ARGUMENTS.get(command.getClass());
        return Digest.of(JSON.write(
                asArguments != null
                        ? List.of(
                                asArguments.label(), withoutUnset(Records.valuesOf(command), asArguments.components()))
                        : List.of(
                                FORMER_NAMES.getOrDefault(command.getClass(), command.mutationName()),
                                inputOf(command, file))));
    }

    private static List<?> inputOf(Command command, Object file) {
        if (command instanceof NewImage image) {
            return List.of(image.productId(), image.placement(), file);
        }
        if (command instanceof NewPhoto photo) {
            return Arrays.asList(photo.commentId(), photo.alt(), file);
        }
        if (command instanceof ImportFile) {
            var values = new ArrayList<@Nullable Object>(Records.valuesOf(command));
            values.set(0, file);
            return withoutUnset(values, 5);
        }
        return List.of(command);
    }

    /** Drops the unset values at the end of the list, but none of those that were released. */
    private static List<?> withoutUnset(List<@Nullable Object> values, int released) {
        int end = values.size();
        while (end > released && !isSet(values.get(end - 1))) {
            end--;
        }
        return values.subList(0, end);
    }

    private static boolean isSet(@Nullable Object value) {
        return value != null && !value.equals(false) && !value.equals(List.of()) && !value.equals(Change.keep());
    }

    private static String labelOf(Class<?> type) {
        Released released = RELEASED.get(type);
        return released == null ? "" : "dev.vitrine." + released.label();
    }

    private static boolean counts(Class<?> type, int index, @Nullable Object value) {
        Released released = RELEASED.get(type);
        return isSet(value) || (released != null && index < released.components());
    }

    private static Map.Entry<Class<?>, Released> released(Class<?> type, String label, int components) {
        return Map.entry(type, new Released(label, components));
    }

    private record Released(String label, int components) {}
}
