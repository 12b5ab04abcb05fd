package dev.vitrine.domain.policy;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.webhook.Webhook;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;

/** The rules that Vitrine ships with. */
public final class StandardAbilities implements Abilities {

    private static final Set<PublicationStatus> ANY_STATUS = Set.of(PublicationStatus.values());

    private static final Set<CommentStatus> ALL_COMMENTS = Set.of(CommentStatus.values());

    private final CommentPolicy comments;

    public StandardAbilities(Duration editWindow) {
        this.comments = new CommentPolicy(editWindow);
    }

    @Override
    public Verdict attempt(Actor actor, Ability ability) {
        return switch (ability) {
            case READ_PRODUCT, READ_ARTICLE, READ_IMAGE, READ_COMMENT, READ_PHOTO -> Verdict.ALLOW;
            case CREATE_PRODUCT,
                    UPDATE_PRODUCT,
                    DELETE_PRODUCT,
                    CREATE_ARTICLE,
                    UPDATE_ARTICLE,
                    DELETE_ARTICLE,
                    READ_ORIGINAL,
                    ADD_IMAGE,
                    UPDATE_IMAGE,
                    REORDER_IMAGES,
                    DELETE_IMAGE,
                    MANAGE_PURCHASES -> Verdict.forRole(actor, Role.EDITOR);
            case READ_AUTHOR_EMAIL,
                    CREATE_COMMENT,
                    REPLY_TO_COMMENT,
                    UPDATE_COMMENT,
                    DELETE_COMMENT,
                    VOTE_ON_COMMENT,
                    REPORT_COMMENT,
                    ADD_PHOTO,
                    DELETE_PHOTO ->
                actor.actsAs(Role.MODERATOR) ? Verdict.ALLOW : Verdict.forRole(actor, Role.CUSTOMER);
            case MODERATE_COMMENT, FILTER_BY_AUTHOR_EMAIL, MODERATE_PHOTO, ADD_PHOTO_BY_URL ->
                Verdict.forRole(actor, Role.MODERATOR);
            case MANAGE_API_KEYS,
                    READ_AUDIT_LOG,
                    IMPORT,
                    EXPORT_COMMENTS,
                    READ_METRICS,
                    MANAGE_WEBHOOKS,
                    MANAGE_PERSONAL_DATA -> Verdict.forRole(actor, Role.ADMIN);
        };
    }

    @Override
    public Verdict on(Actor actor, Ability ability, Resource resource, Instant now) {
        if (resource instanceof Subject subject) {
            return Verdict.allowIf(scope(actor).covers(subject), Reason.FORBIDDEN);
        }
        if (resource instanceof ProductImage image) {
            return on(actor, Ability.READ_PRODUCT, image.product(), now);
        }
        if (resource instanceof CommentPhoto photo) {
            boolean shown = (photo.photo().status() == CommentStatus.PUBLISHED
                            && photo.comment().isPublic())
                    || photo.comment().isBy(actor.id())
                    || actor.actsAs(Role.MODERATOR);
            return shown
                    ? on(actor, ability == Ability.READ_PHOTO ? Ability.READ_COMMENT : ability, photo.comment(), now)
                    : Verdict.DENY;
        }
        if (resource instanceof Comment comment) {
            // People can take back their words and photos even where they can no longer read them, as on a draft.
            boolean retracting =
                    (ability == Ability.DELETE_COMMENT || ability == Ability.DELETE_PHOTO) && comment.isBy(actor.id());
            return retracting || scope(actor).covers(comment)
                    ? comments.judge(actor, ability, comment, now)
                    : Verdict.DENY;
        }
        return resource instanceof ApiKey || resource instanceof Webhook || resource instanceof Purchase
                ? Verdict.ALLOW
                : Verdict.DENY;
    }

    @Override
    public Scope scope(Actor actor) {
        Set<PublicationStatus> subjects = actor.isStaff() ? ANY_STATUS : Scope.PUBLIC.products();
        return new Scope(
                subjects,
                subjects,
                actor.actsAs(Role.MODERATOR) ? ALL_COMMENTS : Scope.PUBLIC.comments(),
                actor.isAnonymous() ? null : actor.id());
    }
}
