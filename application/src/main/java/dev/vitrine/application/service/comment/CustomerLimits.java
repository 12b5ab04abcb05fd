package dev.vitrine.application.service.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.ThrottleCounter;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.UsageRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.CommentLimits;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.throttle.Throttle;
import java.time.Instant;
import java.util.List;

/** The limits that apply to customers but not to moderators: throttles, and waiting for approval. */
public final class CustomerLimits {
    /** Programs vote and edit in bursts, so this limit only stops a flood. */
    private static final int MIN_VOTES_AND_EDITS_PER_MINUTE = 1000;

    /** Bounds the disk space that one customer can fill, since rejected photos stay until they are deleted. */
    private static final Throttle DAILY_PHOTOS =
            Throttle.imagesPerUtcDay(200).alsoFor("daily photos", Reason.DAILY_PHOTOS_EXCEEDED);

    private final Authorizer authorizer;
    private final CommentRepository comments;
    private final UsageRepository usage;
    private final CommentLimits limits;

    public CustomerLimits(
            Authorizer authorizer, CommentRepository comments, UsageRepository usage, CommentLimits limits) {
        this.authorizer = authorizer;
        this.comments = comments;
        this.usage = usage;
        this.limits = limits;
    }

    boolean mustWait(Caller caller, Subject subject) {
        return !isTrusted(caller)
                && (limits.hold()
                        || Author.of(caller.actor()).holdKeys().stream()
                                .anyMatch(key -> comments.isOnHold(subject.id(), key)));
    }

    void countComment(UnitOfWork work) {
        count(limits.throttle(), work);
    }

    void countEdit(UnitOfWork work) {
        count(
                limits.throttle()
                        .alsoFor("edits", Reason.EDIT_THROTTLE_EXCEEDED)
                        .raisedTo(MIN_VOTES_AND_EDITS_PER_MINUTE),
                work);
    }

    void countVote(UnitOfWork work) {
        count(
                limits.throttle()
                        .alsoFor("votes", Reason.VOTE_THROTTLE_EXCEEDED)
                        .raisedTo(MIN_VOTES_AND_EDITS_PER_MINUTE),
                work);
    }

    void countReport(UnitOfWork work) {
        count(limits.throttle().alsoFor("reports", Reason.REPORT_THROTTLE_EXCEEDED), work);
    }

    int maxPhotos() {
        return limits.maxPhotos();
    }

    boolean photoMustWait(Caller caller, Subject subject) {
        return (limits.holdPhotos() && !isTrusted(caller)) || mustWait(caller, subject);
    }

    void requirePhotoLeft(Caller caller, Instant now) {
        if (!isTrusted(caller)) {
            photoThrottles().forEach(throttle -> new ThrottleCounter(throttle, usage).requireSome(caller, now));
        }
    }

    void countPhoto(UnitOfWork work) {
        photoThrottles().forEach(throttle -> count(throttle, work));
    }

    private List<Throttle> photoThrottles() {
        return List.of(DAILY_PHOTOS, limits.throttle().alsoFor("photos", Reason.PHOTO_THROTTLE_EXCEEDED));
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
