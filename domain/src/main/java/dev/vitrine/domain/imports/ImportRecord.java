package dev.vitrine.domain.imports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.Revisions;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered of an imported comment's row. A later import finds the comment by it, and tells a change in the file
 * from a change that was made here.
 *
 * @param key the digest of the row as it was first imported, which never changes
 * @param sourceId the digest of the id that the file gave the row, if it gave one
 * @param content the digest of the name, text and rating that the file last had; null if that is not known
 * @param status the status that the file last had; null if that is not known, or if a moderator has decided here since
 */
public record ImportRecord(
        CommentId commentId,
        Digest key,
        @Nullable Digest sourceId,
        @Nullable Digest content,
        @Nullable CommentStatus status) {
    public static ImportRecord of(Comment imported, Digest key, @Nullable Digest sourceId) {
        return new ImportRecord(imported.id(), key, sourceId, contentOf(imported), imported.status());
    }

    public ImportRecord withSourceId(@Nullable Digest other) {
        return new ImportRecord(commentId, key, other, content, status);
    }

    /** Takes over what changed in the file, and keeps any edit or decision that was made here. */
    public Merge merge(Comment here, Comment inFile) {
        if (here.status() == CommentStatus.DELETED || inFile.status() == CommentStatus.DELETED) {
            return new Merge(here, here.status(), this, false);
        }
        boolean contentDiffers = !contentOf(here).equals(contentOf(inFile));
        boolean takesContent = contentDiffers && !isEdited(here) && !isOlder(inFile, here);
        // A row that only waits at its source does not take back what is published here.
        boolean statusDiffers =
                here.status() != inFile.status() && (inFile.status() != CommentStatus.PENDING || takesContent);
        boolean takesStatus = statusDiffers && here.status() == status;
        return new Merge(
                (takesContent ? here.withContentOf(inFile) : here).withEmailOf(inFile),
                takesStatus ? inFile.status() : here.status(),
                new ImportRecord(
                        commentId,
                        key,
                        sourceId,
                        takesContent ? contentOf(inFile) : content,
                        takesStatus ? inFile.status() : status),
                contentDiffers != takesContent || statusDiffers != takesStatus);
    }

    /**
     * Returns digests of an erased comment that do not depend on the id of its product, so that its row also stays out once
     * the product has been made again. They match rows with a date or without one.
     */
    public static List<Digest> portableKeysOf(Comment erased, @Nullable Digest contentInFile) {
        Digest content = requireNonNullElse(contentInFile, contentOf(erased));
        // A row with another person's email is another person's review, even if it has the same name and words.
        Stream<Boolean> rowHasEmail = hasPersonalEmail(erased) ? Stream.of(false) : Stream.of(false, true);
        return rowHasEmail
                .flatMap(hasEmail -> Stream.of(
                        portableKey(erased, content, true, hasEmail), portableKey(erased, content, false, hasEmail)))
                .toList();
    }

    /** Returns the digest under which a row is looked for among the {@linkplain #portableKeysOf erased comments}. */
    public static Digest portableKeyOfRow(Comment row, boolean hasDate) {
        return portableKey(row, contentOf(row), hasDate, hasPersonalEmail(row));
    }

    private static Digest portableKey(Comment comment, Digest content, boolean withDate, boolean rowHasEmail) {
        return Digest.of(comment.subject().handle().value() + "\0" + content.hex() + rowHasEmail
                + (withDate ? comment.createdAt().toEpochMilli() : ""));
    }

    private static boolean hasPersonalEmail(Comment comment) {
        return comment.author() != null
                && EmailAddress.personal(comment.author().email()).isPresent();
    }

    private boolean isEdited(Comment here) {
        return content == null ? here.revision() != Revisions.FIRST : !content.equals(contentOf(here));
    }

    private static boolean isOlder(Comment inFile, Comment here) {
        return here.editedAt() != null
                && (inFile.editedAt() == null || inFile.editedAt().isBefore(here.editedAt()));
    }

    private static Digest contentOf(Comment comment) {
        String name = comment.author() == null ? null : comment.author().name();
        return Digest.of(
                name + "\0" + comment.remark().title() + "\0" + comment.remark().body() + "\0" + comment.halves());
    }

    /**
     * What a comment becomes after a later import of its row.
     *
     * @param keptLocalChange whether the file says something that was not taken over
     */
    public record Merge(Comment comment, CommentStatus status, ImportRecord record, boolean keptLocalChange) {}
}
