package dev.vitrine.persistence.retry;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.person.People;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.webhook.Webhooks;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.catalog.ArticleId;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.rating.Rating;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.webhook.Attempt;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.Map;

/** The tag under which each type in a stored outcome is written. A class can be renamed or moved, but a tag never changes. */
final class StoredTypes {
    static final Map<String, Class<?>> BY_TAG = Map.ofEntries(
            entry("ApiKey", ApiKey.class),
            entry("ApiKeyId", ApiKeyId.class),
            entry("ApiKeys$Issued", ApiKeys.Issued.class),
            entry("ArticleId", ArticleId.class),
            entry("Attempt", Attempt.class),
            entry("Author", Author.class),
            entry("Author$Origin", Author.Origin.class),
            entry("Catalog$SetResult", Catalog.SetResult.class),
            entry("Comment", Comment.class),
            entry("CommentDetails", CommentDetails.class),
            entry("CommentId", CommentId.class),
            entry("CommentPhoto", CommentPhoto.class),
            entry("CommentStatus", CommentStatus.class),
            entry("CommentThread", CommentThread.class),
            entry("Comments$Moderated", Comments.Moderated.class),
            entry("Delivery", Delivery.class),
            entry("Delivery$Status", Delivery.Status.class),
            entry("DeliveryId", DeliveryId.class),
            entry("Digest", Digest.class),
            entry("ErrorCode", ErrorCode.class),
            entry("EventType", EventType.class),
            entry("FocalPoint", FocalPoint.class),
            entry("Handle", Handle.class),
            entry("Image", Image.class),
            entry("ImageId", ImageId.class),
            entry("ImportId", ImportId.class),
            entry("ImportJob", ImportJob.class),
            entry("ImportJob$Progress", ImportJob.Progress.class),
            entry("ImportJob$Status", ImportJob.Status.class),
            entry("ImportReport", ImportReport.class),
            entry("ImportReport$Omitted", ImportReport.Omitted.class),
            entry("ImportReport$Preview", ImportReport.Preview.class),
            entry("ImportReport$Problem", ImportReport.Problem.class),
            entry("Layout", Layout.class),
            entry("MediaKey", MediaKey.class),
            entry("Omission", Omission.class),
            entry("People$Erased", People.Erased.class),
            entry("Photo", Photo.class),
            entry("PhotoId", PhotoId.class),
            entry("Picture", Picture.class),
            entry("ProductId", ProductId.class),
            entry("ProductImage", ProductImage.class),
            entry("ProductImages$Deleted", ProductImages.Deleted.class),
            entry("PublicationStatus", PublicationStatus.class),
            entry("Purchase", Purchase.class),
            entry("PurchaseId", PurchaseId.class),
            entry("Purchases$Issued", Purchases.Issued.class),
            entry("Rating", Rating.class),
            entry("RejectionReason", RejectionReason.class),
            entry("Remark", Remark.class),
            entry("Role", Role.class),
            entry("ShopIds", ShopIds.class),
            entry("Size", Size.class),
            entry("StoredPicture", StoredPicture.class),
            entry("Subject", Subject.class),
            entry("Tally", Tally.class),
            entry("Token", Token.class),
            entry("Webhook", Webhook.class),
            entry("WebhookId", WebhookId.class),
            entry("Webhooks$WithSecret", Webhooks.WithSecret.class));

    private static final Map<Class<?>, String> TAGS =
            BY_TAG.entrySet().stream().collect(toMap(Map.Entry::getValue, Map.Entry::getKey));

    private StoredTypes() {}

    static String tagOf(Class<?> type) {
        return requireNonNull(TAGS.get(type), () -> type + " needs a tag in StoredTypes");
    }

    /** Schema version 13 put a package name before each tag, which is ignored. */
    static Class<?> typeOf(String tag) {
        return requireNonNull(BY_TAG.get(tag.substring(tag.lastIndexOf('.') + 1)), () -> "No type has the tag " + tag);
    }
}
