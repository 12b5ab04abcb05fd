package dev.vitrine.domain.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.TextRule;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A comment as a file describes it.
 *
 * @param reply the shop's, where the layout has it in the same row
 * @param original its id and its parent's, in a layout that has threads
 */
public record CommentEntry(
        int row,
        SubjectKind kind,
        String handle,
        @Nullable String authorName,
        @Nullable String authorEmail,
        RemarkEdit content,
        CommentStatus status,
        @Nullable Instant createdAt,
        @Nullable Reply reply,
        @Nullable Original original,
        Details details) {

    public CommentEntry withOriginal(Original other) {
        return new CommentEntry(
                row, kind, handle, authorName, authorEmail, content, status, createdAt, reply, other, details);
    }

    public CommentEntry published() {
        return new CommentEntry(
                row,
                kind,
                handle,
                authorName,
                authorEmail,
                content,
                CommentStatus.PUBLISHED,
                createdAt,
                reply,
                original,
                details);
    }

    /** The entry with the mark of a verified buyer. */
    public CommentEntry verified() {
        var marked = new Details(
                details.externalId,
                details.sku,
                true,
                details.incentivized,
                details.score,
                details.photoUrls,
                details.unmoderated,
                details.sourceId,
                details.requested);
        return new CommentEntry(
                row, kind, handle, authorName, authorEmail, content, status, createdAt, reply, original, marked);
    }

    /**
     * Recognizes the same review on a later run, also when it has been edited at its source. Empty if the file has no ids.
     * A short number may be only a row number, so it needs a date or an email beside it, and counts only together with those.
     */
    public Optional<Digest> sourceId(SubjectId subject) {
        String id = details.sourceId();
        if (id == null || !id.matches("\\d{1,6}")) {
            return Optional.ofNullable(id).map(given -> Digest.of("source " + subject.value() + "\0" + given));
        }
        return Optional.of(sourceIdWithAuthor(subject))
                .filter(any -> createdAt != null || personalEmail().isPresent());
    }

    /** Tells apart the reviews of different people that two files, or two rows, give the same id. */
    public Digest sourceIdWithAuthor(SubjectId subject) {
        Object author = personalEmail().map(EmailAddress::value).orElse(authorName);
        return Digest.of("source " + subject.value() + "\0" + details.sourceId() + "\0" + author + "\0" + createdAt);
    }

    /** Whether the row may be a version of the comment. It is not if more of its name, email and date differ than agree. */
    public boolean mayBeVersionOf(Comment comment) {
        Author author = comment.author();
        if (author == null) {
            return true;
        }
        int agreement = agreement(Actor.claim(authorName), author.name())
                + agreement(
                        personalEmail().orElse(null),
                        EmailAddress.personal(author.email()).orElse(null))
                + agreement(createdAt == null ? null : createdAt.truncatedTo(ChronoUnit.MILLIS), comment.createdAt());
        return agreement >= 0;
    }

    /** Empty if the row has no email, or a placeholder. */
    public Optional<EmailAddress> personalEmail() {
        return EmailAddress.personal(Actor.claim(authorEmail));
    }

    /** What stands in for a row that was erased, so that the replies to it can be imported. */
    public CommentEntry asPlaceholder() {
        Original was = requireNonNull(original);
        var anonymous =
                new Original(was.id, was.parentId, null, 0, null, status != CommentStatus.PUBLISHED, false, null);
        return new CommentEntry(
                row,
                kind,
                handle,
                null,
                null,
                content,
                CommentStatus.DELETED,
                createdAt,
                null,
                anonymous,
                Details.NONE);
    }

    private static int agreement(@Nullable Object one, @Nullable Object other) {
        if (one == null || other == null) {
            return 0;
        }
        return one.equals(other) ? 1 : -1;
    }

    /** Truncates a long title instead of rejecting the review. */
    public RemarkEdit shortenedContent() {
        return new RemarkEdit(content.title().map(Remark.TITLE::shorten), content.body(), content.rating());
    }

    /** Recognises the same review of the same subject on a later run. */
    public Digest key(SubjectId subject) {
        return Digest.of(Stream.of(
                        subject.value(),
                        authorName,
                        authorEmail,
                        createdAt,
                        content.rating().value(),
                        content.title().value(),
                        content.body().value())
                .map(String::valueOf)
                .collect(joining("\0")));
    }

    /** Validated like any other comment. */
    public Comment toComment(CommentThread thread, String authorId, Instant now) {
        Instant date = requireNonNullElse(createdAt, now);
        var author = new Author(
                authorId,
                Actor.claim(authorName),
                Actor.claim(authorEmail),
                original != null && original.staff(),
                Author.Origin.IMPORT);
        boolean placeholder = status == CommentStatus.DELETED;
        Comment comment = Comment.write(
                thread,
                author,
                placeholder ? RemarkEdit.of(null, "-", null) : shortenedContent(),
                Scale.HALF_STARS,
                status,
                date);
        comment = original == null
                ? new Comment(comment.id(), thread, author, comment.remark(), status, details.score(), date, null)
                : new Comment(
                        original.id(),
                        thread,
                        author,
                        comment.remark(),
                        status,
                        original.score(),
                        date,
                        original.editedAt());
        comment = comment.with(new CommentDetails(
                details.verified(),
                details.incentivized(),
                status == CommentStatus.REJECTED && original != null ? original.rejectionReason() : null,
                0,
                List.of()));
        return placeholder
                ? comment.moderate(
                                original != null && original.hidden()
                                        ? CommentStatus.REJECTED
                                        : CommentStatus.PUBLISHED)
                        .placeholder()
                : comment;
    }

    /** The shop's answer to a review. */
    public record Reply(String body, @Nullable Instant createdAt) {

        /** The reply gets its review's status, and is never older than the review. */
        public Comment under(Comment review) {
            Instant date = createdAt == null || createdAt.isBefore(review.createdAt()) ? review.createdAt() : createdAt;
            CommentStatus status = review.status() == CommentStatus.DELETED ? CommentStatus.PUBLISHED : review.status();
            return Comment.write(
                    review.replies(),
                    Author.IMPORTED_SHOP,
                    RemarkEdit.of(null, body, null),
                    Scale.HALF_STARS,
                    status,
                    date);
        }
    }

    /**
     * What only some layouts say.
     *
     * @param unmoderated whether it waits only because nobody has looked at it, and was shown all the same
     * @param sourceId the id that the exporting system gave the review
     * @param requested whether the review answered a request that was sent after an order
     */
    public record Details(
            @Nullable String externalId,
            @Nullable String sku,
            boolean verified,
            boolean incentivized,
            int score,
            List<String> photoUrls,
            boolean unmoderated,
            @Nullable String sourceId,
            boolean requested) {
        public static final Details NONE = new Details(null, null, false, false, 0, List.of(), false);

        public Details(
                @Nullable String externalId,
                @Nullable String sku,
                boolean verified,
                boolean incentivized,
                int score,
                List<String> photoUrls,
                boolean unmoderated) {
            this(externalId, sku, verified, incentivized, score, photoUrls, unmoderated, null, false);
        }

        public Details withSource(@Nullable String id, boolean answeredRequest) {
            return new Details(
                    externalId, sku, verified, incentivized, score, photoUrls, unmoderated, id, answeredRequest);
        }
    }

    /** What a comment was in the installation that exported it. */
    public record Original(
            CommentId id,
            @Nullable CommentId parentId,
            @Nullable String authorId,
            int score,
            @Nullable Instant editedAt,
            boolean hidden,
            boolean staff,
            @Nullable RejectionReason rejectionReason) {
        public Original(
                CommentId id,
                @Nullable CommentId parentId,
                @Nullable String authorId,
                int score,
                @Nullable Instant editedAt) {
            this(id, parentId, authorId, score, editedAt, false, false, null);
        }
    }

    /** The names that the row gives its subject, the surest first. */
    public List<SubjectKey> subjectKeys() {
        return Stream.of(
                        new SubjectKey(SubjectKey.Type.HANDLE, handle),
                        new SubjectKey(SubjectKey.Type.EXTERNAL_ID, requireNonNullElse(details.externalId(), "")),
                        new SubjectKey(SubjectKey.Type.SKU, requireNonNullElse(details.sku(), "")))
                .filter(key -> !key.value().isEmpty())
                .toList();
    }

    /** The subject as the file names it, for a message. */
    public String subjectName() {
        return TextRule.excerpt(
                Stream.of(handle, details.externalId(), details.sku())
                        .filter(name -> name != null && !name.isEmpty())
                        .findFirst()
                        .orElse(""),
                255);
    }

    @Deprecated
    public CommentEntry(
            int row,
            SubjectKind kind,
            String handle,
            @Nullable String authorName,
            @Nullable String authorEmail,
            RemarkEdit content,
            CommentStatus status,
            @Nullable Instant createdAt,
            @Nullable Reply reply,
            @Nullable Original original) {
        this(row, kind, handle, authorName, authorEmail, content, status, createdAt, reply, original, Details.NONE);
    }
}
