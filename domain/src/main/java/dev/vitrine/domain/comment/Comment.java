package dev.vitrine.domain.comment;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A comment, which is a review if it has a rating.
 *
 * @param author null for a placeholder
 * @param score the sum of its votes
 */
public record Comment(
        CommentId id,
        CommentThread thread,
        @Nullable Author author,
        Remark remark,
        CommentStatus status,
        int score,
        Instant createdAt,
        @Nullable Instant editedAt)
        implements Resource {

    public static Comment write(
            CommentThread thread, Author author, RemarkEdit content, Scale scale, CommentStatus status, Instant now) {
        thread.objection().ifPresent(objection -> {
            throw objection.refusal();
        });
        Remark remark = Remark.BLANK.revise(content, scale, thread.takesRatings());
        return new Comment(
                new CommentId(Ids.next(CommentId.PREFIX, now)), thread, author, remark, status, 0, now, null);
    }

    /** A rejected comment goes back to the moderators, held or not. An edit that changes nothing is none. */
    public Comment edit(RemarkEdit content, Scale scale, boolean hold, Instant now) {
        Remark revised = remark.revise(content, scale, thread.takesRatings());
        CommentStatus next = hold || status == CommentStatus.REJECTED ? CommentStatus.PENDING : status;
        return revised.equals(remark) ? this : new Comment(id, thread, author, revised, next, score, createdAt, now);
    }

    public Comment moderate(CommentStatus verdict) {
        return new Comment(id, thread, author, remark, verdict, score, createdAt, editedAt);
    }

    public Comment revote(Vote before, Vote after) {
        return new Comment(
                id, thread, author, remark, status, score - before.value() + after.value(), createdAt, editedAt);
    }

    /** What stays of a deleted comment while it has replies. */
    public Comment placeholder() {
        return new Comment(id, thread, null, Remark.BLANK, CommentStatus.DELETED, 0, createdAt, null);
    }

    public Subject subject() {
        return thread.subject();
    }

    public CommentThread replies() {
        return new CommentThread(subject(), id, thread.depth() + 1);
    }

    public boolean isBy(String actorId) {
        return author != null && author.id().equals(actorId);
    }

    /** The author's id if this is a review. A product has at most one review for each. */
    public @Nullable String reviewerId() {
        return author == null || remark.rating() == null ? null : author.id();
    }

    /** Its part in its subject's totals. */
    public Tally weight() {
        return status == CommentStatus.PUBLISHED ? Tally.ofOne(remark.rating()) : Tally.ZERO;
    }

    /** Text that sorts by score, then by age. */
    public String topKey() {
        return topKey(score, id);
    }

    public static String topKey(int score, CommentId id) {
        return HexFormat.of().toHexDigits(score ^ Integer.MIN_VALUE) + id.value();
    }

    @Override
    public Ability toRead() {
        return Ability.READ_COMMENT;
    }
}
