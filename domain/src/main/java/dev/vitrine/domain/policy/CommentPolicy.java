package dev.vitrine.domain.policy;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.Reason;
import java.time.Duration;
import java.time.Instant;

/** What may be done to one comment, by an actor who can see it. */
record CommentPolicy(Duration editWindow) {
    Verdict judge(Actor actor, Ability ability, Comment comment, Instant now) {
        if (ability == Ability.READ_COMMENT) {
            return Verdict.ALLOW;
        }
        if (comment.status() == CommentStatus.DELETED) {
            return Verdict.deny(Reason.COMMENT_DELETED.with());
        }
        boolean own = comment.isBy(actor.id());
        boolean moderator = actor.actsAs(Role.MODERATOR);
        return switch (ability) {
            case READ_AUTHOR_EMAIL, DELETE_COMMENT, DELETE_PHOTO ->
                Verdict.allowIf(own || moderator, Reason.NOT_THE_AUTHOR);
            case UPDATE_COMMENT, ADD_PHOTO ->
                Verdict.allowIf(
                                own || (ability == Ability.ADD_PHOTO && actor.actsAs(Role.ADMIN)),
                                Reason.NOT_THE_AUTHOR)
                        .and(() -> Verdict.allowIf(
                                moderator || isFresh(comment, now), Reason.EDIT_WINDOW_CLOSED, editWindow.toMinutes()));
            case VOTE_ON_COMMENT -> Verdict.allowIf(!own, Reason.OWN_COMMENT).and(() -> published(comment));
            case REPORT_COMMENT ->
                Verdict.allowIf(!own, Reason.OWN_COMMENT_REPORTED).and(() -> published(comment));
            case REPLY_TO_COMMENT ->
                published(comment)
                        .and(() -> new Verdict(
                                comment.replies().objection().stream().toList()));
            case MODERATE_COMMENT, MODERATE_PHOTO -> Verdict.ALLOW;
            default -> Verdict.DENY;
        };
    }

    private boolean isFresh(Comment comment, Instant now) {
        return editWindow.isZero() || now.isBefore(comment.createdAt().plus(editWindow));
    }

    private static Verdict published(Comment comment) {
        return Verdict.allowIf(comment.isPublic(), Reason.COMMENT_NOT_PUBLISHED);
    }
}
