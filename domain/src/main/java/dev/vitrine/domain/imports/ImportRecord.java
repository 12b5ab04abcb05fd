package dev.vitrine.domain.imports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Revisions;
import java.util.List;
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
     * Returns digests of the comment that do not depend on the id of its product, so that an erased row also stays out once
     * its product has been made again. The first is for a row with a date, and the second for a row without one.
     */
    public static List<Digest> portableKeysOf(Comment comment, @Nullable Digest contentInFile) {
        String words = comment.subject().handle().value() + "\0"
                + requireNonNullElse(contentInFile, contentOf(comment)).hex();
        return List.of(Digest.of(words + comment.createdAt().toEpochMilli()), Digest.of(words));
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
