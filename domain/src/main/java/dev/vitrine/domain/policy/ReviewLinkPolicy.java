package dev.vitrine.domain.policy;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.access.ReviewLink;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.Reason;
import java.util.EnumSet;
import java.util.Set;

/** The limits of a review link. They apply in addition to any {@link Abilities}. */
public final class ReviewLinkPolicy {
    private static final Set<Ability> READS = EnumSet.of(
            Ability.READ_PRODUCT, Ability.READ_ARTICLE, Ability.READ_IMAGE, Ability.READ_COMMENT, Ability.READ_PHOTO);
    private static final Set<Ability> ON_OWN_REVIEWS = EnumSet.of(
            Ability.CREATE_COMMENT,
            Ability.UPDATE_COMMENT,
            Ability.DELETE_COMMENT,
            Ability.READ_AUTHOR_EMAIL,
            Ability.ADD_PHOTO,
            Ability.DELETE_PHOTO);

    private ReviewLinkPolicy() {}

    public static Verdict attempt(Actor actor, Ability ability) {
        return Verdict.allowIf(
                actor.link() == null || READS.contains(ability) || ON_OWN_REVIEWS.contains(ability),
                Reason.OUTSIDE_PURCHASE);
    }

    public static Verdict on(Actor actor, Ability ability, Resource resource) {
        ReviewLink link = actor.link();
        return Verdict.allowIf(
                link == null || (READS.contains(ability) && isPublic(resource)) || isCovered(actor, link, resource),
                Reason.OUTSIDE_PURCHASE);
    }

    /** Narrows the scope of a link's lists to what {@link #on} lets it read, so that counts and cursors reveal no more. */
    public static Scope scope(Actor actor, Scope granted) {
        if (actor.link() == null) {
            return granted;
        }
        Set<CommentStatus> statuses = granted.comments().stream()
                .filter(Scope.PUBLIC.comments()::contains)
                .collect(toSet());
        return new Scope(granted.products(), granted.articles(), statuses, granted.authorId(), actor.link());
    }

    /** What is written with the token must be a review. */
    public static void requireReview(Actor actor, Comment comment) {
        if (actor.link() != null && comment.reviewerId() == null) {
            throw Reason.BLANK.at("rating").refusal();
        }
    }

    static boolean isOwnReview(String buyerId, ReviewLink link, Comment comment) {
        return link.covers(comment.subject().id())
                && buyerId.equals(comment.reviewerId())
                && !requireNonNull(comment.author()).staff();
    }

    private static boolean isPublic(Resource resource) {
        return resource instanceof Comment comment
                ? Scope.PUBLIC.covers(comment)
                : !(resource instanceof CommentPhoto photo) || photo.isPublic();
    }

    private static boolean isCovered(Actor actor, ReviewLink link, Resource resource) {
        if (resource instanceof CommentPhoto photo) {
            return isCovered(actor, link, photo.comment());
        }
        return resource instanceof Comment comment
                ? isOwnReview(actor.id(), link, comment)
                : link.covers(resource.id());
    }
}
