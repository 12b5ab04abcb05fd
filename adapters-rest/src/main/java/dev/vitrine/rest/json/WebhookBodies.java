package dev.vitrine.rest.json;

import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.webhook.WebhookData;
import dev.vitrine.application.webhook.WebhookFormat;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.rest.http.Json;
import java.time.Instant;
import java.util.Map;

/** Writes the body of a webhook delivery, in which each object has its REST form. It has no URLs of originals. */
public record WebhookBodies(MediaUrls urls) implements WebhookFormat {
    @Override
    public String body(EventType type, Instant timestamp, WebhookData data, ApiVersion version) {
        return Json.write(new Body(type.wireName(), Timestamps.format(timestamp), present(data, version)));
    }

    private Object present(WebhookData data, ApiVersion version) {
        if (data instanceof WebhookData.OfSubject about) {
            return SubjectJson.of(
                    about.subject(),
                    about.subject().kind() == SubjectKind.ARTICLE
                            ? null
                            : about.images().stream().map(this::present).toList(),
                    null);
        }
        if (data instanceof WebhookData.OfImage about) {
            return present(about.image());
        }
        if (data instanceof WebhookData.OfComment about) {
            return CommentJson.of(
                    about.view(),
                    new Comments.Reactions(about.replyCount(), Vote.NONE, null),
                    version.scale(),
                    photo -> PhotoJson.of(
                            photo,
                            urls.url(photo.stored(), Variant.DEFAULT),
                            urls.srcset(photo.stored(), Variant.DEFAULT)));
        }
        return data instanceof WebhookData.OfImport about
                ? ImportJson.of(about.job())
                : Map.of("id", ((WebhookData.Gone) data).id().value());
    }

    private ImageJson present(ProductImage placed) {
        StoredPicture picture = placed.image().stored();
        return ImageJson.of(placed, urls.url(picture, Variant.DEFAULT), urls.srcset(picture, Variant.DEFAULT), null);
    }

    private record Body(String type, String timestamp, Object data) {}
}
