package dev.vitrine.application.comment.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.service.Authorizer;
import dev.vitrine.application.call.service.ThrottleCounter;
import dev.vitrine.application.call.service.UnitOfWork;
import dev.vitrine.application.call.spi.UsageRepository;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.CommentLimits;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.throttle.Throttle;
import java.time.Instant;

/** What applies to customers and not to moderators: throttles, and waiting for approval. */
public record CustomerLimits(
        Authorizer authorizer, CommentRepository comments, UsageRepository usage, CommentLimits limits) {
    boolean mustWait(Caller caller, Subject subject) {
        return !isTrusted(caller)
                && (limits.hold()
                        || Author.of(caller.actor()).holdKeys().stream()
                                .anyMatch(key -> comments.isHeld(subject.id(), key)));
    }

    void countComment(UnitOfWork work) {
        count(limits.throttle(), work);
    }

    void countEdit(UnitOfWork work) {
        count(limits.throttle().alsoFor("edits", Reason.EDIT_THROTTLE_EXCEEDED), work);
    }

    void countVote(UnitOfWork work) {
        count(limits.throttle().alsoFor("votes", Reason.VOTE_THROTTLE_EXCEEDED), work);
    }

    void countReport(UnitOfWork work) {
        count(limits.throttle().alsoFor("reports", Reason.REPORT_THROTTLE_EXCEEDED), work);
    }

    boolean photoMustWait(Caller caller, Subject subject) {
        return (limits.holdPhotos() && !isTrusted(caller)) || mustWait(caller, subject);
    }

    void requirePhotoLeft(Caller caller, Instant now) {
        if (!isTrusted(caller)) {
            new ThrottleCounter(photoThrottle(), usage).requireSome(caller, now);
        }
    }

    void countPhoto(UnitOfWork work) {
        count(photoThrottle(), work);
    }

    private Throttle photoThrottle() {
        return limits.throttle().alsoFor("photos", Reason.PHOTO_THROTTLE_EXCEEDED);
    }

    private void count(Throttle throttle, UnitOfWork work) {
        if (!isTrusted(work.caller())) {
            new ThrottleCounter(throttle, usage).spend(work.caller(), work.now());
        }
    }

    boolean isTrusted(Caller caller) {
        return authorizer.allows(caller, Ability.MODERATE_COMMENT);
    }
}
