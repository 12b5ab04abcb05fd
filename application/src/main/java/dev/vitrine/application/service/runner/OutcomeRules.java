package dev.vitrine.application.service.runner;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Records;
import dev.vitrine.domain.webhook.Delivery;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A repeated request gets its first outcome, unless that would show what has been hidden, deleted or taken back since.
 * Then it gets what a read would get.
 */
public final class OutcomeRules {
    private final Authorizer authorizer;
    private final SubjectRepository subjects;
    private final CommentRepository comments;
    private final DeliveryRepository deliveries;

    public OutcomeRules(
            Authorizer authorizer,
            SubjectRepository subjects,
            CommentRepository comments,
            DeliveryRepository deliveries) {
        this.authorizer = authorizer;
        this.subjects = subjects;
        this.comments = comments;
        this.deliveries = deliveries;
    }

    /** Returns whose personal data the outcome holds, so that an erasure finds it. */
    Set<Owner> ownersOf(Object outcome) {
        return Stream.of(
                        Records.allIn(outcome, Author.class).map(Author::asOwner),
                        Records.allIn(outcome, Purchase.class)
                                .map(purchase -> purchase.buyer().asOwner()),
                        Records.allIn(outcome, Delivery.class)
                                .flatMap(delivery -> deliveries.ownerOf(delivery.id()).stream()))
                .flatMap(owners -> owners)
                .collect(toSet());
    }

    /** Returns the outcome as this caller may have it now, or refuses if they can no longer read it. */
    Object forRepeat(Caller caller, Object outcome) {
        requireSubjectsVisible(caller, outcome);
        if (outcome instanceof Comment comment) {
            return refresh(caller, comment).orElseThrow(Reason.COMMENT_DOES_NOT_EXIST.with()::refusal);
        }
        if (outcome instanceof CommentPhoto photo) {
            return refresh(caller, photo).orElseThrow(Reason.PHOTO_DOES_NOT_EXIST.with()::refusal);
        }
        if (outcome instanceof Comments.Moderated moderated) {
            return new Comments.Moderated(
                    moderated.comments().stream()
                            .flatMap(comment -> refresh(caller, comment).stream())
                            .toList(),
                    moderated.deletedIds());
        }
        if (outcome instanceof List<?> items) {
            return items.stream()
                    .flatMap(item ->
                            item instanceof CommentPhoto photo ? refresh(caller, photo).stream() : Stream.of(item))
                    .toList();
        }
        return outcome;
    }

    /** GraphQL can read on from a subject in an outcome. A subject that was deleted has nothing left to hide. */
    private void requireSubjectsVisible(Caller caller, Object outcome) {
        Set<SubjectId> ids =
                Records.allIn(outcome, Subject.class).map(Subject::id).collect(toSet());
        for (Subject subject : ids.isEmpty() ? List.<Subject>of() : subjects.findAll(ids)) {
            if (!authorizer.sees(caller, subject)) {
                throw subject.kind().missing().with().refusal();
            }
        }
    }

    private Optional<Comment> refresh(Caller caller, Comment first) {
        return comments.find(first.id())
                .filter(now -> authorizer.sees(caller, now))
                .map(now -> mayRepeat(caller, first, now) ? first : now);
    }

    private Optional<CommentPhoto> refresh(Caller caller, CommentPhoto first) {
        return refresh(caller, first.comment()).stream()
                .flatMap(comment -> comment.photos().stream())
                .filter(photo -> photo.id().equals(first.id()) && authorizer.sees(caller, photo))
                .findFirst();
    }

    /** Authors may see their own earlier text again. Nobody else may, since the edit may have taken something back. */
    private static boolean mayRepeat(Caller caller, Comment first, Comment now) {
        return isNotHiddenSince(first.status(), now.status())
                && first.thread().hidden() == now.thread().hidden()
                && first.details().photos().stream().allMatch(photo -> isStillShown(photo, now))
                && (first.revision() == now.revision()
                        || now.isBy(caller.actor().id()));
    }

    private static boolean isStillShown(Photo first, Comment now) {
        return now.details().photos().stream()
                .anyMatch(photo -> photo.id().equals(first.id()) && isNotHiddenSince(first.status(), photo.status()));
    }

    private static boolean isNotHiddenSince(CommentStatus first, CommentStatus now) {
        return now == first || now == CommentStatus.PUBLISHED;
    }
}
