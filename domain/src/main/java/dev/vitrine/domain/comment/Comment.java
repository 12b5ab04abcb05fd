package dev.vitrine.domain.comment;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.Revisions;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A comment, which is a review if it has a rating.
 *
 * @param author null for a placeholder
 * @param score the sum of its votes
 * @param hiddenPlaceholder whether it was deleted while it was not public, which keeps it and its replies hidden
 */
public record Comment(
        CommentId id,
        CommentThread thread,
        @Nullable Author author,
        Remark remark,
        CommentStatus status,
        int score,
        Instant createdAt,
        @Nullable Instant editedAt,
        int revision,
        boolean hiddenPlaceholder,
        CommentDetails details)
        implements Resource {

    public Comment(
            CommentId id,
            CommentThread thread,
            @Nullable Author author,
            Remark remark,
            CommentStatus status,
            int score,
            Instant createdAt,
            @Nullable Instant editedAt) {
        this(
                id,
                thread,
                author,
                remark,
                status,
                score,
                createdAt,
                editedAt,
                Revisions.FIRST,
                false,
                CommentDetails.NONE);
    }

    public static Comment write(
            CommentThread thread, Author author, RemarkEdit content, Scale scale, CommentStatus status, Instant now) {
        thread.objection().ifPresent(objection -> {
            throw objection.refusal();
        });
        Remark remark = Remark.BLANK.revise(content, scale, thread.takesRatings());
        return new Comment(
                new CommentId(Ids.next(CommentId.PREFIX, now)), thread, author, remark, status, 0, now, null);
    }

    /**
     * An edited comment waits for approval if it was rejected, or if {@code hold} is set. If nothing changes, this
     * returns the same comment.
     */
    public Comment edit(RemarkEdit content, Scale scale, boolean hold, Instant now) {
        return edit(content, author, scale, hold, now);
    }

    /** Also takes the author under another name. A new name alone is an edit like any other. */
    public Comment edit(RemarkEdit content, @Nullable Author named, Scale scale, boolean hold, Instant now) {
        Remark revised = remark.revise(content, scale, thread.takesRatings());
        CommentStatus next = hold || status == CommentStatus.REJECTED ? CommentStatus.PENDING : status;
        return revised.equals(remark) && Objects.equals(named, author)
                ? this
                : new Comment(
                        id,
                        thread,
                        named,
                        revised,
                        next,
                        score,
                        createdAt,
                        now,
                        revision + 1,
                        false,
                        (revised.rating() == null ? details.marked(false, details.incentivized()) : details)
                                .rejectedFor(null));
    }

    /** The comment with the name, text and rating of a newer version from the system that it was imported from. */
    public Comment withContentOf(Comment newer) {
        Author renamed = author == null || newer.author == null ? author : author.withName(newer.author.name());
        return new Comment(
                id,
                thread,
                renamed,
                newer.remark,
                status,
                score,
                createdAt,
                newer.editedAt,
                revision + 1,
                hiddenPlaceholder,
                details);
    }

    /** Takes over the email of a newer imported version, if it has one, so that an erasure by that email finds the comment. */
    public Comment withEmailOf(Comment newer) {
        String email = newer.author == null ? null : newer.author.email();
        return author == null || email == null || email.equals(author.email())
                ? this
                : new Comment(
                        id,
                        thread,
                        new Author(author.id(), author.name(), email, author.staff(), author.origin()),
                        remark,
                        status,
                        score,
                        createdAt,
                        editedAt,
                        revision,
                        hiddenPlaceholder,
                        details);
    }

    public Comment moderate(CommentStatus newStatus) {
        return moderate(newStatus, null);
    }

    /** Any decision closes the open reports. Only a rejection keeps its reason. */
    public Comment moderate(CommentStatus newStatus, @Nullable RejectionReason reason) {
        return new Comment(
                id,
                thread,
                author,
                remark,
                newStatus,
                score,
                createdAt,
                editedAt,
                revision,
                hiddenPlaceholder,
                details.withReportCount(0).rejectedFor(newStatus == CommentStatus.REJECTED ? reason : null));
    }

    public Comment with(CommentDetails other) {
        return new Comment(
                id, thread, author, remark, status, score, createdAt, editedAt, revision, hiddenPlaceholder, other);
    }

    /**
     * Marks a review as verified. A comment without a rating, or one that is already verified, is returned unchanged.
     */
    public Comment verify(boolean incentivized) {
        return remark.rating() == null || details.verified()
                ? this
                : with(details.marked(true, incentivized || details.incentivized()));
    }

    /** Marks a comment that was written or rewritten for an incentive. Nothing removes the mark. */
    public Comment incentivize() {
        return with(details.marked(details.verified(), true));
    }

    public List<CommentPhoto> photos() {
        return details.photos().stream()
                .map(photo -> new CommentPhoto(this, photo))
                .toList();
    }

    /** The rating in half stars; 0 for none. */
    public int halves() {
        return remark.rating() == null ? 0 : remark.rating().halves();
    }

    public Comment revote(Vote before, Vote after) {
        return new Comment(
                id,
                thread,
                author,
                remark,
                status,
                score - before.value() + after.value(),
                createdAt,
                editedAt,
                revision,
                hiddenPlaceholder,
                details);
    }

    /** What stays of a deleted comment while it has replies. */
    public Comment placeholder() {
        return new Comment(
                id,
                thread,
                null,
                Remark.BLANK,
                CommentStatus.DELETED,
                0,
                createdAt,
                null,
                revision + 1,
                isWithheld(),
                CommentDetails.NONE);
    }

    /** The same comment after the comment above it has been hidden or shown. */
    public Comment in(CommentThread changed) {
        return new Comment(
                id, changed, author, remark, status, score, createdAt, editedAt, revision, hiddenPlaceholder, details);
    }

    /** Whether anyone can read it, answer it and vote on it, as long as its subject is published. */
    public boolean isPublic() {
        return status == CommentStatus.PUBLISHED && !thread.hidden();
    }

    private boolean isWithheld() {
        return status == CommentStatus.PENDING || status == CommentStatus.REJECTED || hiddenPlaceholder;
    }

    public Subject subject() {
        return thread.subject();
    }

    public CommentThread replies() {
        return new CommentThread(subject(), id, thread.depth() + 1, thread.hidden() || isWithheld());
    }

    /** The author under the chosen name, if one is given. Whoever else may edit the comment cannot rename its author. */
    public @Nullable Author authorNamedBy(String actorId, @Nullable String chosen, String shopName) {
        Author named = author == null ? null : author.choosing(chosen, shopName);
        if (!isBy(actorId) && !Objects.equals(named, author)) {
            throw Reason.NOT_THE_AUTHOR.at("authorName").refusal();
        }
        return named;
    }

    public boolean isBy(String actorId) {
        return author != null && author.id().equals(actorId);
    }

    /** Returns the author's id if this is a review, and null otherwise. */
    public @Nullable String reviewerId() {
        return author == null || remark.rating() == null ? null : author.id();
    }

    /**
     * Returns the author's id if this counts as their one review of the product, which the database keeps unique. An
     * imported review never does, because an import brings all of an author's reviews.
     */
    public @Nullable String uniqueReviewerId() {
        return author == null || author.origin() == Author.Origin.IMPORT ? null : reviewerId();
    }

    /** Returns what this comment adds to its subject's totals. */
    public Tally weight() {
        return isPublic() ? Tally.ofOne(remark.rating()) : Tally.ZERO;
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
